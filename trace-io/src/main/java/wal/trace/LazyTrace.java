package wal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What all readers share: columns are decoded on first use and kept, and split vectors are joined. */
public abstract class LazyTrace implements Trace {
    private final String name;
    private final String format;
    private final Header header;
    private final Map<Signal, Column> columns = new ConcurrentHashMap<>();
    private final BitSet expected = new BitSet();

    protected LazyTrace(String name, String format, Header header) {
        this.name = name;
        this.format = format;
        this.header = header;
    }

    /** Decodes a signal that the file holds. Several threads may call this at once. */
    protected abstract Column decode(Signal signal);

    /** The ids of the signals that were announced or asked for so far. */
    protected final BitSet expectedIds() {
        synchronized (expected) {
            return (BitSet) expected.clone();
        }
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String format() {
        return format;
    }

    @Override
    public final Header header() {
        return header;
    }

    @Override
    public final void expect(Collection<Signal> signals) {
        synchronized (expected) {
            for (Signal signal : signals) {
                if (signal.parts().isEmpty()) {
                    expected.set(signal.id());
                } else {
                    expect(signal.parts());
                }
            }
        }
    }

    @Override
    public final Column column(Signal signal) {
        Column column = columns.get(signal);
        if (column == null) {
            expect(List.of(signal));
            column = signal.parts().isEmpty() ? decode(signal) : joined(signal);
            columns.put(signal, column);
        }
        return column;
    }

    private Column joined(Signal vector) {
        List<Column> bits = new ArrayList<>();
        for (Signal part : vector.parts()) {
            bits.add(column(part));
        }
        return Columns.join(bits);
    }
}
