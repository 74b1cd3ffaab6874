package dev.roost.missions.regions;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Holds files on their way to or from the database. They stay in the data folder, since temporary folders are often small. */
@ApplicationScoped
public class Staging {
    private static final Logger LOG = Logger.getLogger(Staging.class);

    private final Path root;

    Staging(@ConfigProperty(name = "roost.data") Path data) {
        root = data.resolve("staging");
    }

    void discardLeftovers(@Observes StartupEvent event) {
        if (Files.exists(root)) {
            discard(root);
        }
    }

    /** Work with files. */
    @FunctionalInterface
    public interface Work<T> {
        T in(Path folder) throws IOException;
    }

    /** Lends an empty folder, which is deleted afterwards. */
    public <T> T withFolder(Work<T> work) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(root), "work");
            try {
                return work.in(folder);
            } finally {
                discard(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void discard(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            LOG.warnf("%s cannot be deleted: %s", folder, e);
        }
    }
}
