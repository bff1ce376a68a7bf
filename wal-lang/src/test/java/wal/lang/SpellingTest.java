package wal.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("tb.valid", "tb.dut.valid", "tb.dut.ready", "tb.clk", "x");

    @ParameterizedTest
    @CsvSource({
        "tb.vaild,tb.valid",
        "TB.CLK,tb.clk",
        "valid,tb.valid",
        "dut.valid,tb.dut.valid",
        "top.ready,tb.dut.ready",
        "y,",
        "nothing_like_it,"
    })
    void suggestsOnlyWhatIsClose(String typed, String suggestion) {
        assertThat(Spelling.nearest(typed, NAMES)).isEqualTo(Optional.ofNullable(suggestion));
    }
}
