package wal.passes.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a pass noticed.
 *
 * @param time in the trace's units; null if it is not about one moment
 */
public record Finding(
        Severity severity, String rule, @Nullable Long time, String message, List<String> signals) {}
