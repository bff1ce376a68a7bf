package wal.trace.store;

import org.jspecify.annotations.Nullable;

/**
 * Where the times of one block lie in the trace's time table. Position 0 is the time in force when the block begins,
 * and position n is the block's n-th time.
 *
 * @param irregular the index of each position; null if they simply count up from {@code first}
 */
@SuppressWarnings("ArrayRecordComponent")
record TimeMap(int first, int @Nullable [] irregular) {
    int indexOf(int position) {
        return irregular == null ? first + position : irregular[position];
    }
}
