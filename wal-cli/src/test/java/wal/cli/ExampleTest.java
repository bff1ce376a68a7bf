package wal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    @TempDir
    Path folder;

    @Test
    @Tag("tools")
    void walCountsWhatTheTestbenchCounts() throws IOException {
        Outcome.copyFolder(Outcome.EXAMPLE, folder);
        assertThat(Outcome.ofProcess(folder, "iverilog", "-o", "sim", "design.v", "testbench.v")
                        .code())
                .isZero();
        List<String> counted = Outcome.ofProcess(folder, "vvp", "sim")
                .out()
                .lines()
                .filter(line -> line.startsWith("tb."))
                .sorted()
                .toList();

        for (Path place : List.of(folder, Outcome.EXAMPLE)) {
            Outcome outcome = Outcome.ofLine(place, "run builtin/throughput dump.vcd --json");
            assertThat(IntStream.range(0, 3).mapToObj(n -> asTheTestbenchPrints(outcome, "results/" + n)))
                    .isEqualTo(counted);
        }
    }

    private static String asTheTestbenchPrints(Outcome outcome, String result) {
        return outcome.json(result + "/subject")
                + Stream.of("transfers", "backpressure", "starved", "idle")
                        .map(metric -> " " + metric + "=" + outcome.json(result + "/metrics/" + metric))
                        .collect(Collectors.joining());
    }
}
