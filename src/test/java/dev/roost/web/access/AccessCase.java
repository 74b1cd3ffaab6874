package dev.roost.web.access;

import static org.hamcrest.Matchers.containsString;

import dev.roost.testing.Team;
import dev.roost.web.http.Site;
import io.quarkus.test.junit.QuarkusMock;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.AfterEach;

/** What the tests of access share. */
abstract class AccessCase {
    static final Map<String, String> NOBODY = Map.of();
    static final Duration PATIENCE = Duration.ofSeconds(60);
    static final String SCENARIO = """
            {"name": "Guarded", "base": [-64, -31], "parking": [{"id": "p1", "at": [-64, -31]}],
             "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15},
             "tasks": [{"id": "t1", "at": [-64, -30.99]}]}""";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @AfterEach
    void leaveTheServerOpen() {
        Team.disband();
    }

    /** Sends the path just as it is written, and returns once the head of the answer has come. */
    static HttpResponse<InputStream> send(String method, String path, Map<String, String> headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + path))
                .timeout(PATIENCE)
                .method(method, HttpRequest.BodyPublishers.noBody());
        headers.forEach(request::header);
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    static String newMission(Map<String, String> caller) {
        return Team.json(caller, SCENARIO)
                .post("/api/missions")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    static void assertProblem(Response answer, int status, String detail) {
        answer.then().statusCode(status).contentType("application/problem+json").body("detail", containsString(detail));
    }

    static void assertStatus(Map<String, String> caller, String path, int status) {
        Team.as(caller).get(path).then().statusCode(status);
    }

    static Config environment(Map<String, String> variables) {
        return new SmallRyeConfigBuilder()
                .withDefaultValue("quarkus.http.host", "127.0.0.1")
                .withSources(new EnvConfigSource(variables, EnvConfigSource.ORDINAL))
                .build();
    }

    /** Until the test ends, the server acts as if it had been started with these variables. */
    static void reachedAs(Map<String, String> variables) throws UnknownHostException {
        QuarkusMock.installMockForType(new Site(environment(variables)), Site.class);
    }
}
