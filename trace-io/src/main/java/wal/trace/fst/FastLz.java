package wal.trace.fst;

import java.nio.BufferUnderflowException;
import java.util.Objects;
import java.util.zip.DataFormatException;
import wal.trace.io.ByteCursor;

/** Unpacks FastLZ, levels 1 and 2. */
final class FastLz {
    private static final int LOW_BITS = 31;
    private static final int LONG_MATCH = 7;
    private static final int FAR_DISTANCE = 8192;

    private FastLz() {}

    /** Gives the number of bytes that it wrote. */
    static int unpack(ByteCursor packed, byte[] plain) throws DataFormatException {
        try {
            int first = packed.unsignedByte();
            boolean level2 = first >> 5 == 1;
            int size = step(first & LOW_BITS, packed, level2, plain, 0);
            while (packed.hasRemaining()) {
                size = step(packed.unsignedByte(), packed, level2, plain, size);
            }
            return size;
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new DataFormatException("it is not FastLZ");
        }
    }

    /** Copies one run of literals or one match, and gives the new size. */
    private static int step(int control, ByteCursor packed, boolean level2, byte[] plain, int size) {
        if (control <= LOW_BITS) {
            System.arraycopy(packed.array(), packed.skip(control + 1L), plain, size, control + 1);
            return size + control + 1;
        }
        long length = (control >> 5) + 2L;
        boolean more = control >> 5 == LONG_MATCH;
        while (more) {
            int added = packed.unsignedByte();
            length += added;
            more = level2 && added == 0xff;
        }
        int low = packed.unsignedByte();
        int distance = ((control & LOW_BITS) << 8) + low + 1;
        if (level2 && (control & LOW_BITS) == LOW_BITS && low == 0xff) {
            distance = (packed.unsignedByte() << 8) + packed.unsignedByte() + FAR_DISTANCE;
        }
        int end = (int) Objects.checkFromIndexSize(size, length, plain.length) + (int) length;
        // A match may overlap what it writes, so it goes a byte at a time.
        for (int at = size; at < end; at++) {
            plain[at] = plain[at - distance];
        }
        return end;
    }
}
