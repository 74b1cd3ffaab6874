package dev.roost.web.access;

import static dev.roost.testing.Team.PASSWORD;
import static dev.roost.testing.Team.logIn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testing.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test plays a trusted proxy, so that it can speak for many clients. */
@QuarkusTest
class ThrottleTest extends AccessCase {
    private static final String WRONG = "not the password";

    @BeforeEach
    void closeTheServer() throws UnknownHostException {
        Team.form();
        reachedAs(Map.of("ROOST_TRUSTED_PROXIES", "127.0.0.1"));
    }

    @Test
    void aNameThatExistsIsTreatedLikeOneThatDoesNot() {
        for (int attempt = 1; attempt <= 6; attempt++) {
            Response known = logIn(from(1), "ada", WRONG);
            Response unknown = logIn(from(1), "zed", WRONG);

            assertThat(known.statusCode()).isEqualTo(attempt <= 5 ? 401 : 429);
            assertThat(unknown.asString()).isEqualTo(known.asString());
        }
    }

    @Test
    void theWaitHoldsForTheRightPasswordTooAndThenEnds() {
        fail("ada", 1, 5);

        Response refused = logIn(from(1), "ADA", PASSWORD);
        assertProblem(refused, 429, "15 minutes");
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 900);
        logIn(from(1), "otto", PASSWORD).then().statusCode(200);
        logIn(from(2), "ada", PASSWORD).then().statusCode(200);

        Team.sql("update login_count set expires_at = expires_at - interval '15 minutes'");
        logIn(from(1), "ada", PASSWORD).then().statusCode(200);
    }

    @Test
    void strangersAtManyAddressesCannotLockOutAKnownBrowser() {
        Map<String, String> adas = browserOf("ada");
        Map<String, String> veras = browserOf("vera");
        for (int address = 1; address <= 10; address++) {
            fail("ada", address, 5);
        }

        logIn(from(11), "ada", PASSWORD).then().statusCode(429);
        logIn(veras, "ada", PASSWORD).then().statusCode(429);
        logIn(adas, "ada", PASSWORD).then().statusCode(200);

        Team.accounts().update("ada", null, "set at the server");
        logIn(from(11), "ada", "set at the server").then().statusCode(200);
    }

    @Test
    void loggingInAsOneselfOnASharedBrowserBuysNoMoreGuessesAtAnother() {
        Map<String, String> shared = browserOf("ada");
        for (int attempt = 0; attempt < 5; attempt++) {
            logIn(shared, "ada", WRONG).then().statusCode(401);
        }

        String afterwards = logIn(shared, "vera", PASSWORD).cookie("roost_browser");

        logIn(Map.of("Cookie", "roost_browser=" + afterwards), "ada", WRONG)
                .then()
                .statusCode(429);
    }

    @Test
    void oneAddressCannotTryEveryName() {
        for (int name = 0; name < 30; name++) {
            logIn(from(1), "name" + name, "").then().statusCode(401);
        }

        logIn(from(1), "otto", PASSWORD).then().statusCode(429);
    }

    @Test
    void attemptsSideBySideGainNothingAndRightOnesCostNothing() {
        for (int login = 0; login < 6; login++) {
            logIn(from(1), "ada", PASSWORD).then().statusCode(200);
        }
        List<CompletableFuture<Integer>> attempts = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> logIn(from(1), "ada", WRONG).statusCode(), work -> new Thread(work).start()))
                .limit(12)
                .toList();

        assertThat(attempts)
                .map(CompletableFuture::join)
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(5);
    }

    private static Map<String, String> browserOf(String name) {
        return Map.of("Cookie", "roost_browser=" + logIn(NOBODY, name, PASSWORD).cookie("roost_browser"));
    }

    private static void fail(String name, int address, int times) {
        for (int attempt = 0; attempt < times; attempt++) {
            logIn(from(address), name, WRONG).then().statusCode(401);
        }
    }

    private static Map<String, String> from(int address) {
        return Map.of("X-Forwarded-For", "192.0.2." + address);
    }
}
