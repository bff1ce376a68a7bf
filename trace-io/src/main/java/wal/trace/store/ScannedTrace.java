package wal.trace.store;

import wal.trace.Column;
import wal.trace.Header;
import wal.trace.LazyTrace;
import wal.trace.Signal;

/** A trace whose file lists its changes by time, so that getting at one signal means a pass over all of it. */
public abstract class ScannedTrace extends LazyTrace {
    protected ScannedTrace(String name, String format, Header header, int threads) {
        super(name, format, header, threads);
    }

    /** The outcome of a pass that took in that signal. */
    public abstract ChangeStore storeOf(int id);

    @Override
    protected Column decode(Signal signal) {
        return storeOf(signal.id()).column(signal);
    }
}
