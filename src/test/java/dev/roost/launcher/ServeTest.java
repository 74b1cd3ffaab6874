package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, the packaged application and its private database, as a user starts and stops them. */
class ServeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final String DATA = "crew's ${data}";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    private record Roost(Process process, Path out, Path err) {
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
    }

    @Test
    void startsRefusesATwinSurvivesAKillAndStopsItsDatabase() throws IOException {
        Roost first = serve();
        String missions = get(first.awaitAddress().resolve("api/missions"));
        String id = missions.replaceFirst("(?s).*?(\"id\":[^,]+),.*", "$1");
        assertThat(id).startsWith("\"id\"");

        Roost twin = serve();
        assertThat(twin.awaitExit()).isEqualTo(2);
        assertThat(twin.err()).content().contains("Another Roost").doesNotContain("\tat ");

        first.process().destroyForcibly();
        first.awaitExit();
        Roost second = serve();
        assertThat(get(second.awaitAddress().resolve("api/missions"))).contains(id);

        Path pidFile = folder.resolve(DATA).resolve("database/postmaster.pid");
        assertThat(pidFile).exists();
        second.process().destroy();
        second.awaitExit();
        assertThat(pidFile).doesNotExist();
        assertThat(first.err()).content().doesNotContain("WARN", "ERROR");
        assertThat(second.err()).content().doesNotContain("WARN", "ERROR", "\tat ");
    }

    @Test
    void aFileThatIsNoMapGetsAPlainMessageAndLeavesNoDatabaseRunning() throws IOException {
        Files.writeString(folder.resolve("notes, old.osm.pbf"), "not a map");
        Roost roost = serve("--osm", "notes, old.osm.pbf");
        assertThat(roost.awaitExit()).isEqualTo(2);
        assertThat(roost.err()).content().contains("notes, old.osm.pbf").doesNotContain("WARN", "\tat ");
        assertThat(folder.resolve(DATA).resolve("database/postmaster.pid")).doesNotExist();
    }

    @AfterEach
    void stopAll() {
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }

    private Roost serve(String... options) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Path.of("roost").toAbsolutePath().toString(), "serve"));
        command.addAll(List.of("--port", "0", "--data", DATA));
        command.addAll(List.of(options));
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("ROOST_DATABASE_URL");
        builder.environment().put("ROOST_INSTALL", "no");
        Process process = builder.start();
        started.add(process);
        return new Roost(process, out, err);
    }

    private static String get(URI address) throws IOException {
        try (var body = address.toURL().openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
