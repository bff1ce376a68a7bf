package wal.lang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalReaderTest {
    private static String read(String text) {
        return Printer.quoted(WalList.copyOf(WalReader.readAll(new Source("p.wal", text))));
    }

    private static String errorOf(Source source) {
        return catchThrowableOfType(SyntaxException.class, () -> WalReader.readAll(source))
                .diagnostic()
                .render();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            a[1] a [1]      | ((slice a 1) a (1))
            a[3]@1 a@1[3]   | ((reval (slice a 3) 1) (reval a (slice 1 3)))
            (f d@<-1 0> b)  | ((f (reval d -1) (reval d 0) b))
            d@<1 2>         | ((list (reval d 1) (reval d 2)))
            '[a b] `(x@,n)  | ('(a b) `((reval x ,n)))
            #t #true ~größe | (true (resolve-group true) (resolve-scope größe))
            1.5us 0b11 -x   | (1.5 us 3 - x)
            """)
    void readsSugar(String text, String forms) {
        assertThat(read(text)).isEqualTo(forms);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            (a (b)     | p.wal:1:1: error: this ( is never closed
            (a))       | p.wal:1:4: error: this ) closes nothing
            (a]        | p.wal:1:3: error: expected ) but found ]
            a@1@2      | p.wal:1:4: error: unexpected @
            a @1       | p.wal:1:3: error: @ takes no space around it
            [a 1][b 2] | p.wal:1:9: error: unexpected 2 in a slice
            (a ')      | p.wal:1:5: error: unexpected )
            '          | p.wal:1:2: error: a form is missing at the end
            (f “a”)    | p.wal:1:4: error: unexpected typographic quote
            ab→c       | p.wal:1:3: error: unexpected character U+2192
            """)
    void pointsAtTheFault(String text, String firstLine) {
        assertThat(errorOf(new Source("p.wal", text))).startsWith(firstLine + "\n");
    }

    @Test
    void caretsKeepTheirPlaceAfterTabsAndWideCharacters() {
        assertThat(errorOf(new Source("p.wal", "1\r\n\t\"😀\" ]"))).isEqualTo("""
                p.wal:2:6: error: this ] closes nothing
                 2 | \t"😀" ]
                   | \t    ^
                """);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
    void readsProgramsAsEditorsSaveThem(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "#!/bin/wal\r\n(print\u00A0\"é\") ; ü\r\n")
                .getBytes(Charset.forName(charset));
        assertThat(WalReader.readOne(Source.decode("p.wal", bytes))).hasToString("(print \"é\")");
    }

    @Test
    void latin1MattersOnlyOutsideComments() {
        assertThat(WalReader.readAll(Source.decode("p.wal", "1 ; größe".getBytes(ISO_8859_1))))
                .containsExactly(1L);
        assertThat(errorOf(Source.decode("p.wal", "\"größe\"".getBytes(ISO_8859_1))))
                .startsWith("p.wal:1:4: error: this is not UTF-8 text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "'"})
    void refusesEndlessNesting(String opener) {
        assertThat(errorOf(new Source("p.wal", opener.repeat(100_000)))).contains("forms nest more than 500 deep");
    }
}
