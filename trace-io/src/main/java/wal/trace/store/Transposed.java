package wal.trace.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import wal.trace.Column;
import wal.trace.Signal;
import wal.trace.Trace;
import wal.trace.TraceOptions;
import wal.trace.Variable;
import wal.trace.io.ByteCursor;
import wal.trace.io.ByteSink;
import wal.trace.io.Spill;
import wal.trace.io.Workers;

/**
 * A trace's changes, regrouped from signals into blocks of time, as a writer needs them. Only a few columns are in
 * memory at once. The signals' ids must count up from 0, as those of a {@link TraceSlice} do.
 */
public final class Transposed implements AutoCloseable {
    /** Turns one signal's changes within one block into bytes. */
    public interface Encoder {
        void encode(int fromChange, int toChange, int firstIndexOfBlock, ByteSink piece);
    }

    /** Takes the piece of one signal. */
    public interface PieceReader {
        void read(int id, ByteCursor piece);
    }

    /** The signals are worked through in about this many batches. */
    private static final int BATCHES = 512;

    private static final int FEWEST_TIMES_PER_BLOCK = 256;

    private record Batch(Spill.Kept bytes, int length) {}

    private final int timeCount;
    private final int timesPerBlock;
    private final Spill spill;
    private final List<List<Batch>> batchesByBlock = new ArrayList<>();

    /** No block holds more than so many changes, even if every signal changes at every time. */
    public Transposed(Trace trace, int mostChangesPerBlock, TraceOptions options) {
        this.timeCount = trace.times().size();
        int signals = Math.max(1, trace.hierarchy().signalCount());
        this.timesPerBlock = Math.max(FEWEST_TIMES_PER_BLOCK, mostChangesPerBlock / signals);
        this.spill = new Spill(trace.name(), options.memoryBytes());
        for (long first = 0; first < timeCount; first += timesPerBlock) {
            batchesByBlock.add(new ArrayList<>());
        }
    }

    /** The signals, by their ids. */
    public static List<Signal> signalsOf(Trace trace) {
        return trace.hierarchy().variables().stream()
                .map(Variable::signal)
                .distinct()
                .toList();
    }

    /** Encodes every signal, on several threads. */
    public void fill(Trace trace, BiFunction<Signal, Column, Encoder> encoders, TraceOptions options) {
        List<Signal> signals = signalsOf(trace);
        int perBatch = signals.size() / BATCHES + 1;
        int batches = (signals.size() + perBatch - 1) / perBatch;
        AtomicInteger done = new AtomicInteger();
        IntFunction<Map<Integer, ByteSink>> encodeBatch = batch -> {
            Map<Integer, ByteSink> byBlock = new HashMap<>();
            for (Signal signal : signals.subList(batch * perBatch, Math.min(signals.size(), (batch + 1) * perBatch))) {
                Column column = trace.read(signal);
                encode(signal.id(), column, encoders.apply(signal, column), byBlock);
            }
            return byBlock;
        };
        Workers.inOrder(batches, options.threads(), encodeBatch, byBlock -> {
            byBlock.forEach((block, bytes) ->
                    batchesByBlock.get(block).add(new Batch(spill.keep(bytes.toArray()), bytes.size())));
            options.listener().progress(trace.name(), done.incrementAndGet(), batches);
            return true;
        });
    }

    private void encode(int id, Column column, Encoder encoder, Map<Integer, ByteSink> byBlock) {
        ByteSink piece = new ByteSink();
        int end;
        for (int change = 0; change < column.size(); change = end) {
            int block = column.index(change) / timesPerBlock;
            end = column.changeAt(endIndex(block) - 1) + 1;
            piece.clear();
            encoder.encode(change, end, firstIndex(block), piece);
            ByteSink batch = byBlock.computeIfAbsent(block, unused -> new ByteSink());
            batch.putVarint(id);
            batch.putVarint(piece.size());
            batch.put(piece.array(), 0, piece.size());
        }
    }

    public int blockCount() {
        return batchesByBlock.size();
    }

    public int firstIndex(int block) {
        return block * timesPerBlock;
    }

    /** The index after the block's last. */
    public int endIndex(int block) {
        return (int) Math.min(timeCount, (block + 1L) * timesPerBlock);
    }

    /** Goes through the signals that change in a block, in the order of their ids. */
    public void read(int block, PieceReader reader) {
        for (Batch batch : batchesByBlock.get(block)) {
            ByteCursor pieces = batch.bytes.read(0, batch.length);
            while (pieces.hasRemaining()) {
                int id = (int) pieces.varint();
                int from = pieces.skip(pieces.varint());
                reader.read(id, new ByteCursor(pieces.array(), from, pieces.position()));
            }
        }
    }

    @Override
    public void close() {
        spill.close();
    }
}
