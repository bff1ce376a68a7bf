package wal.runtime.eval;

/** How a built-in takes an operand. */
public enum OperandKind {
    VALUE,
    /** A bare symbol stands for itself. */
    WORD,
    /** A bare symbol stands for itself, unless it is a variable that holds a string or a symbol. */
    NAME,
    /** Unevaluated, as an {@link Expression}. */
    EXPRESSION,
    /** This and all later operands, unevaluated, as one {@link Body}. */
    BODY
}
