package dev.roost.web.access;

import static dev.roost.testing.Team.PASSWORD;
import static dev.roost.testing.Team.as;
import static dev.roost.testing.Team.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import dev.roost.missions.requests.ConflictException;
import dev.roost.testing.Team;
import dev.roost.web.accounts.Role;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest extends AccessCase {
    private static final String ACCOUNTS = "/api/accounts";
    private static final String TOKENS = "/api/me/tokens";

    @Test
    void theFirstAccountIsAnAdministratorAndClosesTheServer() {
        assertProblem(add(NOBODY, "vera", "viewer"), 409, "must be an administrator");
        assertProblem(as(NOBODY).get(TOKENS), 409, "no accounts");

        add(NOBODY, "Åsa@example.org", "administrator").then().statusCode(201).body("name", equalTo("åsa@example.org"));

        assertProblem(add(NOBODY, "eve", "administrator"), 401, "log in");
        assertThat(Team.sql("select password_hash from account")).startsWith("$2a$11$");
        as(Team.session("åsa@example.org"))
                .get(ACCOUNTS)
                .then()
                .body("items[0].lastLoginAt", notNullValue())
                .body(not(containsString("$2a$")));
    }

    @Test
    void badAccountsAreRefusedWithTheCause() {
        Team.form();
        Map<String, String> ada = Team.token("ada");

        assertProblem(add(ada, "OTTO", "viewer"), 409, "already");
        assertProblem(add(ada, "new", "pilot"), 400, "viewer, operator or administrator");
        assertProblem(add(ada, "roost", "viewer"), 400, "stands for the server");
        for (String name : List.of("", "two words", "../x", "<b>", "x".repeat(65))) {
            assertProblem(add(ada, name, "viewer"), 400, "a name starts with");
        }
        assertProblem(as(ada).delete(ACCOUNTS + "/zed"), 404, "no account named zed");
    }

    @Test
    void changesHoldFromTheNextRequest() {
        Team.form();
        Map<String, String> ada = Team.session("ada");
        Map<String, String> session = Team.session("otto");
        Map<String, String> token = Team.token("otto");

        json(ada, Map.of("role", "viewer")).patch(ACCOUNTS + "/otto").then().statusCode(200);
        assertProblem(json(session, SCENARIO).post("/api/missions"), 403, "you are a viewer");
        assertProblem(json(token, SCENARIO).post("/api/missions"), 403, "token acts as a viewer");

        json(ada, Map.of("password", "set by somebody else"))
                .patch(ACCOUNTS + "/otto")
                .then()
                .statusCode(200);
        assertStatus(session, "/api/missions", 401);
        assertStatus(token, "/api/missions", 200);

        as(ada).delete(ACCOUNTS + "/otto").then().statusCode(204);
        assertStatus(token, "/api/missions", 401);
    }

    @Test
    void theLastAdministratorStaysEvenWhenTwoRemoveEachOther() {
        Team.form();
        Map<String, String> ada = Team.session("ada");
        assertProblem(as(ada).delete(ACCOUNTS + "/ada"), 409, "last administrator");
        assertProblem(json(ada, Map.of("role", "operator")).patch(ACCOUNTS + "/ada"), 409, "last administrator");

        for (int round = 0; round < 10; round++) {
            Team.sql("update account set role = 'ADMINISTRATOR'");
            List<CompletableFuture<Boolean>> demotions = Stream.of("ada", "otto", "vera")
                    .map(name -> CompletableFuture.supplyAsync(() -> demote(name), work -> new Thread(work).start()))
                    .toList();

            assertThat(demotions).map(CompletableFuture::join).containsExactlyInAnyOrder(true, true, false);
        }
    }

    @Test
    void aTokenIsShownOnceAndIsItsOwnersToRevoke() {
        Team.form();
        Map<String, String> otto = Team.session("otto");
        Response made =
                json(otto, Map.of("name", "Wall screen", "role", "viewer")).post(TOKENS);
        String secret = made.then().statusCode(201).extract().path("secret");
        String address = TOKENS + "/" + made.path("id");
        Map<String, String> token = Team.bearer(secret);

        as(token).get("/api/session").then().body("name", equalTo("otto"), "role", equalTo("viewer"));
        as(otto).get(TOKENS)
                .then()
                .body("items.name", contains("Wall screen"), "items[0].lastUsedAt", notNullValue())
                .body(not(containsString(secret)));
        assertThat(Team.sql("select hash = sha256('%s') from api_token".formatted(secret)))
                .isEqualTo("t");

        assertProblem(as(Team.session("vera")).delete(address), 404, "no token");
        as(otto).delete(address).then().statusCode(204);
        assertStatus(token, "/api/session", 401);
    }

    @Test
    void aTokenNeitherOutranksItsOwnerNorMakesOthersNorOutlivesItsDays() {
        Team.form();
        Map<String, String> otto = Team.session("otto");
        assertProblem(
                json(otto, Map.of("name", "x", "role", "administrator")).post(TOKENS), 400, "more than its owner");
        assertProblem(json(otto, Map.of("name", "x", "days", 0)).post(TOKENS), 400, "from 1 to");
        Map<String, String> token = Team.bearer(
                json(otto, Map.of("name", "x", "days", 2)).post(TOKENS).path("secret"));

        assertProblem(json(token, Map.of("name", "y")).post(TOKENS), 403, "a token may not");
        assertProblem(json(token, Map.of()).put("/api/me/password"), 403, "a token may not");
        Team.accounts().update("otto", Role.ADMINISTRATOR, null);
        assertStatus(token, ACCOUNTS, 403);
        Team.sql("update api_token set expires_at = expires_at - interval '49 hours'");
        assertStatus(token, "/api/session", 401);
    }

    private static boolean demote(String name) {
        try {
            return Team.accounts().update(name, Role.VIEWER, null).role() == Role.VIEWER;
        } catch (ConflictException lastOne) {
            return false;
        }
    }

    private static Response add(Map<String, String> caller, String name, String role) {
        return json(caller, Map.of("name", name, "role", role, "password", PASSWORD))
                .post(ACCOUNTS);
    }
}
