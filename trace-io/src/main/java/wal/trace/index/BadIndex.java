package wal.trace.index;

/** An index that must not be believed. The message says why, as in "it is cut off". */
final class BadIndex extends Exception {
    private static final long serialVersionUID = 1L;

    BadIndex(String reason) {
        super(reason, null, false, false);
    }
}
