package wal.trace.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import wal.trace.TraceException;

/** A file for a reader's own use, which is gone when it is closed or the process ends in any way. */
public final class TemporaryFile {
    private TemporaryFile() {}

    /** The trace's name is for the message if this fails. */
    public static FileChannel openFor(String trace) {
        String unique = Long.toHexString(new Random().nextLong());
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "wal-" + unique + ".tmp");
        try {
            return FileChannel.open(
                    file,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(trace, e);
        }
    }

    /** Writes the first so many bytes at the end, and gives their position. */
    public static long append(FileChannel file, byte[] bytes, int count, String trace) {
        try {
            long position = file.position();
            Channels.newOutputStream(file).write(bytes, 0, count);
            return position;
        } catch (IOException e) {
            throw failure(trace, e);
        }
    }

    /** The failure to report if such a file cannot be written or read. */
    public static TraceException failure(String trace, IOException cause) {
        String folder = System.getProperty("java.io.tmpdir");
        return new TraceException(
                trace, "cannot use a temporary file in " + folder + " (" + IoErrors.describe(cause) + "); set TMPDIR");
    }
}
