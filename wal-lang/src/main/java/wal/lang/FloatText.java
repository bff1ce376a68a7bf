package wal.lang;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floats as decimal text. */
public final class FloatText {
    private static final int MAX_DIGITS = 17;
    private static final int LOWEST_PLAIN_EXPONENT = -4;
    private static final int HIGHEST_PLAIN_EXPONENT = 15;

    private FloatText() {}

    /** The shortest decimal that reads back to the value: {@code 2.0}, {@code 1.5e-05}, {@code inf}. */
    public static String shortest(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        if (Double.isInfinite(value)) {
            return sign + "inf";
        }
        if (value == 0) {
            return sign + "0.0";
        }
        BigDecimal decimal = shortestDecimal(Math.abs(value));
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent < LOWEST_PLAIN_EXPONENT || exponent > HIGHEST_PLAIN_EXPONENT) {
            return sign + decimal.movePointLeft(exponent).toPlainString() + exponent(exponent);
        }
        return sign + decimal.toPlainString() + (decimal.scale() <= 0 ? ".0" : "");
    }

    /** An exponent as C writes it, with a sign and at least two digits. */
    public static String exponent(int exponent) {
        int size = Math.abs(exponent);
        return (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
    }

    private static BigDecimal shortestDecimal(double value) {
        // Before Java 19, Double.toString reads back but may have a digit too many.
        BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
        BigDecimal exact = new BigDecimal(value);
        for (int digits = Math.min(best.precision(), MAX_DIGITS); digits > 0; digits--) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() != value) {
                break;
            }
            best = rounded;
        }
        return best.stripTrailingZeros();
    }
}
