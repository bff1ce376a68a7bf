package wal.trace;

import org.jspecify.annotations.Nullable;

/**
 * What a trace declares before its values.
 *
 * @param timescale the length of one time unit, or null if the file gives none
 * @param timeZero an offset that viewers add when they show a time
 */
public record Header(Hierarchy hierarchy, @Nullable Timescale timescale, long timeZero) {}
