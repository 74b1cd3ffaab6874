package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A real start script, run in a folder as a user would run it. Closing stops whatever still runs. */
final class Installed implements AutoCloseable {
    static final Path LAUNCHER = Path.of("roost").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path script;
    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    record Started(Process process, Path out, Path err) {
        URI awaitAddress() throws IOException {
            await().atMost(PATIENCE)
                    .until(() -> !process.isAlive() || Files.readString(out).endsWith("\n"));
            assertThat(out).as(Files.readString(err)).content().matches("Roost is ready at http://127.0.0.1:\\d+/\n");
            return URI.create(
                    Files.readString(out).replace("Roost is ready at", "").strip());
        }

        int awaitExit() {
            await().atMost(PATIENCE).until(() -> !process.isAlive());
            return process.exitValue();
        }

        /** What it printed, once it has succeeded. */
        String output() throws IOException {
            int status = awaitExit();
            assertThat(status).as(Files.readString(out) + Files.readString(err)).isZero();
            return Files.readString(out).strip();
        }

        Started given(String input) throws IOException {
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(StandardCharsets.UTF_8));
            }
            return this;
        }
    }

    Installed(Path script, Path folder) {
        this.script = script;
        this.folder = folder;
    }

    Started start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, script.toString());
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("ROOST_DATABASE_URL");
        builder.environment().put("ROOST_INSTALL", "no");
        builder.environment().put("ROOST_DATA", folder.resolve("data").toString());
        builder.environment().put("ROOST_SEARCH_SECONDS", "0.1");
        // These processes end too soon for the optimising compiler to pay.
        builder.environment().put("ROOST_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        started.add(process);
        return new Started(process, out, err);
    }

    @Override
    public void close() {
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }
}
