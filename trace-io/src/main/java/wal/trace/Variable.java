package wal.trace;

/**
 * A name for a signal.
 *
 * @param name as declared, without the range
 * @param type the declared type, such as {@code wire}
 * @param width as declared, which means nothing for a real or a string
 * @param range the declared bounds, such as {@code [7:0]}, or empty
 */
public record Variable(Scope scope, String name, String type, int width, String range, Signal signal) {
    /** The scopes and the name, joined by dots. */
    public String path() {
        return scope.pathOf(name);
    }

    /** Whether the file declares its bits one by one, and not the vector itself. */
    public boolean isJoined() {
        return !signal.parts().isEmpty();
    }
}
