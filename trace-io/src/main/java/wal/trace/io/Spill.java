package wal.trace.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Keeps arrays of bytes: in memory up to a budget, and beyond it in a temporary file. One thread adds; any may read. */
public final class Spill implements AutoCloseable {
    /** An array that has been put away. */
    public interface Kept {
        ByteCursor read(int from, int to);
    }

    private final String trace;
    private long memoryLeft;
    private @Nullable FileChannel file;

    /** The trace's name is for messages. */
    public Spill(String trace, long memoryBytes) {
        this.trace = trace;
        this.memoryLeft = memoryBytes;
    }

    public Kept keep(byte[] bytes) {
        if (bytes.length <= memoryLeft) {
            memoryLeft -= bytes.length;
            return (from, to) -> new ByteCursor(bytes, from, to);
        }
        if (file == null) {
            file = TemporaryFile.openFor(trace);
        }
        FileChannel channel = file;
        long position = TemporaryFile.append(channel, bytes, bytes.length, trace);
        return (from, to) -> read(channel, position + from, to - from);
    }

    private ByteCursor read(FileChannel channel, long position, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw TemporaryFile.failure(trace, e);
        }
        return new ByteCursor(bytes.array());
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw TemporaryFile.failure(trace, e);
        }
    }
}
