package wal.cli;

import wal.report.Ink;
import wal.trace.TraceListener;

/** Shows on stderr what the trace readers have to say. */
final class TraceMessages implements TraceListener {
    private final Console console;

    TraceMessages(Console console) {
        this.console = console;
    }

    @Override
    public void warning(String message) {
        console.complain("warning: " + Ink.safe(message) + "\n");
    }
}
