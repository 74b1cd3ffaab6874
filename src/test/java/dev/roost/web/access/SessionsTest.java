package dev.roost.web.access;

import static dev.roost.testing.Team.PASSWORD;
import static dev.roost.testing.Team.as;
import static dev.roost.testing.Team.json;
import static dev.roost.testing.Team.logIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.roost.testing.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionsTest extends AccessCase {
    private static final String SESSION = "/api/session";

    @BeforeEach
    void closeTheServer() {
        Team.form();
    }

    @Test
    void aSessionLivesInACookieThatScriptsCannotReadAndTheDatabaseDoesNotHold() {
        Response login = logIn(NOBODY, " Otto ", PASSWORD);

        assertThat(login.headers().getValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie ->
                        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax"));
        as(Team.session(login)).get(SESSION).then().body("name", equalTo("otto"), "role", equalTo("operator"));
        assertThat(Team.sql("select count(*) from account_session where hash = sha256('%s')"
                        .formatted(login.cookie("roost_session"))))
                .isEqualTo("1");
    }

    @Test
    void aSessionEndsAtLogOutAtTheNextLogInAndWithTime() {
        Map<String, String> loggedOut = Team.session("otto");
        Map<String, String> replaced = Team.session("otto");
        as(loggedOut).delete(SESSION).then().statusCode(204).header("Set-Cookie", containsString("Max-Age=0"));
        Map<String, String> latest = Team.session(logIn(replaced, "otto", PASSWORD));

        assertStatus(loggedOut, SESSION, 401);
        assertStatus(replaced, SESSION, 401);
        assertStatus(latest, SESSION, 200);
        Team.sql("update account_session set expires_at = expires_at - interval '14 days'");
        assertStatus(latest, SESSION, 401);
    }

    @Test
    void aChangeByCookieNeedsThatSessionsCsrfToken() {
        Map<String, String> otto = Team.session("otto");
        String cookie = otto.get("Cookie");
        String another = Team.session("otto").get("Roost-CSRF-Token");

        for (Map<String, String> forged :
                List.of(Map.of("Cookie", cookie), Map.of("Cookie", cookie, "Roost-CSRF-Token", another))) {
            assertProblem(json(forged, SCENARIO).post("/api/missions"), 403, "Roost-CSRF-Token");
            assertProblem(as(forged).delete(SESSION), 403, "Roost-CSRF-Token");
        }
        assertProblem(
                json(otto, SCENARIO).header("Origin", "https://site.example").post("/api/missions"), 403, "site");
        as(NOBODY).contentType("text/plain").body("{}").post(SESSION).then().statusCode(415);
        json(otto, SCENARIO).post("/api/missions").then().statusCode(201);
    }

    @Test
    void aNewPasswordEndsTheOtherSessions() {
        Map<String, String> here = Team.session("vera");
        Map<String, String> elsewhere = Team.session("vera");
        String composed = "caf\u00e9 by the airfield";

        assertProblem(changePassword(here, "not the password", composed), 400, "current password is wrong");
        assertProblem(changePassword(here, PASSWORD, "short"), 400, "at least 10");
        assertProblem(changePassword(here, PASSWORD, "x".repeat(73)), 400, "72 bytes");
        Map<String, String> renewed = Team.session(changePassword(here, PASSWORD, composed));

        assertStatus(elsewhere, SESSION, 401);
        assertStatus(here, SESSION, 401);
        assertStatus(renewed, SESSION, 200);
        logIn(NOBODY, "vera", PASSWORD).then().statusCode(401);
        logIn(NOBODY, "vera", "cafe\u0301 by the airfield").then().statusCode(200);
    }

    @Test
    void theLogNamesTheAccountWhateverTheClientClaims() {
        Map<String, String> otto = Team.session("otto");
        String mission = "/api/missions/" + newMission(otto);
        json(otto, "[{\"at\": [-64, -30.995]}]").header("Roost-Actor", "ada").post(mission + "/tasks");

        List<String> actors = as(otto).get(mission + "/log").path("items.actor");

        assertThat(actors).contains("otto").isSubsetOf("otto", "roost");
    }

    @Test
    void aBrowserIsSentToLogInAndBackButNeverElsewhere() {
        as(NOBODY)
                .accept("text/html")
                .get("/history?q=a")
                .then()
                .statusCode(303)
                .header("Location", "/login?next=%2Fhistory%3Fq%3Da");
        as(NOBODY).get("/api/missions").then().statusCode(401).header("WWW-Authenticate", containsString("Bearer"));

        Map<String, String> vera = Team.session("vera");
        as(vera).queryParam("next", "/history?q=a").get("/login").then().header("Location", "/history?q=a");
        for (String next : List.of(
                "//site.example",
                "/\\site.example",
                "/\t/site.example",
                "https://site.example",
                "javascript:alert(1)",
                "/a\r\nSet-Cookie: b=c",
                "/login")) {
            as(vera).queryParam("next", next).get("/login").then().header("Location", "/");
        }
        as(vera).accept("text/html").get("/accounts").then().statusCode(403).body(containsString("Not for your role"));
    }

    @Test
    void aMalformedLogInIsTheClientsFault() {
        assertProblem(json(NOBODY, Map.of("name", "ada")).post(SESSION), 400, "password");
        assertProblem(json(NOBODY, "").post(SESSION), 400, "name");
        assertProblem(logIn(NOBODY, "ada", "x".repeat(5000)), 413, "4096");
        for (String odd : List.of("", "a\0b", "x".repeat(100))) {
            assertProblem(logIn(NOBODY, odd, odd), 401, "wrong");
        }
    }

    @Test
    void logInsWhoseBodiesNeverComeHoldNobodyUp() throws Exception {
        byte[] head = ("POST /api/session HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                        + "Content-Length: 50\r\n\r\n{")
                .getBytes(StandardCharsets.US_ASCII);
        int moreThanTheServerHasThreads = Math.max(200, 8 * Runtime.getRuntime().availableProcessors()) + 20;
        List<Socket> stalled = new ArrayList<>();
        try {
            while (stalled.size() < moreThanTheServerHasThreads) {
                Socket socket = new Socket("127.0.0.1", RestAssured.port);
                stalled.add(socket);
                socket.getOutputStream().write(head);
            }

            assertThat(CompletableFuture.supplyAsync(() -> Team.session("otto")))
                    .succeedsWithin(PATIENCE);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    private static Response changePassword(Map<String, String> session, String current, String next) {
        return json(session, Map.of("currentPassword", current, "newPassword", next))
                .put("/api/me/password");
    }
}
