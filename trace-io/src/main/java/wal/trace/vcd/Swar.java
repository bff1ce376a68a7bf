package wal.trace.vcd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. A word holds its first byte lowest. */
final class Swar {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;
    private static final long ZERO_DIGITS = ONES * '0';
    /** Multiplying by this gathers the low bit of each byte in the top byte, the first byte's leftmost. */
    private static final long GATHER = 0x8040201008040201L;

    private Swar() {}

    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** How many bytes come before the first blank or control character; 8 if there is none. */
    static int tokenLength(long word) {
        return Long.numberOfTrailingZeros(separators(word)) >>> 3;
    }

    /** The position of the next separator. There must be one, with eight readable bytes from it on. */
    static int tokenEnd(byte[] bytes, int from) {
        int at = from;
        long separators = separators(word(bytes, at));
        while (separators == 0) {
            at += Long.BYTES;
            separators = separators(word(bytes, at));
        }
        return at + (Long.numberOfTrailingZeros(separators) >>> 3);
    }

    /** The first {@code count} bytes; 0 for a count of 8. */
    static long firstBytes(long word, int count) {
        return word & ((1L << (count << 3)) - 1);
    }

    /** The value of 1 to 8 binary digits at the start of the word; -1 if one of them is anything else. */
    static int binaryDigits(long word, int count) {
        long bits = (word ^ ZERO_DIGITS) << ((Long.BYTES - count) << 3);
        return (bits & ~ONES) == 0 ? (int) ((bits * GATHER) >>> 56) : -1;
    }

    /** Only the lowest mark is exact, which is all that callers use. */
    private static long separators(long word) {
        return (word - ONES * '!') & ~word & TOPS;
    }
}
