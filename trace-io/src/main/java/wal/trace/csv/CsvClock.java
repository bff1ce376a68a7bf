package wal.trace.csv;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wal.trace.Timescale;
import wal.trace.io.Quoting;

/** Gives each row of a capture its time: in nanoseconds or, where nothing says how long a step is, in steps. */
final class CsvClock {
    private static final Timescale NANOSECOND = new Timescale(1, -9);
    private static final Pattern TITLE_WITH_UNIT =
            Pattern.compile("(?i)(?:time(?:stamp)?[ _/]*[\\[(]?|t *[\\[(]) *([mµμunpf]?s)(?:ec|ecs|econds)? *[\\])]?");
    private static final List<String> UNIT_WORDS =
            List.of("seconds", "milliseconds", "microseconds", "nanoseconds", "picoseconds");

    private final int column;
    /** A time in nanoseconds is the row's number times this, over the divisor. */
    private final BigDecimal factor;

    private final BigDecimal divisor;
    private final boolean hasUnit;
    private long rows;
    private BigDecimal previous = BigDecimal.ZERO;
    private boolean repeats;
    private BigDecimal origin = BigDecimal.ZERO;

    CsvClock(CsvLayout layout) {
        column = layout.timeColumn();
        String title = column < 0 ? "samples" : layout.titles().get(column).toLowerCase(Locale.ROOT);
        BigDecimal rate = layout.sampleRate();
        Optional<BigDecimal> unit = unitOf(title, rate);
        boolean countsSamples = unit.isEmpty() && rate != null;
        hasUnit = unit.isPresent() || countsSamples;
        factor = hasUnit ? unit.orElse(BigDecimal.ONE).movePointRight(9) : BigDecimal.ONE;
        divisor = countsSamples ? requireNonNull(rate) : BigDecimal.ONE;
    }

    /** sigrok's bare units count as the time's title only in the first column. */
    static boolean isTimeTitle(String title, int column) {
        String lower = title.toLowerCase(Locale.ROOT);
        boolean bare = UNIT_WORDS.contains(lower) || lower.equals("samples") || lower.equals("timestamp");
        return lower.equals("time") || (bare && column == 0) || statesUnit(title);
    }

    static boolean statesUnit(String title) {
        return TITLE_WITH_UNIT.matcher(title).matches()
                && !title.equalsIgnoreCase("times")
                && !title.equalsIgnoreCase("timestamps");
    }

    /** In seconds. Under the title "Time", sigrok uses the largest unit that is no longer than a sample. */
    private static Optional<BigDecimal> unitOf(String title, @Nullable BigDecimal rate) {
        Matcher bracketed = TITLE_WITH_UNIT.matcher(title);
        if (bracketed.matches()) {
            return Timescale.parseSeconds("1" + bracketed.group(1));
        }
        for (int i = 0; i < UNIT_WORDS.size(); i++) {
            BigDecimal unit = BigDecimal.ONE.movePointLeft(3 * i);
            boolean fitsRate =
                    title.equals("time") && rate != null && unit.multiply(rate).compareTo(BigDecimal.ONE) <= 0;
            if (title.equals(UNIT_WORDS.get(i)) || fitsRate) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    @Nullable
    Timescale timescale() {
        return hasUnit ? NANOSECOND : null;
    }

    /** Whether the last row's time was that of the row before even without rounding. */
    boolean repeats() {
        return repeats;
    }

    /** Negative if it lies before the first row's. A bad time gives an {@link IllegalArgumentException}. */
    long timeOf(List<String> row) {
        String cell = column < 0 ? "" : row.get(column);
        boolean date = Cells.isDate(cell);
        BigDecimal written = column < 0 ? BigDecimal.valueOf(rows) : parse(cell, date);
        if (rows++ == 0 && (date || written.signum() < 0)) {
            origin = written;
        }
        BigDecimal since = written.subtract(origin);
        repeats = since.compareTo(previous) == 0;
        previous = since;
        if (!hasUnit && written.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(
                    "the time " + cell + " has no unit; title its column Time [s], or with its own unit");
        }
        try {
            return since.multiply(factor)
                    .divide(divisor, 0, RoundingMode.HALF_EVEN)
                    .longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("the time " + cell + " does not fit 63 bits of nanoseconds", e);
        }
    }

    private BigDecimal parse(String cell, boolean date) {
        if (!date) {
            return Cells.decimal(cell)
                    .orElseThrow(() -> new IllegalArgumentException("expected a time but found " + Quoting.of(cell)));
        }
        try {
            Object parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    cell.replaceFirst(" ", "T").replace(',', '.'), OffsetDateTime::from, LocalDateTime::from);
            Instant instant = parsed instanceof OffsetDateTime zoned
                    ? zoned.toInstant()
                    : ((LocalDateTime) parsed).toInstant(ZoneOffset.UTC);
            return BigDecimal.valueOf(instant.getEpochSecond()).add(BigDecimal.valueOf(instant.getNano(), 9));
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("expected a date but found " + Quoting.of(cell), e);
        }
    }
}
