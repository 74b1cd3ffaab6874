package dev.roost.roads;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/** Folders that appear whole or not at all, however many threads and processes want them. */
final class Folders {
    private static final String UNFINISHED = ".part";
    static final String LOCK = ".lock";

    /** File locks belong to the process, so its threads queue here first. */
    private static final Map<Path, ReentrantLock> THREAD_LOCKS = new ConcurrentHashMap<>();

    interface Filler {
        void fill(Path folder) throws IOException;
    }

    private Folders() {}

    /** Makes the folder unless it exists. One folder is built at a time under the same parent. */
    static void ensure(Path folder, Filler filler) {
        if (Files.isDirectory(folder)) {
            return;
        }
        locked(folder.toAbsolutePath().resolve("..").normalize(), parent -> {
            if (Files.isDirectory(folder)) {
                return;
            }
            for (Path left : children(parent)) {
                if (left.toString().endsWith(UNFINISHED)) {
                    delete(left);
                }
            }
            Path unfinished = Files.createDirectory(parent.resolve(folder.getFileName() + UNFINISHED));
            try {
                filler.fill(unfinished);
                // GraphHopper's reader takes an interrupt for the end of the file.
                Interruption.check();
                Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(unfinished);
            }
        });
    }

    /** Works in a folder, which is made if need be, while nobody builds in it. */
    static void locked(Path folder, Filler work) {
        try {
            Path real = Files.createDirectories(folder).toRealPath();
            ReentrantLock threads = THREAD_LOCKS.computeIfAbsent(real, path -> new ReentrantLock());
            threads.lockInterruptibly();
            try (FileChannel processes = FileChannel.open(real.resolve(LOCK), CREATE, WRITE)) {
                processes.lock();
                work.fill(real);
            } finally {
                threads.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Interruption.check();
        } catch (IOException e) {
            Interruption.check();
            throw new UncheckedIOException("Cannot write in " + folder + ": " + e.getMessage(), e);
        }
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** Deletes a file or a whole folder, if it is there. Links are not followed. */
    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }
}
