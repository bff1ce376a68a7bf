package wal.passes.model;

import org.jspecify.annotations.Nullable;

/** Something that a pass has to say about a run as a whole, such as that it found no subject. */
public record Remark(String pass, @Nullable String trace, String message) {}
