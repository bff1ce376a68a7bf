package wal.cli;

/** What the process tells its caller. */
final class ExitCode {
    static final int DONE = 0;
    /** A requirement failed, or a pass reported an error finding. */
    static final int GATE_FAILED = 1;

    static final int USAGE = 2;
    /** A program or a trace cannot be read. */
    static final int UNREADABLE = 65;
    /** A program failed while running. */
    static final int FAILED = 70;
    /** What a shell reports for a process that wrote to a closed pipe. */
    static final int CLOSED_PIPE = 141;

    private ExitCode() {}
}
