package wal.passes.model;

import org.jspecify.annotations.Nullable;

/**
 * Whether a requirement held for one result.
 *
 * @param result null if the requirement matched none, and failed for that
 * @param detail the values that it read, or why it could not be decided
 */
public record Verdict(String requirement, @Nullable Result result, boolean passed, String detail) {}
