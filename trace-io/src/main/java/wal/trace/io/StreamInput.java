package wal.trace.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wal.trace.TraceException;
import wal.trace.TraceListener;

/** A pipe or a decoder. Its bytes must be asked for in order. */
final class StreamInput implements Input {
    private final InputStream stream;
    private final String name;
    private final byte[] head;

    /** What the stream is decoded from, if anything. Only that may know its own length. */
    private final @Nullable Input origin;

    private long furthestRead;

    StreamInput(InputStream stream, String name, @Nullable Input origin) {
        this.origin = origin;
        this.stream = stream;
        this.name = name;
        try {
            this.head = readHead(stream);
        } catch (IOException e) {
            throw new TraceException(name, e);
        }
    }

    /** {@code FileInputStream.readNBytes} would try to seek, which a pipe refuses. */
    private static byte[] readHead(InputStream stream) throws IOException {
        byte[] head = new byte[HEAD_BYTES];
        return Arrays.copyOf(head, stream.readNBytes(head, 0, head.length));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long size() {
        return -1;
    }

    @Override
    public byte[] head() {
        return head.clone();
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) {
        if (position < head.length) {
            int count = Math.min(length, head.length - (int) position);
            System.arraycopy(head, (int) position, into, offset, count);
            return count;
        }
        try {
            furthestRead = position;
            return stream.read(into, offset, length);
        } catch (IOException e) {
            throw new TraceException(place(position), e);
        }
    }

    @Override
    public void reportProgress(long position, TraceListener listener) {
        if (origin == null) {
            listener.progress(name, position, -1);
        } else {
            origin.reportProgress(origin.furthestRead(), listener);
        }
    }

    @Override
    public long furthestRead() {
        return furthestRead;
    }

    @Override
    public String place(long position) {
        return name + ": byte " + position;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw new TraceException(name, e);
        }
    }
}
