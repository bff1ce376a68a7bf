package wal.trace;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The distinct times of a trace, rising. A time's position in the table is its <em>index</em>. */
public final class TimeTable {
    /** Null if every time equals its index. */
    private final long @Nullable [] times;

    private final int size;

    private TimeTable(long @Nullable [] times, int size) {
        this.times = times;
        this.size = size;
    }

    /** The times 0, 1, 2, and so on. */
    public static TimeTable counting(int size) {
        return new TimeTable(null, size);
    }

    public int size() {
        return size;
    }

    public long time(int index) {
        Objects.checkIndex(index, size);
        return times == null ? index : times[index];
    }

    public long start() {
        return time(0);
    }

    public long end() {
        return time(size - 1);
    }

    /** The index of the last time at or before the given one; -1 if the trace starts later. */
    public int indexAt(long time) {
        if (times == null) {
            return (int) Math.max(-1, Math.min(time, size - 1));
        }
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    /** Collects times in the order of a file. */
    public static final class Builder {
        /** What {@link #add} gives for a time that lies before an earlier one. */
        public static final int WENT_BACK = -1;

        private long[] times = new long[1024];
        private int size;

        /** Gives the index of the time, which is the last one again if the time repeats. */
        public int add(long time) {
            if (size > 0 && time <= times[size - 1]) {
                return time == times[size - 1] ? size - 1 : WENT_BACK;
            }
            if (size == times.length) {
                times = Arrays.copyOf(times, Math.addExact(size, size / 2));
            }
            times[size] = time;
            return size++;
        }

        public int size() {
            return size;
        }

        public long last() {
            return times[size - 1];
        }

        public TimeTable build() {
            return size == 0 ? counting(1) : new TimeTable(times, size);
        }
    }
}
