// The syntax of WAL. Every choice needs one token of look-ahead, which keeps a cold parser quick.
grammar Wal;

// A '[' that touches the form before it. wal.lang.Tokens tells it from the '[' of a list.
tokens { OPEN_SLICE }

program : form* EOF ;

form
    : mark form
    | sliced (AT offset | OFFSETS)?
    ;

offset
    : mark offset
    | sliced
    ;

mark : QUOTE | QUASIQUOTE | UNQUOTE | SPLICE ;

sliced : (atom | list) slice* ;

slice : OPEN_SLICE form (COLON form)? CLOSE_SQUARE ;

list
    : OPEN_ROUND form* CLOSE_ROUND
    | OPEN_SQUARE form* CLOSE_SQUARE
    | OPEN_CURLY form* CLOSE_CURLY
    ;

atom : INTEGER | HEX | BINARY | FLOAT | TRUE | FALSE | STRING | SYMBOL | OPERATOR | SCOPED | GROUPED ;

OPEN_ROUND   : '(' ;
CLOSE_ROUND  : ')' ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
OPEN_CURLY   : '{' ;
CLOSE_CURLY  : '}' ;
QUOTE        : '\'' ;
QUASIQUOTE   : '`' ;
SPLICE       : ',@' ;
UNQUOTE      : ',' ;
COLON        : ':' ;
AT           : '@' ;
OFFSETS      : '@<' BLANK* INTEGER (BLANK+ INTEGER)* BLANK* '>' ;

TRUE     : '#t' | 'true' ;
FALSE    : '#f' | 'false' ;
HEX      : '0x' [0-9a-fA-F]+ ;
BINARY   : '0b' [01]+ ;
INTEGER  : [+-]? [0-9]+ ;
FLOAT    : [+-]? [0-9]+ '.' [0-9]* ;
STRING   : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
SYMBOL   : NAME ;
SCOPED   : '~' NAME ;
GROUPED  : '#' NAME ;
OPERATOR : [-+*/=<>!] | '**' | '!=' | '<=' | '>=' | '&&' | '||' ;

SPACE   : BLANK+ -> skip ;
COMMENT : ';' ~[\r\n]* -> skip ;
STRAY   : . ;

fragment BLANK : [ \t\r\n\f\u00A0] ;

// The reader checks that what lies beyond ASCII is a letter: Unicode classes here would slow every start.
fragment NAME
    : [a-zA-Z_.] [-a-zA-Z0-9_.+*/=<>!?$%:,^~\\|\u00A1-\u{10FFFF}]*
    | '\\' ~[ \t\r\n\f\u00A0]+
    ;
