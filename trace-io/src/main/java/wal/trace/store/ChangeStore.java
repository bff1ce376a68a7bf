package wal.trace.store;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wal.trace.Column;
import wal.trace.ColumnBuilder;
import wal.trace.Signal;
import wal.trace.TimeTable;
import wal.trace.io.ByteCursor;
import wal.trace.io.TemporaryFile;

/**
 * The outcome of one pass over a file that lists its changes by time: the time table, and the writes by signal.
 * Blocks are added by one thread, in the order of the file; after that any thread may ask for columns.
 */
public final class ChangeStore implements AutoCloseable {
    /** A time that lies before an earlier one. Its writes are skipped. */
    public record StepBack(long from, long to) {}

    /** A block whose chains are either still in it, or at {@code spilledAt} in the temporary file. */
    private record Stored(Block block, TimeMap times, long spilledAt) {}

    private static final long IN_MEMORY = -1;

    private final String trace;
    private final List<Stored> blocks = new ArrayList<>();
    private final TimeTable.Builder times = new TimeTable.Builder();
    private long memoryLeft;
    private int currentIndex = TimeTable.Builder.WENT_BACK;
    private @Nullable FileChannel spill;

    public ChangeStore(String trace, long memoryBytes) {
        this.trace = trace;
        this.memoryLeft = memoryBytes;
    }

    /** Adds the next block, and gives the first place in it where time goes back. */
    public Optional<StepBack> add(Block block) {
        if (times.size() == 0 && block.writesBeforeFirstTime) {
            currentIndex = times.add(0);
        }
        StepBack stepBack = null;
        int[] indices = new int[block.times.length + 1];
        indices[0] = currentIndex;
        boolean regular = true;
        for (int position = 1; position < indices.length; position++) {
            currentIndex = times.add(block.times[position - 1]);
            indices[position] = currentIndex;
            regular &= currentIndex == indices[0] + position;
            if (currentIndex == TimeTable.Builder.WENT_BACK && stepBack == null) {
                stepBack = new StepBack(times.last(), block.times[position - 1]);
            }
        }
        keep(block, new TimeMap(indices[0], regular ? null : indices));
        return Optional.ofNullable(stepBack);
    }

    public TimeTable times() {
        return times.build();
    }

    public Column column(Signal signal) {
        long writes = 0;
        for (Stored stored : blocks) {
            int chain = Arrays.binarySearch(stored.block.ids, signal.id());
            writes += chain < 0 ? 0 : stored.block.writes[chain];
        }
        ColumnBuilder column = new ColumnBuilder(signal, (int) Math.min(writes, times.size()));
        for (Stored stored : blocks) {
            int chain = Arrays.binarySearch(stored.block.ids, signal.id());
            if (chain >= 0) {
                Chains.decode(read(stored, chain), stored.times, column);
            }
        }
        return column.build();
    }

    private void keep(Block block, TimeMap map) {
        if (block.ids.length == 0) {
            return;
        }
        boolean fits = block.chains.length <= memoryLeft;
        memoryLeft -= fits ? block.chains.length : 0;
        byte[] chains = fits ? block.chains : new byte[0];
        Block kept = new Block(new long[0], false, block.ids, block.starts, block.writes, chains);
        blocks.add(new Stored(kept, map, fits ? IN_MEMORY : spill(block.chains)));
    }

    private long spill(byte[] chains) {
        try {
            if (spill == null) {
                spill = TemporaryFile.open();
            }
            long position = spill.position();
            Channels.newOutputStream(spill).write(chains);
            return position;
        } catch (IOException e) {
            throw TemporaryFile.failure(trace, e);
        }
    }

    private ByteCursor read(Stored stored, int chain) {
        int from = stored.block.starts[chain];
        int to = stored.block.starts[chain + 1];
        if (stored.spilledAt == IN_MEMORY) {
            return new ByteCursor(stored.block.chains, from, to);
        }
        ByteBuffer bytes = ByteBuffer.allocate(to - from);
        try {
            while (bytes.hasRemaining()) {
                if (requireNonNull(spill).read(bytes, stored.spilledAt + from + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw TemporaryFile.failure(trace, e);
        }
        return new ByteCursor(bytes.array());
    }

    @Override
    public void close() {
        try {
            if (spill != null) {
                spill.close();
            }
        } catch (IOException e) {
            throw TemporaryFile.failure(trace, e);
        }
    }
}
