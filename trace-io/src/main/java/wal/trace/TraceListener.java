package wal.trace;

/** Hears what a reader has to say while it works. */
public interface TraceListener {
    /** Damage that the reader worked around. The message names the file and the place. */
    void warning(String message);

    /** A pass over the file has covered so many bytes. The total is negative if it is not known. */
    default void progress(String trace, long done, long total) {}

    /** A pass over the file has ended, for whatever reason. */
    default void passEnded(String trace) {}
}
