package wal.passes.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wal.trace.Timescale;

/**
 * What one pass found out about one subject. Metrics and cells are WAL values that JSON can hold; none is null.
 *
 * @param trace null if the program ran without one
 * @param signals what was read, by role
 * @param aliases the same for each other name of the subject
 * @param findingCounts how many findings each rule had before they were capped
 * @param measured false if the subject was found but could not be analysed; then no requirement holds for it
 */
public record Result(
        PassInfo pass,
        @Nullable String trace,
        @Nullable Timescale timescale,
        String subject,
        Map<String, String> signals,
        List<Map<String, String>> aliases,
        Map<String, Object> metrics,
        Map<String, List<Map<String, Object>>> tables,
        List<Finding> findings,
        Map<String, Long> findingCounts,
        List<String> log,
        boolean measured) {}
