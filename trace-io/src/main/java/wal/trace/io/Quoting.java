package wal.trace.io;

/** Makes text from a file fit for a message. */
public final class Quoting {
    private static final int MOST_QUOTED = 40;

    private Quoting() {}

    public static String of(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}
