package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import dev.roost.formats.FileLimits;
import dev.roost.fuzz.Samples;
import dev.roost.missions.store.Sql;
import dev.roost.model.Limit;
import dev.roost.model.Maximum;
import dev.roost.testing.Bulk;
import dev.roost.testing.Zips;
import dev.roost.web.http.RequestLimits;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsApiTest {
    @Inject
    CurrentVertxRequest request;

    private String mission;

    @BeforeEach
    void create() {
        mission = Api.earthMission("Limits", -63, -31);
    }

    @AfterEach
    void delete() {
        given().delete(mission);
    }

    @Test
    void everyWayOfAddingTasksStopsAtTheLimitAndAddsNone() {
        Runs.post(mission + "/start", "{\"speed\": 1}");
        QuarkusTransaction.requiringNew()
                .run(() -> Sql.update(
                        "update mission set task_count = ? where id = ?", Limit.TASKS.most() - 1, Api.id(mission)));
        byte[] csv = Samples.utf8("lat,lon\n-31.001,-63\n-31.002,-63");

        assertPast(Limit.TASKS.maximum(), post("/tasks", "[{\"at\": [-63, -31]}, {\"at\": [-63, -31]}]"));
        assertPast(
                Limit.TASKS.maximum(), given().multiPart("file", "a.csv", csv).post(mission + "/tasks"));
        assertPast(
                Limit.TASKS.maximum(),
                post("/tasks/drawn", "{\"line\": [[-63, -31], [-63, -31.01]], \"spacingM\": 99}"));
        assertPast(Limit.TASKS.maximum(), post("/tasks/random", "{\"count\": 1, \"batches\": 2}"));
        post("/tasks", "[{\"id\": \"last\", \"at\": [-63, -31]}]").then().statusCode(201);
        assertPast(Limit.TASKS.maximum(), post("/tasks", "[{\"at\": [-63, -31]}]"));
        assertThat(Api.taskIds(mission)).containsExactly("t1", "last");
    }

    @Test
    void aRefusalNamesItsLimit() {
        assertPast(RequestLimits.SEARCH_SECONDS, post("/search", "{\"seconds\": 600.5}"));
        assertPast(RequestLimits.COMPARISON_SECONDS, post("/compare", "{\"seconds\": 1e308}"));
        assertPast(RequestLimits.RANDOM_TASKS, post("/tasks/random", "{\"count\": 10001}"));
        assertPast(RequestLimits.RANDOM_BATCHES, post("/tasks/random", "{\"batches\": 101}"));
        assertPast(RequestLimits.READINGS, post("/telemetry", "[" + Bulk.joined(1001, i -> "{}") + "]"));
        assertPast(FileLimits.JSON_DEPTH, post("/tasks", "[".repeat(65)));
        assertProblem(
                given().multiPart("file", "a.csv", new byte[9])
                        .multiPart("crs", "x".repeat(2049))
                        .post(mission + "/tasks"),
                413,
                RequestLimits.FORM_FIELD.what());
    }

    @Test
    void zonesCountTogetherWithThoseThatAreThere() {
        int most = Limit.ZONES.most();
        String zones = Bulk.joined(
                most,
                i -> Bulk.zone(
                        i,
                        "[%1$s,50],[%1$s,50.1],[%1$s1,50]"
                                .formatted(i / 100 + "." + (100 + i % 100 + "").substring(1))));
        post("/zones", "[" + zones + "]").then().statusCode(201);

        assertPast(Limit.ZONES.maximum(), post("/zones", "[{\"at\": [9, 9], \"radiusM\": 9}]"));
        assertThat(Api.get(mission + "/zones").get("items")).hasSize(most);
    }

    @Test
    void requestsThatEachNeedAllTheMemoryTakeTurnsAndGiveItBack() throws IOException {
        byte[] sound = Zips.of(Map.of("a.csv", Samples.utf8("lat,lon\n-31.001,-63")));
        byte[] unsound = Zips.of(Map.of("a.csv", new byte[1]));

        assertThat(Api.together(
                        6,
                        i -> given().multiPart("file", "a.zip", i % 2 == 0 ? sound : unsound)
                                .post(mission + "/tasks/preview")
                                .statusCode()))
                .containsExactly(200, 400, 200, 400, 200, 400);
    }

    @Test
    void aFormOfUndeclaredLengthIsRefusedBeforeItEnds() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", RestAssured.port)) {
            socket.setSoTimeout((int) Api.PATIENCE.toMillis());
            OutputStream out = socket.getOutputStream();
            out.write(Samples.utf8(
                    "POST " + mission + "/tasks HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n"
                            + "Content-Type: multipart/form-data; boundary=x\r\n\r\n7fffffff\r\n"));
            out.write(new byte[(int) RequestLimits.BODY_MIB.bytes() + 100_000]);

            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .endsWith("413");
        }
    }

    @Test
    void aFormOfTooManyPartsIsTheClientsFault() {
        String form = "--x\r\nContent-Disposition: form-data; name=a\r\n\r\nb\r\n".repeat(1001) + "--x--\r\n";
        HttpRequest post = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + RestAssured.port + mission + "/tasks"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();

        assertThat(HttpClient.newHttpClient()
                        .sendAsync(post, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .contains("\"status\":400", "limit of 1000");
    }

    @Test
    void aStreamPastTheLimitIsRefusedUntilAClientGoes() throws Exception {
        MeterRegistry meters = new SimpleMeterRegistry();
        EventStreams two = new EventStreams(Duration.ofHours(1), OptionalInt.of(2), request, meters);
        given().get("/q/metrics").then().body(containsString("roost_streams_open"));
        QuarkusMock.installMockForType(two, EventStreams.class);

        try (EventClient first = new EventClient(mission + "/events");
                EventClient second = new EventClient("/api/regions/events")) {
            first.until("planning", "");
            second.until("regions", "");
            Response third = given().accept("text/event-stream").get(mission + "/events");
            assertProblem(third, 429, "limit of 2 " + RequestLimits.STREAMS.what());
            assertThat(third.header("Retry-After")).isNotBlank();
            assertThat(meters.get("roost.streams.open").gauge().value()).isEqualTo(2);
        }
        await().until(() -> meters.get("roost.streams.open").gauge().value() == 0);
        try (EventClient next = new EventClient(mission + "/events")) {
            next.until("planning", "");
        }
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        given().put("/api/missions").then().statusCode(405).header("Allow", "GET, HEAD, POST");
        given().put(mission).then().statusCode(405).header("Allow", "DELETE, GET, HEAD, PATCH");
    }

    private Response post(String path, String body) {
        return json(body).post(mission + path);
    }

    private static void assertPast(Maximum limit, Response answer) {
        assertProblem(answer, 400, limit.refusal(limit.most()));
    }
}
