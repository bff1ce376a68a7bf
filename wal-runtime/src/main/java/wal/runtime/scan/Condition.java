package wal.runtime.scan;

/** What a scan looks for. */
public interface Condition {
    /** Evaluates it at the current index. This defines its meaning; a plan only saves calls of it. */
    boolean test();

    /** Tells the plan as much as can be said about all indices at once. */
    void describe(Plan plan);
}
