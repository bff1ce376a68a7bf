package wal.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wal.trace.Recorder.changes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFormatsTest {
    private final Recorder recorder = new Recorder();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"kinds_lz4.fst", "kinds_fastlz.fst", "kinds_zlib.fst"})
    void anFstFileReadsLikeTheVcdThatGtkwaveMadeItFrom(String name) throws IOException {
        assertThat(Samples.contents(Samples.bytes(name))).isEqualTo(Samples.contents(Samples.bytes("kinds.vcd")));
    }

    @Test
    void enumTablesAndVhdlTypesAreKept() throws IOException {
        try (Trace vcd = Samples.open(Samples.bytes("kinds.vcd"), recorder);
                Trace fst = Samples.open(
                        Samples.written(vcd, OutputFormat.FST, TraceOptions.defaults(recorder)), recorder);
                Trace ghw = Samples.open(Samples.bytes("types.ghw"), recorder)) {
            assertThat(infoOf(fst, "top.state").enumTable())
                    .isEqualTo(new EnumTable("state_t", Map.of("00", "IDLE", "01", "BUSY")));
            assertThat(infoOf(ghw, "types.state").enumTable().literals().values())
                    .containsExactly("idle", "run", "done");
            assertThat(infoOf(ghw, "types.lanes(0).unit.low"))
                    .isEqualTo(new TypeInfo("input", "std_ulogic_vector", 0, null));
        }
    }

    private static TypeInfo infoOf(Trace trace, String path) {
        return trace.hierarchy().find(path).orElseThrow().typeInfo();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            types.state             | 0=text idle,5000000=text run
            types.links[1].data     | 0=uuuu,5000000=10zh,15000000=0110
            types.lanes(1).unit.low | 0=uu,5000000=zh,15000000=10
            types.dwell[run]        | 0=00000000000000000000000000000000,5000000=11111111111111111111111111111110
            types.fixed             | 0=000,10000000=110
            types.level             | 0=real 0.5,10000000=real -1.25
            types.going             | 0=0,5000000=1
            """)
    void ghwGivesRecordsArraysAndEnums(String path, String expected) throws IOException {
        try (Trace trace = Samples.open(Samples.bytes("types.ghw"), recorder)) {
            assertThat(String.join(",", changes(trace, path))).isEqualTo(expected);
            assertThat(recorder.warnings).isEmpty();
        }
    }

    @Test
    void ghdlsWrappedFstAgreesWithItsGhw() throws IOException {
        try (Trace fst = Samples.open(Samples.bytes("types.fst"), recorder);
                Trace ghw = Samples.open(Samples.bytes("types.ghw"), recorder)) {
            assertThat(changes(fst, "clk")).hasSize(4).isEqualTo(changes(ghw, "types.clk"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.vcd", "kinds_zlib.fst", "types.ghw", "logic2.csv"})
    void packedFilesReadLikePlainOnes(String name) throws IOException {
        byte[] plain = Samples.bytes(name);
        ByteArrayOutputStream twoMembers = new ByteArrayOutputStream();
        twoMembers.write(Samples.gzipped(Arrays.copyOf(plain, 50)));
        twoMembers.write(Samples.gzipped(Arrays.copyOfRange(plain, 50, plain.length)));
        ByteArrayOutputStream bzipped = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bzipped)) {
            out.write(plain);
        }
        assertThat(Samples.contents(twoMembers.toByteArray())).isEqualTo(Samples.contents(plain));
        assertThat(Samples.contents(bzipped.toByteArray())).isEqualTo(Samples.contents(plain));
    }

    @Test
    void gzipThatBreaksOffGivesItsReadablePart() throws IOException {
        byte[] packed = Samples.gzipped(Samples.bytes("kinds.vcd"));
        try (Trace trace = Samples.open(Arrays.copyOf(packed, packed.length - 60), recorder)) {
            assertThat(changes(trace, "top.clk")).startsWith("0=0", "3=1", "6=0");
            assertThat(recorder.warnings).anyMatch(warning -> warning.contains("the packed data breaks off"));
        }
    }

    /** A shorter file is refused, or else it warns: it never passes for whole. */
    @ParameterizedTest
    @ValueSource(strings = {"kinds_lz4.fst", "types.fst", "types.ghw"})
    void noCutGoesUnnoticed(String name) throws IOException {
        byte[] whole = Samples.bytes(name);
        Map<String, List<?>> contents = Samples.contents(whole);
        for (int length = 0; length < whole.length; length++) {
            recorder.warnings.clear();
            try (Trace trace = Samples.open(Arrays.copyOf(whole, length), recorder)) {
                assertThat(Samples.contents(trace).equals(contents) || !recorder.warnings.isEmpty())
                        .as("cut at %d", length)
                        .isTrue();
            } catch (TraceException e) {
                assertThat(e).hasMessageStartingWith("t:");
            }
        }
    }

    @Test
    void zeroBytesAfterACrashInventNoValueInGhw() throws IOException {
        byte[] whole = Samples.bytes("types.ghw");
        String text = new String(whole, ISO_8859_1);
        for (int length = text.indexOf("CYC") + 12; length < text.indexOf("ECY") - 1; length++) {
            try (Trace trace = Samples.open(Arrays.copyOf(Arrays.copyOf(whole, length), length + 512), recorder)) {
                assertThat(changes(trace, "types.level")).isSubsetOf("0=real 0.5", "10000000=real -1.25");
            }
        }
    }

    @Test
    void anUnfinishedFstIsReadWithTheHierarchyBesideIt() throws IOException {
        byte[] whole;
        try (Trace vcd =
                Samples.open("$var wire 1 ! a $end $enddefinitions $end #0 0! #7 1!".getBytes(UTF_8), recorder)) {
            whole = Samples.written(vcd, OutputFormat.FST, TraceOptions.defaults(new Recorder()));
        }
        int afterValues = 330 + 1 + (int) ByteBuffer.wrap(whole).getLong(331);
        Path file = Files.write(folder.resolve("t.fst"), Arrays.copyOf(whole, afterValues + 3));
        assertThatThrownBy(() -> Traces.open(file, "t.fst", TraceOptions.defaults(recorder)))
                .hasMessageContaining("t.fst.hier");

        Files.write(folder.resolve("t.fst.hier"), new byte[] {16, 0, 'a', 0, 1, 0});
        try (Trace trace = Traces.open(file, "t.fst", TraceOptions.defaults(recorder))) {
            assertThat(changes(trace, "a")).containsExactly("0=0", "7=1");
            assertThat(recorder.warnings).singleElement().asString().contains("unfinished");
        }
    }

    @Test
    void aFalseLengthTakesNoMemory() throws IOException {
        byte[] bytes = Samples.bytes("kinds_zlib.fst");
        int afterValues = 330 + 1 + (int) ByteBuffer.wrap(bytes).getLong(331);
        ByteBuffer.wrap(bytes).putLong(afterValues - 24, 2_000_000_000L);
        assertThatThrownBy(() -> Samples.contents(bytes))
                .isInstanceOf(TraceException.class)
                .hasMessageMatching("t: byte [0-9]+: [0-9]+ packed bytes cannot hold 2000000000");
    }

    /** A short, seeded run of what {@code .ci/fuzz} does at length. */
    @ParameterizedTest
    @ValueSource(strings = {"kinds.vcd", "kinds_lz4.fst", "kinds_fastlz.fst", "types.ghw", "logic2.csv", "sigrok.csv"})
    void damagedBytesFailOnlyWithAMessage(String name) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] bytes = Samples.bytes(name);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
        }
    }
}
