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

    void resize(int capacity) {
        if (wide == null) {
            narrow = Arrays.copyOf(narrow, capacity);
        } else {
            wide = Arrays.copyOf(wide, capacity);
        }
    }
}
