package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** A client of a server in another process. Every request must succeed. */
record Visitor(URI server, Map<String, String> headers) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Visitor withToken(URI server, String token) {
        return new Visitor(server, Map.of("Authorization", "Bearer " + token));
    }

    /** Returns the account's role. */
    static String logIn(URI server, String name, String password) throws IOException {
        String credentials = JSON.writeValueAsString(Map.of("name", name, "password", password));
        return new Visitor(server, Map.of())
                .post("/api/session", credentials)
                .get("role")
                .asText();
    }

    Visitor with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Visitor(server, more);
    }

    String text(String path) {
        return succeed(HttpRequest.newBuilder(server.resolve(path)));
    }

    JsonNode get(String path) throws IOException {
        return JSON.readTree(text(path));
    }

    JsonNode until(String path, Predicate<JsonNode> condition) {
        return await().atMost(Duration.ofMinutes(2)).until(() -> get(path), condition);
    }

    /** The mission's summary, once its plan has taken in every change. */
    JsonNode planned(String mission) {
        return until(mission, summary -> summary.at("/planning/state").asText().equals("idle"));
    }

    JsonNode post(String path, String json) throws IOException {
        return send("POST", path, json);
    }

    JsonNode send(String method, String path, String json) throws IOException {
        return JSON.readTree(succeed(HttpRequest.newBuilder(server.resolve(path))
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(json))));
    }

    void upload(String path, String name, byte[] content) {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        form.writeBytes(
                ("--boundary\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        form.writeBytes(content);
        form.writeBytes("\r\n--boundary--\r\n".getBytes(StandardCharsets.UTF_8));
        succeed(HttpRequest.newBuilder(server.resolve(path))
                .header("Content-Type", "multipart/form-data; boundary=boundary")
                .POST(BodyPublishers.ofByteArray(form.toByteArray())));
    }

    private String succeed(HttpRequest.Builder request) {
        headers.forEach(request::header);
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(response.statusCode())
                .as("%s: %s", response.uri(), response.body())
                .isBetween(200, 299);
        return response.body();
    }
}
