package wal.trace;

import java.io.InputStream;
import java.nio.file.Path;
import wal.trace.io.Encodings;
import wal.trace.io.Input;
import wal.trace.vcd.VcdTrace;

/** Opens traces. The format is told from the content, never from the name. */
public final class Traces {
    private Traces() {}

    /** Reads the declarations of a file, or of a named pipe. The name is what messages call it. */
    public static Trace open(Path file, String name, TraceOptions options) {
        return open(Input.open(file, name), options);
    }

    /** Reads the declarations from a stream, which the trace then owns. */
    public static Trace open(InputStream stream, String name, TraceOptions options) {
        return open(Input.of(stream, name), options);
    }

    /** A trace with the times 0 to {@code size - 1} and no signals. */
    public static Trace blank(String name, int size) {
        return new BlankTrace(name, size);
    }

    private static Trace open(Input raw, TraceOptions options) {
        try {
            Input input = Encodings.asUtf8(raw);
            if (!VcdTrace.recognizes(input)) {
                String cause = input.head().length == 0 ? "the file is empty" : "this is not a VCD file";
                throw new TraceException(input.name(), cause);
            }
            return VcdTrace.open(input, options);
        } catch (RuntimeException e) {
            raw.close();
            throw e;
        }
    }
}
