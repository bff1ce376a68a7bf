package wal.runtime.scan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import wal.runtime.wave.ColumnProbe;
import wal.trace.Column;

/** The values of a signal of the file. The cost follows its changes in the stretch, not the indices. */
public record SignalSeries(ColumnProbe probe) implements Series {
    /** The test runs only once for each value below this. */
    private static final int REMEMBERED_VALUES = 256;

    private static final byte NOT_TESTED = -1;

    @Override
    public BitSet where(Predicate<Object> test, int from, int length) {
        Column column = probe.column();
        byte[] outcomes = new byte[REMEMBERED_VALUES];
        Arrays.fill(outcomes, NOT_TESTED);

        // First a bit wherever the outcome flips.
        long[] words = new long[(length + Long.SIZE - 1) / Long.SIZE];
        int first = column.changeAt(Math.max(0, from));
        int last = column.changeAt((int) Math.min(Integer.MAX_VALUE, (long) from + length - 1));
        long previous = outcome(test, column, first, outcomes);
        words[0] = previous;
        for (int change = first + 1; change <= last; change++) {
            int bit = column.index(change) - from;
            long outcome = outcome(test, column, change, outcomes);
            words[bit / Long.SIZE] |= (outcome ^ previous) << bit;
            previous = outcome;
        }
        fillBetweenFlips(words);
        BitSet indices = BitSet.valueOf(words);
        indices.clear(length, words.length * Long.SIZE);
        return indices;
    }

    /** 1 if the change's value passes the test, otherwise 0. */
    private long outcome(Predicate<Object> test, Column column, int change, byte[] outcomes) {
        long small = column.small(change);
        if (small < 0 || small >= REMEMBERED_VALUES) {
            return test.test(small < 0 ? probe.valueOf(change) : (Object) small) ? 1 : 0;
        }
        if (outcomes[(int) small] == NOT_TESTED) {
            outcomes[(int) small] = (byte) (test.test(small) ? 1 : 0);
        }
        return outcomes[(int) small];
    }

    /** Makes each bit the exclusive or of itself and all bits before it. */
    private static void fillBetweenFlips(long[] words) {
        long carry = 0;
        for (int i = 0; i < words.length; i++) {
            long word = words[i];
            for (int shift = 1; shift < Long.SIZE; shift *= 2) {
                word ^= word << shift;
            }
            words[i] = word ^ carry;
            carry = words[i] >> (Long.SIZE - 1);
        }
    }
}
