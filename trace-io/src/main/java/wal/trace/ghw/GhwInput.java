package wal.trace.ghw;

import java.nio.BufferUnderflowException;
import wal.trace.TraceException;
import wal.trace.io.Input;

/** The values of a GHW file, in order. Its end, wherever it comes, gives a {@link BufferUnderflowException}. */
final class GhwInput {
    private final Input input;
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;
    private long base;

    boolean bigEndian;
    int version;

    GhwInput(Input input) {
        this.input = input;
    }

    long position() {
        return base + at;
    }

    boolean atEnd() {
        if (at == end) {
            base += end;
            at = 0;
            end = Math.max(0, input.read(base, buffer, 0, buffer.length));
        }
        return at == end;
    }

    int unsignedByte() {
        if (atEnd()) {
            throw new BufferUnderflowException();
        }
        return buffer[at++] & 0xff;
    }

    /** Moves past the next byte if it is 0. */
    boolean skipZero() {
        return !atEnd() && buffer[at] == 0 && unsignedByte() == 0;
    }

    /** An integer of so many bytes, in the file's byte order. */
    long fixed(int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            long next = unsignedByte();
            value = bigEndian ? (value << 8) | next : value | (next << (8 * i));
        }
        return value;
    }

    long varint() {
        return leb128(false);
    }

    long signedVarint() {
        return leb128(true);
    }

    private long leb128(boolean signed) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = unsignedByte();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                boolean negative = signed && (next & 0x40) != 0 && shift + 7 < Long.SIZE;
                return negative ? value | (-1L << (shift + 7)) : value;
            }
        }
        throw damage("a number is longer than 64 bits");
    }

    /** Three letters and a zero byte. */
    String tag() {
        char[] letters = {(char) unsignedByte(), (char) unsignedByte(), (char) unsignedByte()};
        return unsignedByte() == 0 ? new String(letters) : "";
    }

    void expectTag(String tag) {
        if (!tag().equals(tag)) {
            throw damage("expected the mark " + tag);
        }
    }

    String place() {
        return input.name() + ": byte " + position();
    }

    TraceException damage(String cause) {
        return new TraceException(place(), cause);
    }
}
