package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One Roost to a data folder. The operating system drops the lock however the process ends. */
final class FolderLock implements AutoCloseable {
    // Closing any channel on a file drops the process's lock on it, so a second attempt must not open one.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Locks the folder, creating it first if need be. */
    static FolderLock take(Path dataDir) {
        return takeIfFree(dataDir)
                .orElseThrow(() -> new BadInputException("Another Roost is using the data folder " + dataDir.normalize()
                        + ". Stop it, or give this one a folder of its own with --data."));
    }

    static Optional<FolderLock> takeIfFree(Path dataDir) {
        try {
            if (!Files.isDirectory(dataDir)) {
                Files.createDirectories(dataDir);
                Files.setPosixFilePermissions(dataDir, OwnerOnly.FOLDER);
            }
            return lock(dataDir.toRealPath());
        } catch (FileAlreadyExistsException e) {
            throw unusable(dataDir, e.getFile() + " is not a folder", e);
        } catch (AccessDeniedException e) {
            throw unusable(dataDir, "you may not write to " + e.getFile(), e);
        } catch (IOException e) {
            throw unusable(dataDir, String.valueOf(e.getMessage()), e);
        }
    }

    private static synchronized Optional<FolderLock> lock(Path folder) throws IOException {
        if (!HELD.contains(folder)) {
            FileChannel channel =
                    FileChannel.open(folder.resolve("roost.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                HELD.add(folder);
                return Optional.of(new FolderLock(folder, channel));
            }
            channel.close();
        }
        return Optional.empty();
    }

    private static BadInputException unusable(Path dataDir, String reason, IOException cause) {
        return new BadInputException(
                "Cannot use " + dataDir + " as the data folder: " + reason + ". Choose another with --data.", cause);
    }

    Path folder() {
        return folder;
    }

    @Override
    public synchronized void close() {
        if (channel.isOpen()) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                HELD.remove(folder);
            }
        }
    }
}
