package dev.roost.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.testing.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Walks the routes that it finds for itself. It judges by who serves a route, where the policy goes by its path. */
@QuarkusTest
class EveryRouteTest extends AccessCase {
    private static final List<String> RANKS = List.of("nobody", "vera", "otto", "ada");
    private static final String LOG_OUT = "DELETE /api/session";
    private static final Set<String> PUBLIC = Set.of("GET /login", "POST /api/session");

    /** These give a whole answer to those who may have it, so that their refusals are known to withhold something. */
    private static final Set<String> MUST_ANSWER = Set.of(
            "/api/missions/{id}/events",
            "/api/regions/events",
            "/api/missions/{id}/export",
            "/api/missions/{id}/plan",
            "/api/history/{list}/csv",
            "/api/history/{list}/geojson",
            "/missions/{id}/briefing",
            "/q/metrics",
            "/q/openapi",
            "/q/health/ready");

    private final List<String> faults = new ArrayList<>();
    private String mission;

    @BeforeEach
    void planAMissionAndCloseTheServer() {
        mission = newMission(NOBODY);
        await().atMost(PATIENCE)
                .until(() -> Team.as(NOBODY)
                                .get("/api/missions/" + mission + "/plan")
                                .statusCode()
                        == 200);
        Team.form();
    }

    private static String leastAllowed(Route route) {
        if (PUBLIC.contains(route.toString()) || route.path().matches("/(q/health|webjars|static)(/.*)?")) {
            return "nobody";
        }
        return switch (route.owner()) {
            case "AccountsResource" -> "ada";
            case "AccountPages" -> route.path().equals("/accounts") ? "ada" : "vera";
            case "PagesResource" -> route.path().endsWith("/new") ? "otto" : "vera";
            case "RegionsResource", "TerrainResource" -> route.reads() ? "vera" : "ada";
            case "SessionResource", "OwnAccountResource" -> "vera";
            default -> route.reads() ? "vera" : "otto";
        };
    }

    @Test
    void eachRoleReachesItsRoutesAndNoOthers() throws Exception {
        List<Route> routes = new ArrayList<>(Route.all());
        routes.sort(Comparator.comparing(route -> route.toString().equals(LOG_OUT)));
        assertThat(routes).map(Route::path).containsAll(MUST_ANSWER).hasSizeGreaterThan(90);

        walk(routes, "nobody", NOBODY);
        walk(routes, "nobody", Team.bearer("roost_made-up"));
        for (String name : RANKS.subList(1, RANKS.size())) {
            walk(routes, name, Team.session(name));
            walk(
                    routes.stream()
                            .filter(route -> !route.owner().equals("OwnAccountResource"))
                            .toList(),
                    name,
                    Team.token(name));
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void noOtherSpellingOrMethodGetsPastARefusal() throws Exception {
        Map<String, Map<String, String>> callers =
                Map.of("nobody", NOBODY, "vera", Team.token("vera"), "otto", Team.token("otto"));
        for (Route route : Route.all()) {
            int rank = RANKS.indexOf(leastAllowed(route));
            if (rank == 0) {
                continue;
            }
            String highestRefused = RANKS.get(rank - 1);
            Map<String, String> caller = callers.get(highestRefused);
            String path = address(route);
            for (String spelling : spellings(path)) {
                expectRefusal(highestRefused, route.method(), spelling, caller);
            }
            if (route.reads()) {
                expectRefusal(highestRefused, "HEAD", path, caller);
                expectRefusal(highestRefused, "OPTIONS", path, caller);
            }
        }
        for (String climb : List.of("/static/..;/", "/static/..%2f", "/q/health/..;/..;/", "/login/", "/login;/../")) {
            expectRefusal("nobody", "GET", climb + "api/missions", NOBODY);
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void whatNoRuleNamesIsClosed() throws Exception {
        expectRefusal("nobody", "GET", "/api/later", NOBODY);
        expectRefusal("nobody", "POST", "/static/logo.svg", NOBODY);
        expectRefusal("otto", "POST", "/api/later", Team.token("otto"));
        expectRefusal("vera", "TRACE", "/api/missions", Team.token("vera"));

        assertThat(faults).isEmpty();
        assertStatus(NOBODY, "/static/css/tokens.css", 200);
        assertStatus(NOBODY, "/webjars/leaflet/dist/leaflet.js", 200);
    }

    private static List<String> spellings(String path) {
        int last = path.lastIndexOf('/');
        String escaped = path.length() < 2 ? "/%2e" : "/%" + Integer.toHexString(path.charAt(1)) + path.substring(2);
        return Stream.of(
                        path + "/",
                        path.replace("/", "//"),
                        escaped,
                        path.replaceFirst("^/api/a", "/api/%2561").replaceFirst("^/api/r", "/api/%72"),
                        path.replaceFirst("^(/api)?/\\w*", "$0;x=1"),
                        path.substring(0, last) + "/." + path.substring(last),
                        "/static/%2e%2e" + path,
                        "/api/missions/../.." + path)
                // That one is not a URL, and is refused as such.
                .filter(spelling -> !spelling.equals("//"))
                .toList();
    }

    private void walk(List<Route> routes, String name, Map<String, String> caller) throws Exception {
        for (Route route : routes) {
            String path = address(route) + (route.path().endsWith("/export") ? "?format=kml" : "");
            if (RANKS.indexOf(name) < RANKS.indexOf(leastAllowed(route))) {
                expectRefusal(name, route.method(), path, caller);
                continue;
            }
            int status = status(route.method(), path, caller);
            boolean mustAnswer = route.reads() && MUST_ANSWER.contains(route.path());
            if (mustAnswer ? status != 200 : status == 401 || status == 403 || status == 429 || status >= 500) {
                faults.add(name + " may " + route + ", but got " + status);
            }
        }
    }

    private void expectRefusal(String name, String method, String path, Map<String, String> caller) throws Exception {
        int status = status(method, path, caller);
        if (status != (name.equals("nobody") ? 401 : 403)) {
            faults.add(name + " may not " + method + " " + path + ", but got " + status);
        }
    }

    private static int status(String method, String path, Map<String, String> caller) throws Exception {
        HttpResponse<InputStream> answer = send(method, path, caller);
        try (InputStream body = answer.body()) {
            // Reading to the end keeps the connection for the next request.
            if (!answer.headers().firstValue("Content-Type").orElse("").startsWith("text/event-stream")) {
                body.readAllBytes();
            }
        }
        return answer.statusCode();
    }

    /** Reads are of real things, and changes of things that are not there. */
    private String address(Route route) {
        return route.path()
                .replace("{id}", route.reads() ? mission : new UUID(0, 0).toString())
                .replace("{name}", route.reads() ? "demo" : "absent")
                .replace("{list}", "missions")
                .replaceAll("\\{\\w+}", "0");
    }
}
