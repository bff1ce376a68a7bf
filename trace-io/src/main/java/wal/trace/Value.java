package wal.trace;

import java.math.BigInteger;

/** What a signal holds at some time. */
public sealed interface Value {
    /** A bit vector of nothing but 0 and 1. */
    record Known(BigInteger unsigned, int width) implements Value {
        /** Its bits at full width, the most significant first. */
        public String bits() {
            String digits = width == 0 ? "" : unsigned.toString(2);
            return "0".repeat(Math.max(0, width - digits.length())) + digits;
        }
    }

    /** A bit vector with some other state, at full width, over {@code 01xzuwlh-}. */
    record States(String bits) implements Value {}

    record Real(double number) implements Value {}

    record Text(String text) implements Value {}
}
