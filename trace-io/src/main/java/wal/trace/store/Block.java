package wal.trace.store;

/** The times and writes of one stretch of a file. It knows nothing of the stretches before it. */
public final class Block {
    /** As written, so they may repeat or go back. */
    final long[] times;

    final boolean writesBeforeFirstTime;
    /** The signals that have a chain, rising; chain n holds {@code writes[n]} writes from {@code starts[n]} on. */
    final int[] ids;

    final int[] starts;
    final int[] writes;
    final byte[] chains;

    Block(long[] times, boolean writesBeforeFirstTime, int[] ids, int[] starts, int[] writes, byte[] chains) {
        this.times = times;
        this.writesBeforeFirstTime = writesBeforeFirstTime;
        this.ids = ids;
        this.starts = starts;
        this.writes = writes;
        this.chains = chains;
    }
}
