package wal.trace;

/** Hears what a reader has to say while it works. */
public interface TraceListener {
    /** Damage that the reader worked around. The message names the file and the place. */
    void warning(String message);

    /** Some work on a trace has got so far. If the total is not known it is negative, and the other counts bytes. */
    default void progress(String trace, long done, long total) {}

    /** That work has ended, for whatever reason. */
    default void passEnded(String trace) {}
}
