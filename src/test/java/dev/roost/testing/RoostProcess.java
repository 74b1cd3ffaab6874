package dev.roost.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real Roost, started by the launcher as a user would start it. */
public record RoostProcess(Process process, Path out, Path err) implements AutoCloseable {
    /** The first start builds the application. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** Starts {@code roost serve} on a free port, in a folder that also takes its output. */
    public static RoostProcess serve(Path folder, Map<String, String> environment, String... options)
            throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Path.of("roost").toAbsolutePath().toString(), "serve", "--port", "0"));
        command.addAll(List.of(options));
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("ROOST_DATABASE_URL");
        builder.environment().put("ROOST_INSTALL", "no");
        // It lives too briefly for the optimising compiler to pay.
        builder.environment().put("ROOST_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().putAll(environment);
        return new RoostProcess(builder.start(), out, err);
    }

    public URI awaitAddress() throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(out).endsWith("\n"));
        assertThat(out).as(Files.readString(err)).content().matches("Roost is ready at http://127.0.0.1:\\d+/\n");
        return URI.create(Files.readString(out).replace("Roost is ready at", "").strip());
    }

    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** With SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
