package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, the packaged application and its private database, as a user starts and stops them. */
class ServeTest {

    private static final String DATA = "crew's ${data}";

    @TempDir
    Path folder;

    private final List<RoostProcess> started = new ArrayList<>();

    @Test
    void startsRefusesATwinSurvivesAKillAndStopsItsDatabase() throws IOException {
        RoostProcess first = serve();
        String missions = get(first.awaitAddress().resolve("api/missions"));
        String id = missions.replaceFirst("(?s).*?(\"id\":[^,]+),.*", "$1");
        assertThat(id).startsWith("\"id\"");

        for (String malformed : List.of("/api/%zz", "/static/%", "/api/missions?q=%zz", "/api/missions/{a}")) {
            assertThat(sendRaw(first.awaitAddress(), malformed))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json");
        }

        RoostProcess twin = serve();
        assertThat(twin.awaitExit()).isEqualTo(2);
        assertThat(twin.err()).content().contains("Another Roost").doesNotContain("\tat ");

        first.kill();
        RoostProcess second = serve();
        assertThat(get(second.awaitAddress().resolve("api/missions"))).contains(id);

        Path pidFile = folder.resolve(DATA).resolve("database/postmaster.pid");
        assertThat(pidFile).exists();
        second.close();
        assertThat(pidFile).doesNotExist();
        assertThat(first.err()).content().doesNotContain("WARN", "ERROR");
        assertThat(second.err()).content().doesNotContain("WARN", "ERROR", "\tat ");
    }

    @Test
    void aFileThatIsNoMapGetsAPlainMessageAndLeavesNoDatabaseRunning() throws IOException {
        Files.writeString(folder.resolve("notes, old.osm.pbf"), "not a map");
        RoostProcess roost = serve("--osm", "notes, old.osm.pbf");
        assertThat(roost.awaitExit()).isEqualTo(2);
        assertThat(roost.err()).content().contains("notes, old.osm.pbf").doesNotContain("WARN", "\tat ");
        assertThat(folder.resolve(DATA).resolve("database/postmaster.pid")).doesNotExist();
    }

    @AfterEach
    void stopAll() {
        started.forEach(RoostProcess::close);
    }

    private RoostProcess serve(String... options) throws IOException {
        String[] all =
                Stream.concat(Stream.of("--data", DATA), Stream.of(options)).toArray(String[]::new);
        RoostProcess roost = RoostProcess.serve(folder, Map.of(), all);
        started.add(roost);
        return roost;
    }

    private static String sendRaw(URI server, String target) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String request = "GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String get(URI address) throws IOException {
        try (var body = address.toURL().openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
