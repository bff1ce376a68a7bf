package wal.trace.vcd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wal.trace.TraceOptions;
import wal.trace.io.Input;
import wal.trace.io.Workers;
import wal.trace.store.ChangeStore;

/**
 * One pass over the values of a VCD file.
 *
 * <p>A file is cut at line starts and scanned on all threads. Line ends mean nothing in VCD, so a cut may fall within
 * a comment or an item. Each cut is therefore a guess, which holds if the chunk before it ends exactly there;
 * otherwise the chunk is scanned again from where its predecessor did end.
 */
final class BodyScan {
    /** How far to look for a line end before doing without that cut. */
    private static final int LINE_SEARCH_BYTES = 4096;

    private final Input input;
    private final IdTable ids;
    private final boolean[] wanted;
    private final TraceOptions options;
    private final ChangeStore store;
    private final Map<String, String> warningsByKind = new LinkedHashMap<>();
    private final Deque<ChunkScanner> idleScanners = new ArrayDeque<>();
    private long scannedTo;
    private int chunksTaken = 1;

    BodyScan(Input input, IdTable ids, boolean[] wanted, TraceOptions options) {
        this.input = input;
        this.ids = ids;
        this.wanted = wanted;
        this.options = options;
        this.store = new ChangeStore(input.name(), options.memoryBytes());
    }

    /** Scans from where the tokenizer stands. Only a stream's tokenizer is moved. */
    ChangeStore run(Tokenizer atBody) {
        scannedTo = atBody.position();
        try {
            if (input.size() < 0) {
                scanInOrder(new ChunkScanner(atBody, ids, wanted));
            } else {
                scanInParallel();
            }
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        } finally {
            options.listener().passEnded(input.name());
        }
    }

    /** The first warning of each kind. */
    Collection<String> warnings() {
        return warningsByKind.values();
    }

    private void scanInOrder(ChunkScanner scanner) {
        boolean more = true;
        while (more) {
            more = take(scanner.scan(scannedTo, scannedTo + options.chunkBytes()));
        }
    }

    private void scanInParallel() {
        List<Long> cuts = cuts();
        // The first chunk runs alone. That leaves a core to the JIT compiler, and two threads in code that is still
        // being profiled only slow each other down.
        if (!take(scan(cuts.get(0), cuts.get(1)))) {
            return;
        }
        Workers.inOrder(cuts.size() - 2, options.threads(), n -> scan(cuts.get(n + 1), cuts.get(n + 2)), chunk -> {
            long stop = cuts.get(++chunksTaken);
            return take(chunk.start() == scannedTo ? chunk : scan(scannedTo, stop));
        });
    }

    private List<Long> cuts() {
        List<Long> cuts = new ArrayList<>();
        cuts.add(scannedTo);
        byte[] text = new byte[LINE_SEARCH_BYTES];
        long from = scannedTo + options.chunkBytes();
        while (from < input.size()) {
            int count = input.read(from, text, 0, text.length);
            int lineEnd = 0;
            while (lineEnd < count && text[lineEnd] != '\n') {
                lineEnd++;
            }
            if (lineEnd < count) {
                cuts.add(from + lineEnd + 1);
            }
            from += lineEnd + (long) options.chunkBytes();
        }
        cuts.add(input.size());
        return cuts;
    }

    private Chunk scan(long start, long stop) {
        ChunkScanner scanner;
        synchronized (idleScanners) {
            scanner = idleScanners.poll();
        }
        if (scanner == null) {
            scanner = new ChunkScanner(new Tokenizer(input), ids, wanted);
        }
        Chunk chunk = scanner.scan(start, stop);
        synchronized (idleScanners) {
            idleScanners.push(scanner);
        }
        return chunk;
    }

    /** Takes the next chunk in the order of the file. False if it is the last. */
    private boolean take(Chunk chunk) {
        if (chunk.failure() != null) {
            throw chunk.failure().in(input);
        }
        Optional<ChangeStore.StepBack> stepBack = store.add(chunk.block());
        if (stepBack.isPresent()) {
            long from = stepBack.get().from();
            String message = "time goes back from #" + from + " to #"
                    + stepBack.get().to() + "; skipping changes until it reaches #" + from + " again";
            warningsByKind.putIfAbsent("time", input.name() + ": " + message);
        }
        warn("undeclared", chunk.undeclared());
        warn("break-off", chunk.breakOff());
        scannedTo = chunk.end();
        input.reportProgress(scannedTo, options.listener());
        return !chunk.last();
    }

    private void warn(String kind, Chunk.@Nullable Damage damage) {
        if (damage != null && !warningsByKind.containsKey(kind)) {
            warningsByKind.put(kind, input.place(damage.position()) + ": " + damage.message());
        }
    }
}
