package wal.runtime.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import wal.lang.FloatText;

/** The digits of {@code %f}, {@code %e} and {@code %g}: the exact binary value, rounded with ties to even. */
final class Decimals {
    private static final int LOWEST_PLAIN_EXPONENT = -4;

    private Decimals() {}

    /** The value must be finite and not negative. The alternate form always has a point, and keeps zeros after it. */
    static String format(char letter, double value, int precision, boolean alternate) {
        BigDecimal exact = new BigDecimal(value);
        if (letter == 'f') {
            return fixed(exact, precision, alternate);
        }
        int significant = letter == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        boolean plain = letter == 'g' && exponent >= LOWEST_PLAIN_EXPONENT && exponent < significant;
        String digits = plain
                ? fixed(rounded, significant - 1 - exponent, alternate)
                : fixed(rounded.movePointLeft(exponent), significant - 1, alternate);
        if (letter == 'g' && !alternate) {
            digits = new BigDecimal(digits).stripTrailingZeros().toPlainString();
        }
        return plain ? digits : digits + FloatText.exponent(exponent);
    }

    private static String fixed(BigDecimal value, int decimals, boolean alternate) {
        String text = value.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
        return alternate && decimals == 0 ? text + "." : text;
    }
}
