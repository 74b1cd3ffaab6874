package dev.roost.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party data that the repository does not hold. A test that asks for a missing file is skipped. */
public final class SharedData {
    private SharedData() {}

    public static Path path(String relative) {
        Path file = Path.of(System.getenv().getOrDefault("ROOST_TEST_DATA", "../shared"), relative);
        assumeTrue(Files.exists(file), () -> "Skipped: " + file + " is absent. Set ROOST_TEST_DATA to its folder.");
        return file.toAbsolutePath().normalize();
    }

    public static byte[] bytes(String relative) {
        try {
            return Files.readAllBytes(path(relative));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
