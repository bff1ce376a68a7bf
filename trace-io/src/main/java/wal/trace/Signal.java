package wal.trace;

import java.util.List;

/** Something that has values. Variables that are aliases of each other share one signal, so compare by identity. */
public final class Signal {
    /** The widest vector that a trace may declare. */
    public static final int MAX_WIDTH = 1 << 20;

    /** What a signal was declared to hold. A file may still write another kind of value to it. */
    public enum Kind {
        BITS,
        /** One bit, of which every write counts, even if it repeats the value. */
        EVENT,
        REAL,
        STRING;

        /** By the word with which VCD declares a variable. */
        public static Kind ofType(String type) {
            return switch (type) {
                case "real", "real_parameter", "realtime", "shortreal" -> REAL;
                case "string" -> STRING;
                case "event" -> EVENT;
                default -> BITS;
            };
        }
    }

    private final int id;
    private final Kind kind;
    private final int width;
    private final List<Signal> parts;

    Signal(int id, Kind kind, int width, List<Signal> parts) {
        this.id = id;
        this.kind = kind;
        this.width = width;
        this.parts = parts;
    }

    /** The reader's number for its changes, counted from 0; -1 for a signal made of parts. */
    public int id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** The number of bits; 1 for anything but a bit vector. */
    public int width() {
        return width;
    }

    /** The one-bit signals into which a simulator split this vector, leftmost first; empty for any other. */
    public List<Signal> parts() {
        return parts;
    }
}
