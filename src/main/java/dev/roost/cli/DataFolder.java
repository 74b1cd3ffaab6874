package dev.roost.cli;

import java.nio.file.Path;
import java.util.Map;

/** Where Roost keeps its database and regions unless {@code --data} says otherwise. */
final class DataFolder {
    private DataFolder() {}

    static Path byDefault() {
        return byDefault(System.getenv(), System.getProperty("os.name"));
    }

    static Path byDefault(Map<String, String> environment, String osName) {
        String chosen = environment.getOrDefault("ROOST_DATA", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String home = environment.getOrDefault("HOME", "");
        Path homeFolder = Path.of(home.isBlank() ? System.getProperty("user.home") : home);
        if (osName.startsWith("Mac")) {
            return homeFolder.resolve("Library/Application Support/Roost");
        }
        // The XDG specification has a relative path ignored.
        Path shared = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        return (shared.isAbsolute() ? shared : homeFolder.resolve(".local/share")).resolve("roost");
    }
}
