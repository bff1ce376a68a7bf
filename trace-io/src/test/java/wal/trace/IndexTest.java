package wal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wal.trace.index.IndexCache;
import wal.trace.io.Workers;

class IndexTest {
    private static final String TRACE = "$var wire 4 ! v $end $enddefinitions $end #0 b1 ! #5 b10 !\n";

    private final Recorder recorder = new Recorder();
    private final TraceOptions options = TraceOptions.defaults(recorder);

    @TempDir
    Path folder;

    private IndexCache cache(long limit) {
        return new IndexCache(folder.resolve("cache"), limit);
    }

    private Path indexed(String name, String text, IndexCache cache) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        assertThat(cache.build(file, name, options)).isEqualTo(IndexCache.Outcome.BUILT);
        return file;
    }

    @Test
    void anIndexGivesWhatTheTraceGivesWithoutAPassOverIt() throws IOException {
        IndexCache cache = cache(Long.MAX_VALUE);
        for (int seed = 0; seed < 100; seed++) {
            String text = new RandomVcd(new Random(seed)).write();
            Recorder direct = new Recorder();
            Recorder throughIndex = new Recorder();
            try (Trace trace = cache.open(indexed("built.vcd", text, cache), "t", TraceOptions.defaults(throughIndex));
                    Trace plain = Samples.open(text.getBytes(UTF_8), direct)) {
                assertThat(Samples.contents(trace)).isEqualTo(Samples.contents(plain));
                assertThat(throughIndex.warnings).isEqualTo(direct.warnings);
                assertThat(throughIndex.passes).isZero();
            }
        }
    }

    @Test
    void longSignalsComeBackWhole() throws IOException {
        StringBuilder text = new StringBuilder("$var wire 64 ! v $end $enddefinitions $end\n");
        Random random = new Random(1);
        LongStream.range(0, 300_000)
                .forEach(n -> text.append("#" + (n << 32) + " b" + Long.toBinaryString(random.nextLong()) + " !\n"));
        IndexCache cache = cache(Long.MAX_VALUE);
        try (Trace trace = cache.open(indexed("t.vcd", text.toString(), cache), "t", options)) {
            assertThat(Samples.contents(trace))
                    .isEqualTo(Samples.contents(text.toString().getBytes(UTF_8)));
            assertThat(trace.isIndexed()).isTrue();
        }
    }

    @Test
    void aTraceThatChangedIsReadAfreshEvenIfItsSizeAndDateAreKept() throws IOException {
        IndexCache cache = cache(Long.MAX_VALUE);
        String padding = "$comment " + "x".repeat(2_000_000) + " $end ";
        Path file = indexed("t.vcd", padding + TRACE + padding.repeat(2), cache);
        FileTime date = Files.getLastModifiedTime(file);
        Files.writeString(file, padding + TRACE.replace("b10", "b11") + padding.repeat(2));
        Files.setLastModifiedTime(file, date);
        try (Trace trace = cache.open(file, "t", options)) {
            assertThat(Recorder.changes(trace, "v")).containsExactly("0=0001", "5=0011");
        }
        assertThat(cache.entries()).extracting(IndexCache.Entry::problem).containsExactly("the trace has changed");
    }

    @Test
    void noDamagedOrForeignIndexIsBelieved() throws IOException {
        IndexCache cache = cache(Long.MAX_VALUE);
        indexed("other.vcd", TRACE.replace("b10", "b11"), cache);
        List<byte[]> bad = new ArrayList<>(
                List.of(Files.readAllBytes(cache.entries().get(0).file())));
        cache.clear(List.of());
        Path file = indexed("t.vcd", TRACE, cache);
        Path index = cache.entries().get(0).file();
        byte[] good = Files.readAllBytes(index);
        for (int at = 0; at < good.length; at++) {
            bad.add(Arrays.copyOf(good, at));
            bad.add(good.clone());
            bad.get(bad.size() - 1)[at] ^= 1;
        }
        for (byte[] bytes : bad) {
            Files.write(index, bytes);
            try (Trace trace = cache.open(file, "t", options)) {
                assertThat(Recorder.changes(trace, "v")).containsExactly("0=0001", "5=0010");
                assertThat(trace.isIndexed()).isFalse();
            }
        }
        assertThat(cache.build(file, "t", options)).isEqualTo(IndexCache.Outcome.BUILT);
        assertThat(cache.build(file, "t", options)).isEqualTo(IndexCache.Outcome.UP_TO_DATE);
    }

    @Test
    void severalMayBuildOneIndexAtOnce() throws IOException {
        IndexCache cache = cache(Long.MAX_VALUE);
        Path file = Files.write(folder.resolve("t.ghw"), Samples.bytes("types.ghw"));
        Workers.inOrder(
                8,
                8,
                n -> {
                    try {
                        return cache.build(file, "t", TraceOptions.defaults(new Recorder()));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                outcome -> true);
        assertThat(cache.folder().toFile().list()).hasSize(1);
        try (Trace trace = cache.open(file, "t", options)) {
            assertThat(Samples.contents(trace)).isEqualTo(Samples.contents(Samples.bytes("types.ghw")));
            assertThat(trace.isIndexed()).isTrue();
        }
    }

    @Test
    void theLeastRecentlyUsedGoesWhenTheCacheIsFull() throws IOException {
        Path first = indexed("a.vcd", TRACE, cache(Long.MAX_VALUE));
        IndexCache cache = cache(cache(0).entries().get(0).bytes() * 5 / 2);
        indexed("b.vcd", TRACE, cache);
        for (IndexCache.Entry entry : cache.entries()) {
            Files.setLastModifiedTime(entry.file(), FileTime.fromMillis(0));
        }
        cache.open(first, "a.vcd", options).close();
        indexed("c.vcd", TRACE, cache);
        assertThat(cache.entries())
                .extracting(entry -> Path.of(entry.trace()).getFileName().toString())
                .containsExactlyInAnyOrder("a.vcd", "c.vcd");
        assertThat(cache(10).build(folder.resolve("b.vcd"), "b.vcd", options)).isEqualTo(IndexCache.Outcome.TOO_LARGE);
    }
}
