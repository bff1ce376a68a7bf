package wal.trace.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import wal.trace.TimeTable;
import wal.trace.TraceOptions;
import wal.trace.io.ByteSink;
import wal.trace.io.Workers;
import wal.trace.io.Zlib;
import wal.trace.store.ChainWriter;
import wal.trace.store.ScannedTrace;

/** Writes the index of a trace: its times, and each signal's writes by themselves. */
final class IndexWriter {
    private static final int SEGMENT_BYTES = 1 << 20;
    private static final int BATCHES = 512;

    private final OutputStream out;
    private final ByteSink directory = new ByteSink();
    private long position;

    private IndexWriter(OutputStream out) {
        this.out = out;
    }

    /**
     * The layout, with fixed numbers big-endian:
     *
     * <pre>
     * magic, u64 version
     * a record for each signal id, then one for the times
     *     a record is segments: varint entries, varint plain size, varint packed size, zlib data
     *     a signal's entries are a chain whose positions are indices; the times' are varint steps, the first from 0
     * directory: the trace's identity, varint count and the warnings, varint count of records,
     *     and for each record u64 end and u64 CRC-32. A text is a varint length and UTF-8
     * u64 start of the directory, u64 CRC-32 of the directory, magic
     * </pre>
     *
     * The declarations are not in it: they are read from the trace itself.
     */
    static void write(
            ScannedTrace trace, String identity, List<String> warnings, OutputStream out, TraceOptions options)
            throws IOException {
        IndexWriter writer = new IndexWriter(out);
        ByteSink head = new ByteSink();
        head.put(IndexFile.MAGIC.getBytes(ISO_8859_1));
        head.putLong(IndexFile.VERSION);
        writer.append(head);
        writer.text(identity);
        writer.directory.putVarint(warnings.size());
        warnings.forEach(writer::text);
        writer.directory.putVarint(trace.hierarchy().signalCount() + 1L);
        try {
            writer.writeSignals(trace, options);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        writer.writeRecord(timesRecord(trace.times()));

        ByteSink footer = new ByteSink();
        footer.putLong(writer.position);
        footer.putLong(IndexFile.sum(writer.directory.array(), writer.directory.size()));
        footer.put(IndexFile.MAGIC.getBytes(ISO_8859_1));
        writer.append(writer.directory);
        writer.append(footer);
    }

    private void writeSignals(ScannedTrace trace, TraceOptions options) {
        int signals = trace.hierarchy().signalCount();
        int perBatch = signals / BATCHES + 1;
        int batches = (signals + perBatch - 1) / perBatch;
        AtomicInteger done = new AtomicInteger();
        IntFunction<List<ByteSink>> encode =
                batch -> IntStream.range(batch * perBatch, Math.min(signals, (batch + 1) * perBatch))
                        .mapToObj(id -> signalRecord(trace, id))
                        .toList();
        Workers.inOrder(batches, options.threads(), encode, records -> {
            try {
                for (ByteSink record : records) {
                    writeRecord(record);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            options.listener().progress(trace.name(), done.incrementAndGet(), batches);
            return true;
        });
    }

    private static ByteSink signalRecord(ScannedTrace trace, int id) {
        ByteSink record = new ByteSink();
        ChainWriter chain = new ChainWriter();
        Runnable endSegment = () -> {
            addSegment(record, chain.writes(), chain.bytes());
            chain.restart(0);
        };
        trace.storeOf(id).replay(id, chain, () -> {
            if (chain.bytes().size() >= SEGMENT_BYTES) {
                endSegment.run();
            }
        });
        endSegment.run();
        return record;
    }

    private static ByteSink timesRecord(TimeTable times) {
        ByteSink record = new ByteSink();
        ByteSink steps = new ByteSink();
        int first = 0;
        for (int index = 0; index < times.size(); index++) {
            steps.putVarint(times.time(index) - (index == first ? 0 : times.time(index - 1)));
            if (steps.size() >= SEGMENT_BYTES || index == times.size() - 1) {
                addSegment(record, index + 1 - first, steps);
                steps.clear();
                first = index + 1;
            }
        }
        return record;
    }

    private static void addSegment(ByteSink record, int entries, ByteSink plain) {
        if (entries > 0) {
            byte[] packed = Zlib.pack(plain, Deflater.BEST_SPEED);
            record.putVarint(entries);
            record.putVarint(plain.size());
            record.putVarint(packed.length);
            record.put(packed);
        }
    }

    private void writeRecord(ByteSink record) throws IOException {
        append(record);
        directory.putLong(position);
        directory.putLong(IndexFile.sum(record.array(), record.size()));
    }

    private void text(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        directory.putVarint(utf8.length);
        directory.put(utf8);
    }

    private void append(ByteSink bytes) throws IOException {
        out.write(bytes.array(), 0, bytes.size());
        position += bytes.size();
    }
}
