package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.fuzz.Samples;
import dev.roost.testing.RoostProcess;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A real server with a heap of 512 MiB, and a client that times it. */
final class SmallServer implements AutoCloseable {
    record Answer(int status, byte[] body, double seconds) {
        JsonNode json() {
            assertThat(status).as(this::toString).isLessThan(300);
            return Json.parse(body).node();
        }

        @Override
        public String toString() {
            String told = status < 300
                    ? body.length / 1000 + " kB"
                    : new String(body, StandardCharsets.UTF_8).replaceFirst(".*\"detail\":", "");
            return "%d in %.2f s, %.110s".formatted(status, seconds, told);
        }
    }

    final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    final URI address;
    private final RoostProcess roost;
    private final Path gcLog;

    SmallServer(Path folder) throws IOException {
        gcLog = folder.resolve("gc.log");
        roost = RoostProcess.serve(
                folder, Map.of("ROOST_JAVA_OPTS", "-Xmx512m -Xlog:gc:file=" + gcLog), "--data", "data");
        address = roost.awaitAddress();
    }

    Answer get(String path) {
        return send(HttpRequest.newBuilder(address.resolve(path)));
    }

    Answer delete(String path) {
        return send(HttpRequest.newBuilder(address.resolve(path)).DELETE());
    }

    Answer post(String path, String json) {
        return post(path, Samples.utf8(json));
    }

    /** Like an upload, it declares no length. */
    Answer post(String path, byte[] json) {
        return post(path, "application/json", List.of(json));
    }

    Answer upload(String path, byte[] file) {
        byte[] head = Samples.utf8("--edge\r\nContent-Disposition: form-data; name=file; filename=f\r\n\r\n");
        return post(path, "multipart/form-data; boundary=edge", List.of(head, file, Samples.utf8("\r\n--edge--\r\n")));
    }

    /** Returns the seconds until the mission's plan is up to date. */
    double awaitPlan(String mission) {
        long start = System.nanoTime();
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(50))
                .until(() -> {
                    JsonNode summary = get(mission).json();
                    assertThat(summary.at("/planning/detail").asText()).isEmpty();
                    return summary.at("/plan/revision").equals(summary.get("revision"));
                });
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() throws IOException {
        roost.close();
        int mostMib = Pattern.compile("Pause Full.*->(\\d+)M")
                .matcher(Files.readString(gcLog))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
        System.out.println("The most in use after a full collection: " + mostMib + " MiB");
        assertThat(roost.err()).content().doesNotContain("OutOfMemory", "ERROR");
    }

    private Answer post(String path, String type, List<byte[]> parts) {
        return send(HttpRequest.newBuilder(address.resolve(path))
                .header("Content-Type", type)
                .POST(BodyPublishers.concat(parts.stream()
                        .map(part -> BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(part)))
                        .toArray(HttpRequest.BodyPublisher[]::new))));
    }

    private Answer send(HttpRequest.Builder request) {
        long start = System.nanoTime();
        HttpResponse<byte[]> answer = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(answer.statusCode(), answer.body(), (System.nanoTime() - start) / 1e9);
    }
}
