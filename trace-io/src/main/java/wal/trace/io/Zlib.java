package wal.trace.io;

import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** zlib streams whose unpacked size is known. */
public final class Zlib {
    /** No deflate stream unpacks to more than this many times its size. */
    public static final int BEST_RATIO = 1032;

    private Zlib() {}

    /** Fills the array exactly. */
    public static void unpack(byte[] packed, int from, int to, byte[] plain) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed, from, to - from);
            int done = 0;
            while (done < plain.length) {
                int count = inflater.inflate(plain, done, plain.length - done);
                if (count == 0) {
                    throw new DataFormatException("it is shorter than declared");
                }
                done += count;
            }
            // Reading on to the end makes zlib check the sum.
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new DataFormatException("it does not end where declared");
            }
        } finally {
            inflater.end();
        }
    }

    public static byte[] pack(ByteSink plain, int level) {
        Deflater deflater = new Deflater(level);
        try {
            deflater.setInput(plain.array(), 0, plain.size());
            deflater.finish();
            ByteSink packed = new ByteSink();
            byte[] piece = new byte[Math.min(1 << 16, plain.size() + 64)];
            while (!deflater.finished()) {
                packed.put(piece, 0, deflater.deflate(piece));
            }
            return packed.toArray();
        } finally {
            deflater.end();
        }
    }
}
