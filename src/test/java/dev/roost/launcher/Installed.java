package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A start script, and the folder in which a user runs its commands, all on the same data. */
record Installed(Path script, Path folder) {
    static final Path LAUNCHER = Path.of("roost").toAbsolutePath();

    /** With the default command, and no options but a free port. */
    RoostProcess serve() throws IOException {
        return start("", "--port", "0");
    }

    /** What the command prints. It must succeed. */
    String run(String... arguments) throws IOException {
        return runGiven("", arguments);
    }

    String runGiven(String input, String... arguments) throws IOException {
        try (RoostProcess command = start(input, arguments)) {
            int status = command.awaitExit();
            String printed = Files.readString(command.out());
            assertThat(status).as(printed + Files.readString(command.err())).isZero();
            return printed.strip();
        }
    }

    private RoostProcess start(String input, String... arguments) throws IOException {
        Path own = Files.createTempDirectory(folder, "process");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectInput(Files.writeString(own.resolve("in"), input).toFile())
                .redirectOutput(own.resolve("out").toFile())
                .redirectError(own.resolve("err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "ROOST_DATABASE_URL", "",
                        "ROOST_DATA", folder.resolve("data").toString(),
                        "ROOST_INSTALL", "no",
                        "ROOST_SEARCH_SECONDS", "0.1",
                        "ROOST_JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
        return new RoostProcess(builder.start(), own.resolve("out"), own.resolve("err"));
    }
}
