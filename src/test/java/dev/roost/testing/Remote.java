package dev.roost.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The API of a server in another process. */
record Remote(URI address) {
    static final Duration PATIENCE = Duration.ofSeconds(120);
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Remote of(RoostProcess roost) throws IOException {
        return new Remote(roost.awaitAddress());
    }

    HttpRequest.Builder request(String method, String path, String json) {
        return HttpRequest.newBuilder(address.resolve(path))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    int status(String method, String path) {
        return send(request(method, path, "")).statusCode();
    }

    /** The answer to a request that must succeed. */
    String text(String method, String path, String json) {
        HttpResponse<String> response = send(request(method, path, json));
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.body())
                .isBetween(200, 204);
        return response.body();
    }

    JsonNode get(String path) {
        return Json.parse(text("GET", path, "")).node();
    }

    JsonNode post(String path, String json) {
        return Json.parse(text("POST", path, json)).node();
    }

    void upload(String path, String fileName, byte[] content) {
        String head = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName + "\"\r\n\r\n";
        List<byte[]> parts = List.of(
                head.getBytes(StandardCharsets.UTF_8), content, "\r\n--cut--\r\n".getBytes(StandardCharsets.UTF_8));
        HttpResponse<String> response = send(HttpRequest.newBuilder(address.resolve(path))
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofByteArrays(parts)));
        assertThat(response.statusCode()).as(response.body()).isBetween(201, 202);
    }

    /** Returns the new mission's path. */
    String create(String scenario) {
        return "/api/missions/" + post("/api/missions", scenario).get("id").asText();
    }

    String create(Scenario scenario) {
        return create(ScenarioWriter.toJson(scenario).toString());
    }

    JsonNode until(String path, Predicate<JsonNode> condition) {
        return await().atMost(PATIENCE).until(() -> get(path), condition);
    }

    JsonNode until(String path, String pointer, String value) {
        return until(path, json -> json.at(pointer).asText().equals(value));
    }

    /** The plan once planning has ended well. It must account for every task, and obey the scenario. */
    Plan checkedPlan(String mission) {
        JsonNode summary =
                until(mission, json -> !json.at("/planning/state").asText().equals("working"));
        assertThat(summary.get("planning").toString()).isEqualTo("{\"state\":\"idle\"}");
        Plan plan = PlanReader.read(Json.bytes(get(mission + "/plan")));
        assertThat(PlanChecker.violations(scenario(mission), plan, PlanChecker.Scope.FLOWN))
                .isEmpty();
        return plan;
    }

    Scenario scenario(String mission) {
        return ScenarioReader.read(Json.bytes(get(mission + "/scenario")));
    }

    /** The sum of the series whose name and labels begin so. */
    double metric(String prefix) {
        return Stream.of(send(HttpRequest.newBuilder(address.resolve("/q/metrics")))
                        .body()
                        .split("\n"))
                .filter(line -> line.startsWith(prefix))
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("no metric " + prefix));
    }
}
