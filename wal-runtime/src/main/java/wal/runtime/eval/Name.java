package wal.runtime.eval;

import org.jspecify.annotations.Nullable;

/**
 * A name within one interpreter, compared by identity. The library's names are apart from the program's, so that
 * neither can capture a variable of the other.
 */
final class Name {
    final String text;

    /** The global variable of this name, if there is one. */
    @Nullable
    Object value;

    /** Changes whenever a lexical scope gains this name after references to it may have been resolved. */
    int layout = 1;

    Name(String text) {
        this.text = text;
    }
}
