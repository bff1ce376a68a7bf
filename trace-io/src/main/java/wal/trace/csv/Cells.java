package wal.trace.csv;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the fields of a capture may hold. */
final class Cells {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]{1,308}([.,][0-9]{0,40})?|[.,][0-9]{1,40})([eE][-+]?[0-9]{1,3})?");
    private static final Pattern HEX = Pattern.compile("0[xX][0-9a-fA-F]{1,250}");
    private static final double FIRST_INEXACT = 0x1p53;
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:.*");
    private static final Map<String, Double> NAMED_REALS = Map.of(
            "nan",
            Double.NaN,
            "-nan",
            Double.NaN,
            "inf",
            Double.POSITIVE_INFINITY,
            "-inf",
            Double.NEGATIVE_INFINITY,
            "infinity",
            Double.POSITIVE_INFINITY,
            "-infinity",
            Double.NEGATIVE_INFINITY);

    private Cells() {}

    /** The field without blanks around it, and without quotes that those blanks hid from the parser. */
    static String clean(String field) {
        String text = field.indexOf('\u00A0') < 0
                ? field.strip()
                : field.replace('\u00A0', ' ').strip();
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    static boolean isUnknown(String cell) {
        return cell.equalsIgnoreCase("x") || cell.equalsIgnoreCase("z");
    }

    /** With a decimal point or a decimal comma. */
    static Optional<BigDecimal> decimal(String cell) {
        String plain = cell.replace('\u2212', '-');
        return NUMBER.matcher(plain).matches()
                ? Optional.of(new BigDecimal(plain.replace(',', '.')))
                : Optional.empty();
    }

    static Optional<Double> real(String cell) {
        String plain = cell.replace('\u2212', '-');
        if (NUMBER.matcher(plain).matches()) {
            return Optional.of(Double.parseDouble(plain.replace(',', '.')));
        }
        if (HEX.matcher(plain).matches()) {
            return Optional.of(new BigInteger(plain.substring(2), 16).doubleValue());
        }
        return Optional.ofNullable(NAMED_REALS.get(cell.toLowerCase(Locale.ROOT)));
    }

    static boolean isRoundedInteger(String cell, double value) {
        return Math.abs(value) >= FIRST_INEXACT && (HEX.matcher(cell).matches() || cell.matches("[-+]?[0-9]+"));
    }

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** Whether the row holds values and nothing else. */
    static boolean areValues(List<String> row) {
        return row.stream().anyMatch(cell -> !cell.isEmpty())
                && row.stream()
                        .allMatch(cell -> cell.isEmpty()
                                || isUnknown(cell)
                                || isDate(cell)
                                || real(cell).isPresent());
    }
}
