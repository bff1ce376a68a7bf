package wal.trace.fst;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import wal.trace.io.ByteCursor;
import wal.trace.io.ByteSink;

/** Puts blocks of values together, and carries every signal's value from one block's end to the next one's frame. */
final class ValueBlockWriter {
    private final int[] geometry;
    private final int[] frameStarts;
    private final ByteSink frame = new ByteSink();
    private final ByteSink body = new ByteSink();
    private final ByteSink index = new ByteSink();
    private final Map<ByteBuffer, Integer> handlesByChain = new HashMap<>();

    private long[] times = new long[0];
    private long plainBytes;
    private int lastChainAt;
    private int nextHandle;

    ValueBlockWriter(int[] geometry) {
        this.geometry = geometry;
        this.frameStarts = new int[geometry.length];
        for (int handle = 0; handle < geometry.length; handle++) {
            frameStarts[handle] = frame.size();
            if (geometry[handle] == Fst.REAL) {
                frame.putLong(Long.reverseBytes(Double.doubleToLongBits(Double.NaN)));
            } else {
                frame.put("x".repeat(Fst.frameBytes(geometry[handle])).getBytes(ISO_8859_1));
            }
        }
    }

    void begin(long[] blockTimes) {
        times = blockTimes;
        body.clear();
        index.clear();
        handlesByChain.clear();
        plainBytes = 0;
        nextHandle = 0;

        body.putLong(times[0]);
        body.putLong(times[times.length - 1]);
        // The sum of the chains' plain sizes, once it is known.
        body.putLong(0);
        byte[] packedFrame = FstWriter.zlibOrRaw(frame);
        body.putVarint(frame.size());
        body.putVarint(packedFrame.length);
        body.putVarint(geometry.length);
        body.put(packedFrame);
        body.putVarint(geometry.length);
        lastChainAt = body.size();
        body.put('Z');
    }

    /** Takes a piece from a {@link ChainEncoder}. Handles must rise. */
    void addChain(int handle, ByteCursor piece) {
        plainBytes += piece.varint();
        int valueBytes = Fst.frameBytes(geometry[handle]);
        System.arraycopy(piece.array(), piece.skip(valueBytes), frame.array(), frameStarts[handle], valueBytes);
        skipTo(handle);
        nextHandle++;

        Integer same =
                handlesByChain.putIfAbsent(ByteBuffer.wrap(piece.array(), piece.position(), piece.remaining()), handle);
        if (same != null) {
            index.putSignedVarint((-(same + 1L) << 1) | 1);
            return;
        }
        index.putSignedVarint(((long) (body.size() - lastChainAt) << 1) | 1);
        lastChainAt = body.size();
        body.put(piece.array(), piece.position(), piece.position() + piece.remaining());
    }

    private void skipTo(int handle) {
        if (handle > nextHandle) {
            index.putVarint((long) (handle - nextHandle) << 1);
        }
        nextHandle = handle;
    }

    /** The block's body, which is valid until the next {@link #begin}. */
    ByteSink finish() {
        skipTo(geometry.length);
        body.put(index.array(), 0, index.size());
        body.putLong(index.size());
        ByteSink steps = new ByteSink();
        for (int i = 0; i < times.length; i++) {
            steps.putVarint(times[i] - (i == 0 ? 0 : times[i - 1]));
        }
        byte[] packedSteps = FstWriter.zlibOrRaw(steps);
        body.put(packedSteps);
        body.putLong(steps.size());
        body.putLong(packedSteps.length);
        body.putLong(times.length);
        ByteBuffer.wrap(body.array()).putLong(2 * Long.BYTES, plainBytes);
        return body;
    }
}
