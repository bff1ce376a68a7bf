package wal.trace.fst;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import wal.trace.io.ByteCursor;
import wal.trace.io.IoErrors;
import wal.trace.io.Zlib;

/** The ways in which FST packs data. */
enum Packing {
    ZLIB,
    GZIP,
    LZ4,
    FASTLZ;

    /** By the letter in a block of values. */
    static Packing of(int letter) {
        return switch (letter) {
            case '4' -> LZ4;
            case 'F' -> FASTLZ;
            default -> ZLIB;
        };
    }

    /** Fills the array exactly. */
    void unpack(byte[] packed, int from, int to, byte[] plain) throws DataFormatException {
        int count =
                switch (this) {
                    case ZLIB -> {
                        Zlib.unpack(packed, from, to, plain);
                        yield plain.length;
                    }
                    case GZIP -> gunzip(packed, from, to, plain);
                    case LZ4 -> Lz4.unpack(packed, from, to, plain);
                    case FASTLZ -> FastLz.unpack(new ByteCursor(packed, from, to), plain);
                };
        if (count != plain.length) {
            throw new DataFormatException("it is not as long as declared");
        }
    }

    private static int gunzip(byte[] packed, int from, int to, byte[] plain) throws DataFormatException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed, from, to - from))) {
            int count = in.readNBytes(plain, 0, plain.length);
            return in.read() < 0 ? count : -1;
        } catch (IOException e) {
            throw new DataFormatException(IoErrors.describe(e));
        }
    }

    /** Keeps the library unloaded until a file needs it. */
    private static final class Lz4 {
        static int unpack(byte[] packed, int from, int to, byte[] plain) throws DataFormatException {
            try {
                return LZ4Factory.safeInstance().safeDecompressor().decompress(packed, from, to - from, plain, 0);
            } catch (LZ4Exception | IndexOutOfBoundsException e) {
                throw new DataFormatException("it is not LZ4");
            }
        }
    }
}
