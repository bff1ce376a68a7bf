package wal.passes.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much a finding matters, the worst first. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    public static Optional<Severity> named(String name) {
        return Arrays.stream(values())
                .filter(severity -> severity.toString().equals(name))
                .findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
