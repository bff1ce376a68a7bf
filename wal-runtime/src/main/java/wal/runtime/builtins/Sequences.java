package wal.runtime.builtins;

import wal.lang.WalList;
import wal.runtime.eval.Operands;
import wal.runtime.value.WalException;

/** What lists and strings have in common. Strings count in code points. */
final class Sequences {
    private Sequences() {}

    static int length(Object sequence) {
        return sequence instanceof String text ? text.codePointCount(0, text.length()) : ((WalList) sequence).size();
    }

    static Object element(Object sequence, long position) {
        int length = length(sequence);
        long index = position < 0 ? position + length : position;
        if (index < 0 || index >= length) {
            String kind = sequence instanceof String ? "string" : "list";
            throw new WalException("there is no element " + position + " in a " + kind + " of length " + length);
        }
        return sequence instanceof WalList list ? list.get((int) index) : part(sequence, index, index + 1);
    }

    static Object part(Object sequence, long from, long to) {
        int length = length(sequence);
        int start = clamp(from, length);
        int end = Math.max(start, clamp(to, length));
        if (!(sequence instanceof String text)) {
            return ((WalList) sequence).subList(start, end);
        }
        return length == text.length()
                ? text.substring(start, end)
                : text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }

    /** A list itself, or a string's characters. */
    static WalList elements(Object sequence, int operand) {
        if (sequence instanceof String text) {
            return WalList.wrap(text.codePoints().mapToObj(Character::toString).toArray());
        }
        if (sequence instanceof WalList list) {
            return list;
        }
        throw Operands.wrong("a list or a string", sequence, operand);
    }

    private static int clamp(long position, int length) {
        return (int) Math.max(0, Math.min(length, position < 0 ? position + length : position));
    }
}
