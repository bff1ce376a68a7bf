package wal.trace.io;

import java.io.InputStream;

/** An input, for code that wants a stream. */
public final class InputAsStream extends InputStream {
    private final Input input;
    private long position;

    InputAsStream(Input input) {
        this.input = input;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = length == 0 ? 0 : input.read(position, into, offset, length);
        position += Math.max(0, count);
        return count;
    }

    /** How many bytes have been read. */
    public long position() {
        return position;
    }

    /** Never 0, since {@code GZIPInputStream} would then not look for a further member. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() {
        input.close();
    }
}
