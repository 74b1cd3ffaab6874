package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class HttpRulesTest {
    @Test
    void everyErrorIsAProblemDocument() {
        assertProblem(given().get("/api/nothing"), 404, "/api/nothing");
        assertProblem(given().get("/api/missions/42"), 404, "no mission 42");
        assertProblem(given().put("/api/missions"), 405, "PUT");
        assertProblem(given().accept("image/png").get("/api/missions"), 406, "image/png");
        assertProblem(given().contentType("text/plain").body("{}").post("/api/missions"), 415, "text/plain");
        assertProblem(json("{\n \"name\": oops}").post("/api/missions"), 400, "line 2");
        assertProblem(json("").post("/api/missions"), 400, "no body");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /api/missions?q=%00   | Accept: */*                                 | 400
            POST /api/missions        | Content-Length: 70000000                    | 413
            POST /api/regions         | Content-Type: multipart/form-data           | 400
            POST /api/missions        | Content-Type: nonsense                      | 415
            """)
    void soIsARequestThatNoClientLibraryWouldSend(String line, String header, int status) throws IOException {
        String answer = send(line + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + header + "\r\n\r\n");

        assertThat(answer).startsWith("HTTP/1.1 " + status).contains("application/problem+json", "\"detail\"");
    }

    @Test
    void aFormWithoutAProperFileIsTheClientsFault() throws IOException {
        String cutShort = "--x\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\nlon,l";
        for (String path : List.of("/api/regions", Api.earthMission("Forms", -63, -30) + "/tasks")) {
            assertProblem(given().multiPart("file", "text").post(path), 400, "no file");
            for (String body : List.of("junk", cutShort)) {
                assertThat(sendForm(path, body)).startsWith("HTTP/1.1 400").contains("application/problem+json");
            }
        }
    }

    @Test
    void aBodyOfUndeclaredLengthMeetsTheSameLimit() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + RestAssured.port + "/api/missions"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(new byte[(64 << 20) + 1])))
                .build();

        HttpResponse<String> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("64 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:8080, 200",
        "roost.localhost, 200",
        "site.example, 403",
        "localhost.site.example, 403",
        "127.0.0.1.site.example, 403"
    })
    void onlyLoopbackNamesAreServed(String host, int status) throws IOException {
        for (String path : List.of("/api/regions", "/q/health/ready")) {
            assertThat(send("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n"))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void onlyOurOwnPagesMayCall() {
        String replan = Api.planeMission() + "/replan";

        given().header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .post(replan)
                .then()
                .statusCode(202);
        for (String origin : List.of("https://site.example", "http://localhost:1", "null")) {
            assertProblem(given().header("Origin", origin).post(replan), 403, origin);
        }
    }

    @Test
    void answersAreCompressed() {
        given().get(Api.planeMission() + "/scenario").then().header("Content-Encoding", "gzip");
    }

    private static String sendForm(String path, String body) throws IOException {
        return send("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: "
                + body.length() + "\r\nContent-Type: multipart/form-data; boundary=x\r\n\r\n" + body);
    }

    private static String send(String request) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", RestAssured.port)) {
            socket.setSoTimeout((int) Api.PATIENCE.toMillis());
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
