package wal.runtime.value;

/** A program file that is missing or cannot be read. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableException(String file, String cause) {
        super(file + ": " + cause);
    }
}
