package wal.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The length of one time unit: {@code factor} times ten to the {@code exponent} seconds. */
public record Timescale(long factor, int exponent) {
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns", "ps", "fs", "as", "zs");
    private static final int DIGITS_PER_UNIT = 3;
    private static final int MAX_TEXT_LENGTH = 40;

    /** Reads text such as {@code 1ns} or {@code 244 ns}. */
    public static Optional<Timescale> parse(String text) {
        Optional<BigDecimal> seconds = parseSeconds(text);
        if (seconds.isEmpty() || seconds.get().signum() <= 0) {
            return Optional.empty();
        }
        String lower = text.strip().toLowerCase(Locale.ROOT);
        int unit = UNITS.indexOf(unitOf(lower));
        while (unit < UNITS.size()) {
            BigDecimal factor =
                    seconds.get().movePointRight(unit * DIGITS_PER_UNIT).stripTrailingZeros();
            if (factor.scale() <= 0 && factor.toBigInteger().bitLength() < Long.SIZE) {
                return Optional.of(new Timescale(factor.longValue(), -unit * DIGITS_PER_UNIT));
            }
            unit++;
        }
        return Optional.empty();
    }

    /** Reads a duration such as {@code 1.5us}, exactly. */
    public static Optional<BigDecimal> parseSeconds(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String unit = unitOf(lower);
        if (!UNITS.contains(unit) || lower.length() > MAX_TEXT_LENGTH) {
            return Optional.empty();
        }
        String number = lower.substring(0, lower.length() - unit.length()).strip();
        if (number.contains("e")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(number).movePointLeft(UNITS.indexOf(unit) * DIGITS_PER_UNIT));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String unitOf(String text) {
        int start = text.length();
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start).replace('µ', 'u').replace('μ', 'u');
    }

    /** So many time units, in seconds. */
    public BigDecimal seconds(long time) {
        return BigDecimal.valueOf(time).multiply(BigDecimal.valueOf(factor)).scaleByPowerOfTen(exponent);
    }

    /** So many seconds, in time units; the result has a fraction if they lie between two. */
    public BigDecimal units(BigDecimal seconds) {
        return seconds.divide(seconds(1), MathContext.DECIMAL128);
    }

    /** A time in the largest unit that leaves a whole part, exactly: {@code 1.5us}. */
    public String format(long time) {
        if (time == 0) {
            return "0" + UNITS.get(-exponent / DIGITS_PER_UNIT);
        }
        BigDecimal value = seconds(time);
        int unit = 0;
        while (value.abs().compareTo(BigDecimal.ONE) < 0 && unit < UNITS.size() - 1) {
            value = value.movePointRight(DIGITS_PER_UNIT);
            unit++;
        }
        return value.stripTrailingZeros().toPlainString() + UNITS.get(unit);
    }

    @Override
    public String toString() {
        return factor + UNITS.get(-exponent / DIGITS_PER_UNIT);
    }
}
