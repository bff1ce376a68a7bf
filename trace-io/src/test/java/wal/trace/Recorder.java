package wal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps what a reader says, and shows traces as text for comparison. */
final class Recorder implements TraceListener {
    final List<String> warnings = new ArrayList<>();
    int passes;

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void passEnded(String trace) {
        passes++;
    }

    Trace open(Path folder, byte[] content) throws IOException {
        return Traces.open(Files.write(folder.resolve("t.vcd"), content), "t.vcd", TraceOptions.defaults(this));
    }

    Trace open(Path folder, String content) throws IOException {
        return open(folder, content.getBytes(UTF_8));
    }

    /** Each change as {@code time=value}. */
    static List<String> changes(Trace trace, String path) {
        return changes(trace, trace.hierarchy().find(path).orElseThrow().signal());
    }

    static List<String> changes(Trace trace, Signal signal) {
        Column column = trace.column(signal);
        return IntStream.range(0, column.size())
                .mapToObj(change -> trace.times().time(column.index(change)) + "=" + text(column.value(change)))
                .toList();
    }

    static List<Long> times(Trace trace) {
        return IntStream.range(0, trace.times().size())
                .mapToObj(trace.times()::time)
                .toList();
    }

    private static String text(Value value) {
        if (value instanceof Value.Known known) {
            return known.bits();
        } else if (value instanceof Value.States states) {
            return states.bits();
        }
        return value instanceof Value.Real real ? "real " + real.number() : "text " + ((Value.Text) value).text();
    }
}
