package dev.roost.testing;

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
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The API of a server in another process. */
public record Remote(URI address, Map<String, String> headers) {
    public static final Duration PATIENCE = Duration.ofSeconds(120);
    public static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Remote of(RoostProcess roost) throws IOException {
        return new Remote(roost.awaitAddress(), Map.of());
    }

    public Remote with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Remote(address, more);
    }

    public Remote withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** Returns the account's role. */
    public String logIn(String name, String password) {
        String credentials = Json.MAPPER
                .valueToTree(Map.of("name", name, "password", password))
                .toString();
        return new Remote(address, Map.of())
                .post("/api/session", credentials)
                .get("role")
                .asText();
    }

    public HttpRequest.Builder request(String method, String path, String json) {
        return to(path).header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json));
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public int status(String method, String path) {
        return send(request(method, path, "")).statusCode();
    }

    /** The answer to a request that must succeed. */
    public String text(String method, String path, String json) {
        HttpResponse<String> response = send(request(method, path, json));
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.body())
                .isBetween(200, 204);
        return response.body();
    }

    public String text(String path) {
        return text("GET", path, "");
    }

    public JsonNode get(String path) {
        return Json.parse(text(path)).node();
    }

    public JsonNode post(String path, String json) {
        return Json.parse(text("POST", path, json)).node();
    }

    public void upload(String path, String fileName, byte[] content) {
        String head = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName + "\"\r\n\r\n";
        List<byte[]> parts = List.of(
                head.getBytes(StandardCharsets.UTF_8), content, "\r\n--cut--\r\n".getBytes(StandardCharsets.UTF_8));
        HttpResponse<String> response = send(to(path).header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofByteArrays(parts)));
        assertThat(response.statusCode()).as(response.body()).isBetween(201, 202);
    }

    /** Returns the new mission's path. */
    public String create(String scenario) {
        return "/api/missions/" + post("/api/missions", scenario).get("id").asText();
    }

    public String create(Scenario scenario) {
        return create(ScenarioWriter.toJson(scenario).toString());
    }

    public JsonNode until(String path, Predicate<JsonNode> condition) {
        return await().atMost(PATIENCE).until(() -> get(path), condition);
    }

    public JsonNode until(String path, String pointer, String value) {
        return until(path, json -> json.at(pointer).asText().equals(value));
    }

    /** Waits until planning has ended well. */
    public void planned(String mission) {
        JsonNode summary =
                until(mission, json -> !json.at("/planning/state").asText().equals("working"));
        assertThat(summary.get("planning").toString()).isEqualTo("{\"state\":\"idle\"}");
    }

    /** The plan once planning has ended. It must account for every task, and obey the scenario. */
    public Plan checkedPlan(String mission) {
        planned(mission);
        Plan plan = PlanReader.read(Json.bytes(get(mission + "/plan")));
        assertThat(PlanChecker.violations(scenario(mission), plan, PlanChecker.Scope.FLOWN))
                .isEmpty();
        return plan;
    }

    public Scenario scenario(String mission) {
        return ScenarioReader.read(Json.bytes(get(mission + "/scenario")));
    }

    /** The sum of the series whose name and labels begin so. */
    public double metric(String prefix) {
        return Stream.of(send(to("/q/metrics")).body().split("\n"))
                .filter(line -> line.startsWith(prefix))
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("no metric " + prefix));
    }

    private HttpRequest.Builder to(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
        headers.forEach(request::header);
        return request;
    }
}
