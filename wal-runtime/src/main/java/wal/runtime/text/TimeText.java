package wal.runtime.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wal.lang.Printer;
import wal.runtime.value.Numbers;
import wal.runtime.value.WalException;
import wal.trace.Timescale;

/** Times as people write them: with a unit ({@code 1.5us}), or as a count of the trace's time units. */
public final class TimeText {
    private TimeText() {}

    /** The time in units of the timescale, with a fraction if it lies between two. */
    public static BigDecimal parse(String text, @Nullable Timescale timescale) {
        Optional<Object> count = NumberText.integer(text, 10);
        if (count.isPresent()) {
            return new BigDecimal(Numbers.big(count.get()));
        }
        Optional<BigDecimal> seconds = Timescale.parseSeconds(text);
        if (seconds.isEmpty()) {
            throw new WalException(Printer.quoted(text) + " is not a time")
                    .withHint("write it with a unit, as in 1.5us, or as a whole number of time units");
        }
        if (timescale == null) {
            throw new WalException("the trace has no timescale, so " + text + " has no meaning in it")
                    .withHint("give the time as a whole number of time units");
        }
        return timescale.units(seconds.get());
    }

    /** A whole number of units, held to the range of a long. */
    public static long round(BigDecimal units, RoundingMode mode) {
        BigDecimal held = units.min(BigDecimal.valueOf(Long.MAX_VALUE)).max(BigDecimal.valueOf(Long.MIN_VALUE));
        return held.setScale(0, mode).longValueExact();
    }

    public static String format(long time, @Nullable Timescale timescale) {
        return timescale == null ? Long.toString(time) : timescale.format(time);
    }
}
