package dev.roost.web.access;

import static dev.roost.testing.Team.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import dev.roost.testing.Team;
import dev.roost.web.accounts.Connector;
import dev.roost.web.http.Site;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A server that others can reach, and one that has lost its database. */
@QuarkusTest
class ExposureTest extends AccessCase {
    private static final String PUBLIC_URL = "https://roost.example.org";

    @Test
    void aServerThatOthersCanReachIsNeverOpen() throws UnknownHostException {
        assertStatus(NOBODY, "/api/missions", 200);
        for (Map<String, String> variables :
                List.of(Map.of("QUARKUS_HTTP_HOST", "0.0.0.0"), Map.of("ROOST_PUBLIC_URL", PUBLIC_URL))) {
            reachedAs(variables);

            assertStatus(NOBODY, "/api/missions", 401);
            Team.json(NOBODY, "{}").post("/api/accounts").then().statusCode(401);
        }
    }

    @Test
    void behindTlsCookiesAreSecureAndThePublicNameIsOurs() throws UnknownHostException {
        Team.form();
        reachedAs(Map.of("ROOST_PUBLIC_URL", "https://Roost.example.org:443/"));

        Response login = Team.logIn(Map.of("Origin", PUBLIC_URL), "ada", Team.PASSWORD);

        login.then().statusCode(200).header("Strict-Transport-Security", containsString("max-age"));
        assertThat(login.headers().getValues("Set-Cookie"))
                .isNotEmpty()
                .allSatisfy(cookie -> assertThat(cookie).startsWith("__Host-").contains("; Secure"));
        String session = "roost_session=" + login.cookie("__Host-roost_session");
        assertStatus(Map.of("Cookie", "__Host-" + session, "Host", "roost.example.org"), "/api/session", 200);
        assertStatus(Map.of("Cookie", session), "/api/session", 401);
        assertStatus(Map.of("Host", "site.example"), "/login", 403);
        assertStatus(Map.of("Host", "roost.example.org", "Origin", "http://roost.example.org"), "/login", 403);
    }

    @Test
    void aBadSettingIsNamed() {
        Map.of("ROOST_PUBLIC_URL", PUBLIC_URL + "/roost", "ROOST_TRUSTED_PROXIES", "proxy.example.org")
                .forEach((name, value) -> assertThatThrownBy(() -> new Site(environment(Map.of(name, value))))
                        .hasMessageContainingAll(name, value));
        assertThatThrownBy(() -> new SingleSignOn(environment(Map.of("ROOST_OIDC_ISSUER", PUBLIC_URL))))
                .hasMessageContaining("ROOST_OIDC_CLIENT_ID");
    }

    @Test
    void withoutTheDatabaseNobodyIsLetInOrLoggedOut() {
        Team.form();
        List<Map<String, String>> callers = List.of(NOBODY, Team.session("ada"), Team.token("ada"));
        Connector away = () -> {
            throw new SQLException("the pool has timed out");
        };
        QuarkusMock.installMockForType(away, Connector.class);

        for (Map<String, String> caller : callers) {
            assertProblem(as(caller).get("/api/regions"), 503, "database");
            as(caller)
                    .accept("text/html")
                    .get("/")
                    .then()
                    .statusCode(503)
                    .header("Retry-After", "5")
                    .body(containsString("Not available just now"));
            assertStatus(caller, "/static/css/tokens.css", 200);
        }
        assertProblem(Team.logIn(NOBODY, "ada", Team.PASSWORD), 503, "database");
    }

    @Test
    void healthIsPublicAndNamesNoRegion() {
        Team.form();

        as(NOBODY).get("/q/health").then().statusCode(200).body(not(containsString("demo")));
    }

    @Test
    void everyAnswerCarriesThePolicy() {
        Team.form();
        for (String path : List.of("/login", "/api/missions", "/static/logo.svg", "/q/health/ready")) {
            as(NOBODY)
                    .get(path)
                    .then()
                    .header("Content-Security-Policy", containsString("default-src 'none'; script-src 'self';"))
                    .header("Content-Security-Policy", not(containsString("unsafe")))
                    .header("X-Frame-Options", "DENY")
                    .header("X-Content-Type-Options", "nosniff");
        }
        as(Team.session("vera")).get("/regions").then().header("Cache-Control", "no-store");
    }
}
