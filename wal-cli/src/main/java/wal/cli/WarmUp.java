package wal.cli;

import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import wal.trace.io.Workers;

/** Runs typical commands once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final List<List<String>> COMMANDS = List.of(
            List.of("-c", "(print (count (&& (rising tb.clk) tb.sink_valid)) (format \"%.1f\" 0.5))", "-l", "dump.vcd"),
            List.of("-c", "(print tb.clock)", "-l", "dump.vcd"),
            List.of("run", "throughput.wal", "dump.vcd"),
            List.of("run", "builtin/throughput", "dump.vcd", "--require", "(> utilization 0)"),
            List.of("run", "builtin/throughput", "dump.vcd", "--json"),
            List.of("info", "dump.vcd"),
            List.of("signals", "dump.vcd", "*"),
            List.of("changes", "dump.vcd", "tb.rst"),
            List.of("changes", "dump.vcd", "tb.rst", "--json"));

    private WarmUp() {}

    /** The argument is the folder of the stream example. */
    public static void main(String[] arguments) {
        Writer nowhere = Writer.nullWriter();
        Console console = new Console(
                InputStream.nullInputStream(), nowhere, nowhere, Path.of(arguments[0]), Map.of(), false, false);
        for (List<String> command : COMMANDS) {
            Wal.run(command, console);
        }
        // A trace as small as the example's is read on one thread.
        Workers.inOrder(2, 2, number -> number, number -> true);
        Main.main(new String[] {"--version"});
    }
}
