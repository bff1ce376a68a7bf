package wal.trace.vcd;

import wal.trace.TraceException;
import wal.trace.io.Input;

/** Text that is not VCD. It holds only the position, since a scan from a guessed start may throw it in vain. */
final class MalformedVcd extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long position;
    private final String problem;

    MalformedVcd(long position, String problem) {
        super(problem, null, false, false);
        this.position = position;
        this.problem = problem;
    }

    TraceException in(Input input) {
        return new TraceException(input.place(position), problem);
    }
}
