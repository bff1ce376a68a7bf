package wal.runtime.eval;

/** An operation that can be applied to values. */
public interface Callable extends Operation {
    /** Takes the array over. A built-in that looks up variables does so in the caller's frame. */
    Object call(Frame caller, Object... arguments);
}
