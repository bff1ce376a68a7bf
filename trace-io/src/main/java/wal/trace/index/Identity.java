package wal.trace.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/** Tells one state of a file from any other, without reading all of it. */
final class Identity {
    private static final int SAMPLES = 16;
    private static final int SAMPLE_BYTES = 4096;

    private Identity() {}

    /**
     * Its real path, then its size, its times, and a sum over samples of its content. Unlike the time of modification,
     * the time of the last change cannot be set back by {@code touch} or {@code cp -p}.
     */
    static String of(Path file) throws IOException {
        Path real = file.toRealPath();
        boolean unix = real.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> attributes =
                Files.readAttributes(real, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
        StringBuilder identity = new StringBuilder(real.toString()).append('\0');
        for (Object value : new TreeMap<>(attributes).values()) {
            identity.append(value instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : value)
                    .append(' ');
        }
        return identity.append(sampleSum(real)).toString();
    }

    static String pathIn(String identity) {
        return identity.substring(0, Math.max(0, identity.indexOf('\0')));
    }

    private static long sampleSum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (FileChannel channel = FileChannel.open(file)) {
            long lastStart = Math.max(0, channel.size() - SAMPLE_BYTES);
            ByteBuffer sample = ByteBuffer.allocate(SAMPLE_BYTES);
            for (int n = 0; n <= SAMPLES; n++) {
                channel.read(sample.clear(), n == SAMPLES ? lastStart : lastStart / SAMPLES * n);
                sum.update(sample.array(), 0, sample.position());
            }
        }
        return sum.getValue();
    }
}
