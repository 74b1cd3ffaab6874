package dev.roost.web.access;

import static dev.roost.testing.Team.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import dev.roost.testing.Team;
import dev.roost.web.accounts.Account;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SingleSignOnTest extends AccessCase {
    private static MockProvider provider;

    @BeforeAll
    static void startTheProvider() throws Exception {
        provider = new MockProvider();
    }

    @AfterAll
    static void stopTheProvider() {
        provider.close();
    }

    @BeforeEach
    void configure() {
        Team.form();
        QuarkusMock.installMockForType(
                new SingleSignOn(environment(Map.of(
                        "ROOST_OIDC_ISSUER",
                        provider.issuer(),
                        "ROOST_OIDC_CLIENT_ID",
                        MockProvider.CLIENT,
                        "ROOST_OIDC_CLIENT_SECRET",
                        MockProvider.SECRET,
                        "ROOST_OIDC_ROLE_CLAIM",
                        "access/teams",
                        "ROOST_OIDC_OPERATORS",
                        "pilots, planners"))),
                SingleSignOn.class);
    }

    @Test
    void theProvidersWordBecomesASessionOfOurs() throws Exception {
        as(NOBODY).get("/login?next=/history").then().body(containsString("/login/oidc?next=%2Fhistory"));

        Response back = logIn(person("Pia Berg", "staff", "roost-viewer", "planners"));

        back.then().statusCode(303).header("Location", "/history");
        assertThat(back.cookies().entrySet())
                .filteredOn(cookie -> !cookie.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .containsExactly("roost_session");
        as(session(back)).get("/api/session").then().body("name", equalTo("pia-berg"), "role", equalTo("operator"));
        Team.logIn(NOBODY, "pia-berg", Team.PASSWORD).then().statusCode(401);
    }

    @Test
    void aNameAtTheProviderNeverOpensALocalAccount() throws Exception {
        as(session(logIn(person("ada", "roost-viewer"))))
                .get("/api/session")
                .then()
                .body("name", equalTo("ada-2"), "role", equalTo("viewer"));
    }

    @Test
    void theProviderAloneSetsTheRole() throws Exception {
        Map<String, String> first = session(logIn(person("pia", "roost-administrator")));
        assertStatus(first, "/api/accounts", 200);
        Map<String, String> ada = Team.token("ada");
        assertProblem(Team.json(ada, Map.of("role", "viewer")).patch("/api/accounts/pia"), 409, "at the provider");
        assertProblem(as(ada).delete("/api/accounts/ada"), 409, "last administrator with a password");

        logIn(person("renamed", "pilots"));
        assertStatus(first, "/api/accounts", 403);

        logIn(person("pia", "staff")).then().header("Location", "/login?failed=role");
        assertStatus(first, "/api/session", 401);
    }

    @Test
    void aTokenThatIsNotForThisLogInIsRefused() throws Exception {
        for (Map<String, Object> fault : List.<Map<String, Object>>of(
                Map.of("aud", "another-client"),
                Map.of("iss", "https://site.example"),
                Map.of("nonce", "of another log-in"),
                Map.of("exp", 1))) {
            Map<String, Object> claims = new HashMap<>(person("eve", "pilots"));
            claims.putAll(fault);
            assertFailed(logIn(claims));
        }
        Response start = start();
        assertFailed(
                finish(provider.consent(start.header("Location"), person("eve", "pilots"), true), start.cookies()));
        URI somebodyElses = provider.consent(start().header("Location"), person("eve", "pilots"), false);
        assertFailed(finish(somebodyElses, Map.of()));
        assertFailed(finish(somebodyElses, start().cookies()));

        assertThat(Team.accounts().list()).noneMatch(Account::singleSignOn);
    }

    @Test
    void theProviderSendsPeopleBackToThePublicAddress() throws Exception {
        reachedAs(Map.of("ROOST_PUBLIC_URL", "https://roost.example.org"));
        Response start = start();
        URI back = provider.consent(start.header("Location"), person("pia", "pilots"), false);

        assertThat(back.toString()).startsWith("https://roost.example.org/login/oidc?");
        assertThat(finish(back, start.cookies())
                        .detailedCookie("__Host-roost_session")
                        .isSecured())
                .isTrue();
    }

    private static Map<String, Object> person(String name, String... teams) {
        return Map.of("sub", "subject-1", "preferred_username", name, "access", Map.of("teams", List.of(teams)));
    }

    private static Response logIn(Map<String, Object> claims) throws Exception {
        Response start = start();
        return finish(provider.consent(start.header("Location"), claims, false), start.cookies());
    }

    private static Response start() {
        Response start = as(NOBODY).get("/login/oidc?next=/history");
        start.then().statusCode(302).header("Location", startsWith(provider.issuer() + "/authorize?"));
        return start;
    }

    /** Goes to the server under test, whatever host the address names. */
    private static Response finish(URI address, Map<String, String> cookies) {
        return as(NOBODY).cookies(cookies).get(address.getPath() + "?" + address.getQuery());
    }

    private static Map<String, String> session(Response back) {
        return Map.of("Cookie", "roost_session=" + back.cookie("roost_session"));
    }

    private static void assertFailed(Response back) {
        back.then().statusCode(303).header("Location", "/login?failed=provider");
        assertThat(back.cookies()).doesNotContainKey("roost_session");
    }
}
