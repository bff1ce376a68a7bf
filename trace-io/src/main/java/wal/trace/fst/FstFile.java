package wal.trace.fst;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;
import wal.trace.TraceException;
import wal.trace.io.ByteCursor;
import wal.trace.io.FileInput;
import wal.trace.io.Zlib;

/** An FST file as a run of blocks. Every length in it is checked before memory is taken for it. */
final class FstFile {
    /** The body of a block. */
    record Extent(int type, long start, long end) {}

    /** Arrays cannot be much longer. */
    private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

    final FileInput input;
    final ByteBuffer header;
    final List<Extent> valueBlocks = new ArrayList<>();

    @Nullable
    Extent geometry;

    @Nullable
    Extent hierarchy;

    /** Where a block starts that was never finished; -1 if there is none. */
    long breaksOffAt = -1;

    FstFile(FileInput input) {
        this.input = input;
        if (input.size() < Fst.HEADER_BYTES) {
            throw damage(input.size(), "the file ends within its header");
        }
        this.header = ByteBuffer.wrap(input.bytes(0, Fst.HEADER_BYTES));
        long position = Fst.HEADER_BYTES;
        while (position < input.size() && breaksOffAt < 0) {
            position = addBlock(position);
        }
    }

    /** Gives the position of the next. */
    private long addBlock(long position) {
        long left = input.size() - position;
        ByteBuffer head = ByteBuffer.wrap(input.bytes(position, (int) Math.min(left, Fst.BLOCK_HEAD_BYTES)));
        int type = head.get(0) & 0xff;
        long length = left < Fst.BLOCK_HEAD_BYTES ? 0 : head.getLong(1);
        if (type == Fst.UNFINISHED || length < Long.BYTES || length >= left) {
            breaksOffAt = position;
            return position;
        }
        Extent block = new Extent(type, position + Fst.BLOCK_HEAD_BYTES, position + 1 + length);
        switch (type) {
            case Fst.VALUES, Fst.VALUES_WITH_SHARING, Fst.VALUES_WITH_SIGNED_INDEX -> valueBlocks.add(block);
            case Fst.GEOMETRY -> geometry = block;
            case Fst.HIERARCHY_GZIP, Fst.HIERARCHY_LZ4, Fst.HIERARCHY_LZ4_TWICE -> hierarchy = block;
            default -> {}
        }
        return block.end();
    }

    /** That of reals. The header holds Euler's number, whose top byte is 0x40. */
    ByteOrder byteOrder() {
        return header.get(Fst.BYTE_ORDER_AT) == 0x40 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Bytes that must lie within the block. */
    byte[] bytes(Extent block, long position, long length) {
        if (position < block.start() || length < 0 || length > block.end() - position || length > MOST_BYTES) {
            throw damage(block.start(), "a part of this block lies outside it");
        }
        return input.bytes(position, (int) length);
    }

    long number(Extent block, long position) {
        return ByteBuffer.wrap(bytes(block, position, Long.BYTES)).getLong();
    }

    /** Data that is raw if both sizes are equal, and otherwise packed with zlib. */
    byte[] zlibOrRaw(Extent block, long position, long packedSize, long plainSize) {
        byte[] packed = bytes(block, position, packedSize);
        return packedSize == plainSize ? packed : unpack(Packing.ZLIB, new ByteCursor(packed), plainSize, position);
    }

    /** Unpacks all that is left of the cursor. The position is for a message. */
    byte[] unpack(Packing packing, ByteCursor packed, long plainSize, long position) {
        if (plainSize < 0 || plainSize > MOST_BYTES || plainSize > (long) packed.remaining() * Zlib.BEST_RATIO) {
            throw damage(
                    position, packed.remaining() + " packed bytes cannot hold " + Long.toUnsignedString(plainSize));
        }
        byte[] plain = new byte[(int) plainSize];
        try {
            packing.unpack(packed.array(), packed.position(), packed.position() + packed.remaining(), plain);
            return plain;
        } catch (DataFormatException e) {
            throw damage(position, "packed data is damaged (" + e.getMessage() + ")");
        }
    }

    TraceException damage(long position, String cause) {
        return new TraceException(input.name() + ": byte " + position, cause);
    }
}
