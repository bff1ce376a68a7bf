package wal.trace.fst;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import wal.trace.Column;
import wal.trace.Signal;
import wal.trace.Timescale;
import wal.trace.Trace;
import wal.trace.TraceOptions;
import wal.trace.io.ByteSink;
import wal.trace.io.Zlib;
import wal.trace.store.Transposed;

/** Writes a {@link TraceSlice} as FST, front to back, so the output may be a pipe. */
public final class FstWriter {
    static final int ZLIB_LEVEL = 4;

    /** Only packed chains are held for a block, so it can be long; and long chains pack better. */
    private static final int MOST_CHANGES_PER_BLOCK = 1 << 27;

    private static final Timescale ASSUMED_TIMESCALE = new Timescale(1, -9);

    private final Trace trace;
    private final OutputStream out;
    private final int[] geometry;
    /** FST's unit is a power of ten, so any other factor of the timescale goes into the times. */
    private final long timeFactor;

    private final int exponent;

    private FstWriter(Trace trace, OutputStream out) {
        this.trace = trace;
        this.out = out;
        this.geometry = new int[trace.hierarchy().signalCount()];
        Timescale timescale = Objects.requireNonNullElse(trace.header().timescale(), ASSUMED_TIMESCALE);
        int digits = List.of(1L, 10L, 100L).indexOf(timescale.factor());
        this.timeFactor = digits < 0 ? timescale.factor() : 1;
        this.exponent = timescale.exponent() + Math.max(0, digits);
    }

    public static void write(Trace trace, OutputStream out, TraceOptions options) throws IOException {
        FstWriter writer = new FstWriter(trace, out);
        if (trace.times().end() > Long.MAX_VALUE / writer.timeFactor) {
            throw new IOException("the times do not fit FST, whose unit must be a power of ten");
        }
        if (trace.header().timescale() == null) {
            options.listener()
                    .warning(trace.name() + ": there is no timescale, and FST needs one; writing " + ASSUMED_TIMESCALE);
        }
        try (Transposed changes = new Transposed(trace, MOST_CHANGES_PER_BLOCK, options)) {
            changes.fill(trace, writer::encoder, options);
            writer.writeAll(changes);
        }
    }

    private Transposed.Encoder encoder(Signal signal, Column column) {
        geometry[signal.id()] = ChainEncoder.geometryOf(signal, column);
        return new ChainEncoder(column, geometry[signal.id()]);
    }

    private void writeAll(Transposed changes) throws IOException {
        HierarchyWriter hierarchy = new HierarchyWriter(geometry);
        hierarchy.walk(trace.hierarchy().variables());
        writeHeader(hierarchy.scopes, changes.blockCount());
        ValueBlockWriter values = new ValueBlockWriter(geometry);
        for (int block = 0; block < changes.blockCount(); block++) {
            long[] times = IntStream.range(changes.firstIndex(block), changes.endIndex(block))
                    .mapToLong(this::time)
                    .toArray();
            values.begin(times);
            changes.read(block, values::addChain);
            writeBlock(Fst.VALUES_WITH_SIGNED_INDEX, values.finish());
        }
        writeGeometry();
        writeHierarchy(hierarchy.records);
    }

    private long time(int index) {
        return trace.times().time(index) * timeFactor;
    }

    private void writeHeader(int scopes, int blocks) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(Fst.HEADER_BYTES);
        header.put((byte) Fst.HEADER).putLong(Fst.HEADER_BYTES - 1L);
        header.putLong(time(0)).putLong(time(trace.times().size() - 1));
        header.putLong(Long.reverseBytes(Double.doubleToLongBits(Math.E))).putLong(0);
        header.putLong(scopes)
                .putLong(trace.hierarchy().variables().size())
                .putLong(geometry.length)
                .putLong(blocks);
        header.put((byte) exponent).put("wal".getBytes(ISO_8859_1));
        header.putLong(Fst.TIME_ZERO_AT, trace.header().timeZero() * timeFactor);
        out.write(header.array());
    }

    private void writeGeometry() throws IOException {
        ByteSink widths = new ByteSink();
        for (int width : geometry) {
            widths.putVarint(Integer.toUnsignedLong(width));
        }
        ByteSink body = new ByteSink();
        body.putLong(widths.size());
        body.putLong(geometry.length);
        body.put(zlibOrRaw(widths));
        writeBlock(Fst.GEOMETRY, body);
    }

    private void writeHierarchy(ByteSink records) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(records.array(), 0, records.size());
        }
        ByteSink body = new ByteSink();
        body.putLong(records.size());
        body.put(packed.toByteArray());
        writeBlock(Fst.HIERARCHY_GZIP, body);
    }

    private void writeBlock(int type, ByteSink body) throws IOException {
        out.write(ByteBuffer.allocate(Fst.BLOCK_HEAD_BYTES)
                .put((byte) type)
                .putLong((long) Long.BYTES + body.size())
                .array());
        out.write(body.array(), 0, body.size());
    }

    /** A reader takes data of the plain size for raw, so packing must make it strictly smaller. */
    static byte[] zlibOrRaw(ByteSink plain) {
        byte[] packed = Zlib.pack(plain, ZLIB_LEVEL);
        return packed.length < plain.size() ? packed : plain.toArray();
    }
}
