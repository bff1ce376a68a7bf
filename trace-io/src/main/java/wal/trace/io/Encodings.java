package wal.trace.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;

/** The ways in which editors and shells store text. */
public final class Encodings {
    private static final byte[] UTF_8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    private Encodings() {}

    /** The input itself, or its text as UTF-8 if it is UTF-16, which PowerShell's {@code >} writes. */
    public static Input asUtf8(Input input) {
        byte[] head = input.head();
        if (head.length < 4) {
            return input;
        }
        boolean little =
                (head[0] == -1 && head[1] == -2) || (head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0);
        boolean big = (head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0);
        if (!little && !big) {
            return input;
        }
        Reader text = new InputStreamReader(input.stream(), little ? UTF_16LE : UTF_16BE);
        return new StreamInput(new Utf8Stream(text), input.name(), input);
    }

    /** The length of the UTF-8 byte-order mark with which the bytes start; 0 if there is none. */
    public static int markLength(byte[] head) {
        int length = UTF_8_MARK.length;
        return head.length >= length && Arrays.equals(head, 0, length, UTF_8_MARK, 0, length) ? length : 0;
    }

    /** Decodes a name: as UTF-8 if it is that, otherwise as Latin-1. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, ISO_8859_1);
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader text;
        private final char[] characters = new char[1 << 15];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Utf8Stream(Reader text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!pending.hasRemaining()) {
                // A decoder never ends a read between the halves of a surrogate pair.
                int count = text.read(characters);
                pending = UTF_8.encode(CharBuffer.wrap(characters, 0, Math.max(0, count)));
            }
            return pending.hasRemaining();
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
