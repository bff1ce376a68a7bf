package wal.runtime.eval;

/** What a built-in's result depends on, and whether it changes anything. Scans use this to skip work. */
public enum Purity {
    OPERANDS_ONLY,
    READS_STATE,
    HAS_EFFECTS
}
