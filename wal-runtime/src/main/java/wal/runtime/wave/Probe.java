package wal.runtime.wave;

/** Reads one signal at the current index of its trace. It is valid for as long as {@link Waves#epoch} stays. */
public interface Probe {
    /** The width of whatever is not a signal of the file. */
    int DEFAULT_WIDTH = 32;

    Object value();

    default int width() {
        return DEFAULT_WIDTH;
    }
}
