package wal.trace.vcd;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps the identifiers of a VCD file to signal ids. Those of up to three characters, which is all that most files
 * have, index a flat table; longer ones are hashed.
 */
final class IdTable {
    static final int UNDECLARED = -1;

    private static final int SHORT_LENGTH = 3;
    private static final long SHORT_BITS = 0x7f7f7f;

    /** Each entry is an id plus one, so that 0 means none. */
    private int[] byShortKey = new int[128];

    private byte[] @Nullable [] longKeys = new byte[16][];
    private int[] longIds = new int[16];
    private int longCount;

    /** Gives the id that the identifier has, which is {@code newId} if it had none. */
    int declare(byte[] bytes, int from, int to, int newId) {
        int known = find(bytes, from, to);
        if (known != UNDECLARED) {
            return known;
        }
        int key = shortKey(bytes, from, to);
        if (key >= 0) {
            if (key >= byShortKey.length) {
                byShortKey = Arrays.copyOf(byShortKey, Integer.highestOneBit(key) * 2);
            }
            byShortKey[key] = newId + 1;
        } else {
            addLong(Arrays.copyOfRange(bytes, from, to), newId);
        }
        return newId;
    }

    int find(byte[] bytes, int from, int to) {
        int key = shortKey(bytes, from, to);
        if (key >= 0) {
            return byShortKey(key);
        }
        int slot = slotOf(bytes, from, to);
        return longKeys[slot] == null ? UNDECLARED : longIds[slot];
    }

    /** The same for an identifier of 1 to 7 bytes whose word is at hand. */
    int find(long word, byte[] bytes, int from, int length) {
        int key = shortKey(Swar.firstBytes(word, length));
        return key >= 0 ? byShortKey(key) : find(bytes, from, from + length);
    }

    /** For each short key, whether it is declared but not wanted. Empty if that holds for too few to be worth asking. */
    boolean[] unwantedShortKeys(boolean[] wanted) {
        boolean[] unwanted = new boolean[byShortKey.length];
        int count = 0;
        for (int key = 0; key < unwanted.length; key++) {
            unwanted[key] = byShortKey[key] > 0 && !wanted[byShortKey[key] - 1];
            count += unwanted[key] ? 1 : 0;
        }
        return count > wanted.length / 2 ? unwanted : new boolean[0];
    }

    /** The place in the flat table of an identifier given as a word; negative if it is too long for one. */
    static int shortKey(long identifier) {
        int low = (int) identifier;
        int squeezed = (low & 0x7f) | ((low >>> 1) & (0x7f << 7)) | ((low >>> 2) & (0x7f << 14));
        return (identifier & ~SHORT_BITS) == 0 ? squeezed : -1;
    }

    private int byShortKey(int key) {
        return key < byShortKey.length ? byShortKey[key] - 1 : UNDECLARED;
    }

    private static int shortKey(byte[] bytes, int from, int to) {
        if (to - from > SHORT_LENGTH) {
            return -1;
        }
        int identifier = 0;
        for (int i = to - 1; i >= from; i--) {
            identifier = (identifier << 8) | (bytes[i] & 0xff);
        }
        return shortKey(identifier);
    }

    private int slotOf(byte[] bytes, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + bytes[i]) * 0x9E3779B1;
        }
        int mask = longKeys.length - 1;
        int slot = (hash ^ (hash >>> 15)) & mask;
        for (byte[] key = longKeys[slot]; key != null; key = longKeys[slot]) {
            if (Arrays.equals(key, 0, key.length, bytes, from, to)) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void addLong(byte[] key, int id) {
        if (++longCount * 2 > longKeys.length) {
            byte[] @Nullable [] oldKeys = longKeys;
            int[] oldIds = longIds;
            longKeys = new byte[oldKeys.length * 2][];
            longIds = new int[oldKeys.length * 2];
            for (int slot = 0; slot < oldKeys.length; slot++) {
                if (oldKeys[slot] != null) {
                    place(oldKeys[slot], oldIds[slot]);
                }
            }
        }
        place(key, id);
    }

    private void place(byte[] key, int id) {
        int slot = slotOf(key, 0, key.length);
        longKeys[slot] = key;
        longIds[slot] = id;
    }
}
