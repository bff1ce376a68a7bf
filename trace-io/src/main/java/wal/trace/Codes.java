package wal.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A column's values: each is the number itself, or the complement of an entry in its {@link ValuePool}. They take a
 * byte each for as long as they fit one, as those of clocks and handshakes do.
 */
final class Codes {
    private byte[] narrow;
    private long @Nullable [] wide;

    Codes(int capacity) {
        narrow = new byte[capacity];
    }

    long get(int position) {
        return wide == null ? narrow[position] : wide[position];
    }

    void set(int position, long code) {
        if (wide == null) {
            if (code == (byte) code) {
                narrow[position] = (byte) code;
                return;
            }
            wide = new long[narrow.length];
            for (int i = 0; i < position; i++) {
                wide[i] = narrow[i];
            }
            narrow = new byte[0];
        }
        wide[position] = code;
    }

    /** Makes each of so many codes from that position on the opposite bit of the one before. */
    void alternate(int from, int count) {
        int done = wide == null ? Math.min(count, 2) : count;
        for (int i = 0; i < done; i++) {
            set(from + i, get(from + i - 1) ^ 1);
        }
        for (; done < count; done *= 2) {
            System.arraycopy(narrow, from, narrow, from + done, Math.min(done, count - done));
        }
    }

    /** Whether these two or more codes are 0 and 1 by turns. */
    boolean alternates(int from, int to) {
        return wide == null
                && (narrow[from] | narrow[from + 1]) == 1
                && narrow[from] != narrow[from + 1]
                && Arrays.equals(narrow, from, to - 2, narrow, from + 2, to);
    }

    void resize(int capacity) {
        if (wide == null) {
            narrow = Arrays.copyOf(narrow, capacity);
        } else {
            wide = Arrays.copyOf(wide, capacity);
        }
    }
}
