package dev.roost.web.api;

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

/** Holds OSM files until they are imported. They stay in the data folder, since temporary folders are often small. */
@ApplicationScoped
class Staging {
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

    Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(root), "import");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path move(Path from, Path to) {
        try {
            return Files.move(from, to);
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
