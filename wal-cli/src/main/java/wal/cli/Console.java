package wal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import wal.report.Ink;

/** The surroundings of one command: its streams, its working directory and its environment. */
public record Console(
        InputStream in,
        Writer out,
        Writer err,
        Path directory,
        Map<String, String> environment,
        boolean outIsTerminal,
        boolean errIsTerminal) {

    Ink ink() {
        boolean wanted = environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
        return outIsTerminal && wanted ? Ink.COLOUR : Ink.PLAIN;
    }

    /** Writes to stderr, after whatever stdout still holds, so that both appear in order. */
    void complain(String text) {
        try {
            out.flush();
        } catch (IOException e) {
            // The next write to stdout reports it.
        }
        try {
            err.write(text);
            err.flush();
        } catch (IOException e) {
            // There is nowhere left to say so.
        }
    }
}
