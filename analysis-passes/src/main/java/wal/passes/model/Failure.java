package wal.passes.model;

import org.jspecify.annotations.Nullable;
import wal.lang.Diagnostic;

/** A pass that stopped with an error. */
public record Failure(String pass, @Nullable String trace, Diagnostic diagnostic) {}
