package dev.roost.cli.link;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A field run's API. Any failure but a {@link RefusedException} is one of the connection. */
public final class RunClient {
    private static final Pattern MISSION =
            Pattern.compile("(https?://[^?#]+?)(?:/api)?/missions/([\\w-]+)(?:/[^?#]*)?(?:\\?[^#]*)?(?:#.*)?");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String mission;
    private final @Nullable String token;

    /** The server understood a request, and will not have it. */
    static final class RefusedException extends IOException {
        private static final long serialVersionUID = 1L;

        final int status;

        RefusedException(int status, String detail) {
            super(detail);
            this.status = status;
        }

        /** Anything else may come from a proxy or from the log-in, and be put right. */
        boolean isAboutTheRequest() {
            return status == 400 || status == 409;
        }
    }

    public RunClient(String url, @Nullable String token) {
        Matcher parts = MISSION.matcher(url.strip());
        this.mission = parts.matches() ? parts.group(1) + "/api/missions/" + parts.group(2) : "";
        this.token = token;
        if (token != null && !token.matches("[!-~]+")) {
            throw new BadInputException("the token is one word, as `roost token add` prints it");
        }
        try {
            request("").build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "\"" + url + "\" is not a mission's address, such as https://roost.example/missions/ID", e);
        }
    }

    byte[] bytes(String path) throws IOException {
        return send(request(path));
    }

    JsonNode get(String path) throws IOException {
        return json(bytes(path));
    }

    JsonNode delete(String path) throws IOException {
        return json(send(request(path).DELETE()));
    }

    JsonNode post(String path, JsonNode body) throws IOException {
        return json(send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)))));
    }

    /** Dates a report or a reading by this machine's clock, in such a way that its error does not matter. */
    static ObjectNode dated(ObjectNode body, Instant time) {
        return body.put("time", time.toString()).put("sentAt", Instant.now().toString());
    }

    static String cause(IOException e) {
        return e.getMessage() == null ? "no connection" : e.getMessage();
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(mission + path))
                .timeout(PATIENCE)
                .header("Accept", "application/json")
                .header("Roost-Actor", "link");
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    private byte[] send(HttpRequest.Builder request) throws IOException {
        // A request's own timeout ends with the headers, and a connection may die during the body.
        CompletableFuture<HttpResponse<byte[]>> answer =
                http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return body(answer.get(4 * PATIENCE.toSeconds(), TimeUnit.SECONDS));
        } catch (ExecutionException e) {
            throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
        } catch (TimeoutException e) {
            answer.cancel(true);
            throw new IOException("no answer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private static byte[] body(HttpResponse<byte[]> response) throws IOException {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        if (!response.headers().firstValue("Content-Type").orElse("").contains("problem+json")) {
            throw new IOException("the answer is HTTP " + status
                    + response.headers()
                            .firstValue("Location")
                            .map(to -> ", to " + to)
                            .orElse(""));
        }
        String detail = json(response.body()).path("detail").asText("HTTP " + status);
        throw status >= 500 || status == 429 ? new IOException(detail) : new RefusedException(status, detail);
    }

    private static JsonNode json(byte[] body) throws IOException {
        try {
            return Json.MAPPER.readTree(body);
        } catch (JsonProcessingException e) {
            throw new IOException("the answer is not Roost's; a Wi-Fi network may want a log-in", e);
        }
    }
}
