package wal.passes;

import java.util.List;
import java.util.Map;

/**
 * What the user asks of a run.
 *
 * @param settings the text of each, by {@code KEY} or {@code PASS.KEY}
 * @param subjects globs for the subjects to keep; all are kept if there are none
 * @param arguments the value of {@code ARGS}
 * @param quiet whether even a program that is no pass has its output kept in its result instead of written
 */
public record RunOptions(Map<String, String> settings, List<String> subjects, List<String> arguments, boolean quiet) {
    public static final RunOptions DEFAULTS = new RunOptions(Map.of(), List.of(), List.of(), false);
}
