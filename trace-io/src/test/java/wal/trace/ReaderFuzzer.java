package wal.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The target of {@code .ci/fuzz}. Whatever the bytes are, reading them may fail only with a {@link TraceException}. */
public final class ReaderFuzzer {
    private static final int SMALL_CHUNK = 200;

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzzed", null), bytes);
        try (Trace trace =
                Traces.open(file, "fuzzed", new TraceOptions(message -> {}, 1, SMALL_CHUNK, Long.MAX_VALUE))) {
            Hierarchy hierarchy = trace.hierarchy();
            for (List<Variable> variables : List.of(hierarchy.variables(), hierarchy.joinedVectors())) {
                for (Variable variable : variables) {
                    check(trace.read(variable.signal()), trace.times());
                }
            }
        } catch (TraceException e) {
            if (!e.getMessage().startsWith("fuzzed")) {
                throw new AssertionError("the message does not name the file", e);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void check(Column column, TimeTable times) {
        for (int change = 0; change < column.size(); change++) {
            if (change > 0 && times.time(column.index(change)) <= times.time(column.index(change - 1))) {
                throw new AssertionError("changes are out of order");
            }
            column.value(change);
        }
    }
}
