package wal.lang;

import java.util.List;

/** Program text that cannot be read. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    SyntaxException(Span span, String message) {
        this(new Diagnostic(span, message, List.of()));
    }

    SyntaxException(Span span, String message, String hint) {
        this(new Diagnostic(span, message, List.of("hint: " + hint)));
    }

    private SyntaxException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
