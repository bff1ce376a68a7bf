package wal.trace.store;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Sorts the writes of a file by signal, one block at a time. It allocates nothing per write of bits. */
public final class BlockBuilder {
    private final @Nullable ChainWriter[] chains;
    private final BitSet written = new BitSet();
    private long[] times = new long[256];
    private int timeCount;
    private boolean writesBeforeFirstTime;

    public BlockBuilder(int signalCount) {
        chains = new ChainWriter[signalCount];
    }

    /** Later writes happen at this time. */
    public void time(long time) {
        if (timeCount == times.length) {
            times = Arrays.copyOf(times, timeCount * 2);
        }
        times[timeCount++] = time;
    }

    public boolean hasTime() {
        return timeCount > 0;
    }

    /** Notes a write, wanted or not: one before the file's first time puts time 0 into the trace. */
    public void noteWrite() {
        writesBeforeFirstTime |= timeCount == 0;
    }

    /** A known vector of up to 64 unsigned bits. */
    public void number(int id, long bits) {
        chain(id).addNumber(timeCount, bits);
    }

    public void real(int id, double number) {
        chain(id).addReal(timeCount, number);
    }

    /** A known vector, as big-endian bytes. */
    public void bytes(int id, byte[] bytes, int from, int to) {
        chain(id).addBytes(timeCount, bytes, from, to);
    }

    public void states(int id, byte[] letters, int from, int to) {
        chain(id).addStates(timeCount, letters, from, to);
    }

    public void text(int id, String text) {
        chain(id).addText(timeCount, text);
    }

    /** Gives the block, and starts the next. */
    public Block finish() {
        int count = written.cardinality();
        int[] ids = new int[count];
        int[] starts = new int[count + 1];
        int[] writes = new int[count];
        int id = -1;
        for (int n = 0; n < count; n++) {
            id = written.nextSetBit(id + 1);
            ChainWriter chain = requireNonNull(chains[id]);
            ids[n] = id;
            starts[n + 1] = starts[n] + chain.bytes().size();
            writes[n] = chain.writes();
        }
        byte[] bytes = new byte[starts[count]];
        for (int n = 0; n < count; n++) {
            ChainWriter chain = requireNonNull(chains[ids[n]]);
            System.arraycopy(
                    chain.bytes().array(), 0, bytes, starts[n], chain.bytes().size());
            chain.restart(0);
        }
        Block block = new Block(Arrays.copyOf(times, timeCount), writesBeforeFirstTime, ids, starts, writes, bytes);
        written.clear();
        timeCount = 0;
        writesBeforeFirstTime = false;
        return block;
    }

    private ChainWriter chain(int id) {
        ChainWriter chain = chains[id];
        if (chain == null) {
            chain = new ChainWriter();
            chains[id] = chain;
        }
        if (chain.writes() == 0) {
            written.set(id);
        }
        return chain;
    }
}
