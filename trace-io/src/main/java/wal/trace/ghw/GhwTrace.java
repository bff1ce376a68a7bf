package wal.trace.ghw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wal.trace.Header;
import wal.trace.TimeTable;
import wal.trace.Timescale;
import wal.trace.Trace;
import wal.trace.TraceException;
import wal.trace.TraceOptions;
import wal.trace.io.Input;
import wal.trace.store.ChangeStore;
import wal.trace.store.ScannedTrace;

/** GHDL's own format, which keeps VHDL's types. It has no index, so its values are read in one pass, all at once. */
public final class GhwTrace extends ScannedTrace {
    private static final byte[] MAGIC = "GHDLwave\n".getBytes(ISO_8859_1);
    private static final Timescale FEMTOSECOND = new Timescale(1, -15);

    private final Input input;
    private final TraceOptions options;
    private final GhwInput in;
    private final GhwHeader declarations;
    private final ChangeStore store;
    private boolean read;
    private @Nullable TraceException failure;

    private GhwTrace(Input input, TraceOptions options, GhwInput in, GhwHeader declarations) {
        super(input.name(), "ghw", new Header(declarations.read(), FEMTOSECOND, 0), options.threads());
        this.input = input;
        this.options = options;
        this.in = in;
        this.declarations = declarations;
        this.store = new ChangeStore(input.name(), options.memoryBytes());
    }

    public static boolean recognizes(Input input) {
        byte[] head = input.head();
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    public static Trace open(Input input, TraceOptions options) {
        GhwInput in = new GhwInput(input);
        return new GhwTrace(input, options, in, new GhwHeader(in));
    }

    @Override
    public TimeTable times() {
        return storeOf(0).times();
    }

    @Override
    public synchronized boolean isRead() {
        return read;
    }

    @Override
    public synchronized ChangeStore storeOf(int id) {
        if (!read && failure == null) {
            try {
                readValues();
            } catch (TraceException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
        return store;
    }

    private void readValues() {
        boolean whole;
        try {
            whole = new GhwValues(in, declarations).read(options.chunkBytes(), block -> {
                store.add(block);
                input.reportProgress(in.position(), options.listener());
            });
        } finally {
            options.listener().passEnded(name());
        }
        read = true;
        if (!whole) {
            options.listener().warning(in.place() + ": the file breaks off; using its complete cycles");
        }
    }

    @Override
    public void close() {
        store.close();
        input.close();
    }
}
