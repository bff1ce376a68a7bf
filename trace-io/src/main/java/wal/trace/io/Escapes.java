package wal.trace.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The escapes in string values, which let them be one token. */
public final class Escapes {
    private static final String LETTERS = "abfnrtv'\"\\?";
    private static final String MEANINGS = "\007\b\f\n\r\t\013'\"\\?";

    private Escapes() {}

    public static String decode(String escaped) {
        return escaped.indexOf('\\') < 0 ? escaped : decode(escaped.getBytes(ISO_8859_1), 0, escaped.length());
    }

    /** The bytes that come out are read as Latin-1. */
    public static String decode(byte[] bytes, int from, int to) {
        ByteSink plain = new ByteSink();
        int at = from;
        while (at < to) {
            if (bytes[at] != '\\' || at + 1 == to) {
                plain.put(bytes[at++]);
                continue;
            }
            int letter = LETTERS.indexOf(bytes[at + 1]);
            int code = bytes[at + 1] == 'x' ? digits(bytes, at + 2, 2, to, 16) : digits(bytes, at + 1, 3, to, 8);
            if (letter >= 0) {
                plain.put(MEANINGS.charAt(letter));
                at += 2;
            } else if (code >= 0) {
                plain.put(code);
                at += 4;
            } else {
                plain.put(bytes[at++]);
            }
        }
        return new String(plain.array(), 0, plain.size(), ISO_8859_1);
    }

    /** Values are Latin-1, so any other character becomes a question mark. */
    public static String encode(String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte character : text.getBytes(ISO_8859_1)) {
            if (character > ' ' && character <= '~' && character != '\\') {
                escaped.append((char) character);
            } else {
                String octal = Integer.toOctalString(character & 0xff);
                escaped.append('\\').append("0".repeat(3 - octal.length())).append(octal);
            }
        }
        return escaped.toString();
    }

    /** The value of exactly {@code count} digits, or -1. */
    private static int digits(byte[] bytes, int from, int count, int to, int radix) {
        int value = 0;
        for (int at = from; at < from + count; at++) {
            int digit = at < to ? Character.digit(bytes[at], radix) : -1;
            if (digit < 0) {
                return -1;
            }
            value = value * radix + digit;
        }
        return value;
    }
}
