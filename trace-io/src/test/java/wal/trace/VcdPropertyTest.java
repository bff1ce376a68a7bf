package wal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class VcdPropertyTest {
    @Property(seed = "1", tries = 400)
    void parallelReaderAgreesWithASimpleOneAtAnyChunkSize(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int chunkBytes) throws IOException {
        Random random = new Random(seed);
        String text = new RandomVcd(random).write();
        SimpleVcdReader expected = new SimpleVcdReader(text);
        Recorder recorder = new Recorder();
        TraceOptions options = new TraceOptions(recorder, 1 + random.nextInt(4), chunkBytes, random.nextInt(2000));
        Path file = Files.writeString(Files.createTempFile("random", ".vcd"), text);
        try (Trace trace = random.nextInt(4) == 0
                ? Traces.open(trickle(text, random), "t.vcd", options)
                : Traces.open(file, "t.vcd", options)) {
            List<Variable> variables = trace.hierarchy().variables();
            trace.expect(variables.stream()
                    .filter(variable -> random.nextInt(3) == 0)
                    .map(Variable::signal)
                    .toList());

            assertThat(Recorder.times(trace)).isEqualTo(expected.times);
            expected.changes()
                    .forEach((name, changes) -> assertThat(Recorder.changes(trace, "top." + name))
                            .as(name)
                            .isEqualTo(changes));
            assertThat(recorder.passes).isBetween(1, 2);
            assertThat(recorder.warnings)
                    .allMatch(warning -> warning.contains("time goes back"))
                    .hasSizeLessThan(2);
        } finally {
            Files.delete(file);
        }
    }

    /** Wherever a simulation is killed, every time step that the file has completed reads as in the whole file. */
    @Property(seed = "1", tries = 300)
    void aFileThatBreaksOffKeepsWhatIsComplete(@ForAll long seed) {
        Random random = new Random(seed);
        String text = new RandomVcd(random).write();
        int body = text.indexOf("$enddefinitions") + "$enddefinitions $end".length();
        byte[] cut = text.substring(0, body + random.nextInt(text.length() - body + 1))
                .getBytes(UTF_8);
        try (Trace trace = Traces.open(new ByteArrayInputStream(cut), "t.vcd", TraceOptions.defaults(new Recorder()))) {
            Predicate<String> completed = change -> Long.parseLong(change.substring(0, change.indexOf('=')))
                    < trace.times().end();
            new SimpleVcdReader(text)
                    .changes()
                    .forEach((name, changes) -> assertThat(Recorder.changes(trace, "top." + name).stream()
                                    .filter(completed))
                            .isEqualTo(changes.stream().filter(completed).toList()));
        }
    }

    /** A stream that gives a few bytes at a time, as a pipe may. */
    private static InputStream trickle(String text, Random random) {
        return new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(40)));
            }
        };
    }
}
