package wal.trace.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file so that it appears whole or not at all. */
public final class AtomicFile {
    /** Fits the names under which files are written before they are complete. */
    public static final String PARTIAL_GLOB = ".wal-*.part";

    /** Produces the content. */
    public interface Content {
        void writeTo(FileChannel channel) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path target, byte[] bytes) throws IOException {
        write(target, channel -> Channels.newOutputStream(channel).write(bytes));
    }

    public static void write(Path target, Content content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            // A device or a pipe must not be replaced.
            try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            return;
        }
        Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        String unique = Long.toHexString(new Random().nextLong());
        Path partial = file.resolveSibling(PARTIAL_GLOB.replace("*", unique));
        Thread cleanUp = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            removeHook(cleanUp);
        }
    }

    private static void removeHook(Thread hook) throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            throw new IOException("interrupted", shuttingDown);
        }
    }
}
