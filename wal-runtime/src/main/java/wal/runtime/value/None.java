package wal.runtime.value;

/** The result of a form that has none. */
public enum None {
    NONE;

    @Override
    public String toString() {
        return "None";
    }
}
