package wal.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatTextTest {
    @ParameterizedTest
    @CsvSource({
        "2,2.0",
        "0.0001,0.0001",
        "0.000015,1.5e-05",
        "1e15,1000000000000000.0",
        "1e16,1e+16",
        "2e23,2e+23",
        "4.9e-324,5e-324",
        "-0.0,-0.0",
        "-Infinity,-inf",
        "NaN,nan"
    })
    void showsTheShortestDecimal(double value, String text) {
        assertThat(FloatText.shortest(value)).isEqualTo(text);
    }

    @Property(seed = "1")
    void readsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(new Random(bits).nextLong() & ~(1L << 62));
        assertThat(Double.parseDouble(FloatText.shortest(value))).isEqualTo(value);
    }
}
