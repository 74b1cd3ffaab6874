package dev.roost.web.api;

import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.fuzz.Mutations;
import dev.roost.fuzz.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Extreme but well-formed values in every body and query. It takes the same properties as {@code FuzzTest}. */
@QuarkusTest
class ApiFuzzTest {
    private static final int TIMES = Integer.getInteger("fuzz.times", 1);
    private static final String CHANGES = """
            PATCH | | {"name": "b", "thresholdS": 60, "fleet": {"drones": 2, "droneSpeedMps": 12, "rangeM": 8000, "truckSpeedMps": 9}}
            POST | /tasks | [{"id": "w", "at": [1.52, 42.51], "dwellS": 5, "attributes": {"name": "x"}}]
            PATCH | /tasks/v | {"at": [1.5, 42.495], "dwellS": 5, "attributes": {"name": "y"}}
            POST | /tasks/drawn/preview | {"line": [[1.5, 42.5], [1.51, 42.5]], "spacingM": 400}
            POST | /tasks/drawn/preview | {"polygon": [[[1.5, 42.5], [1.51, 42.5], [1.51, 42.51]]], "spacingM": 400}
            POST | /tasks/from-osm | {"polygon": [[[1.5, 42.5], [1.51, 42.5], [1.51, 42.51]]], "kinds": ["tower"]}
            POST | /tasks/remove | {"ids": ["w"]}
            POST | /zones | [{"id": "c", "at": [1.505, 42.495], "radiusM": 50, "marginM": 10}]
            POST | /zones | [{"id": "d", "polygon": [[[1.4, 42.5], [1.41, 42.5], [1.41, 42.51]]]}]
            POST | /zones/from-osm | {"kinds": ["prison"], "marginM": 50}
            POST | /zones/remove | {"ids": ["c"]}
            PUT | /wind | {"speedMps": 3, "fromDeg": 90}
            POST | /parking/added | {"at": [1.5, 42.48]}
            POST | /parking/forbidden | {"at": [1.5, 42.4], "radiusM": 30}
            POST | /locks | {"parking": "p"}
            POST | /tasks/random | {"count": 2, "batches": 2, "everyS": 60, "seed": 4}
            POST | /speed | {"speed": 2}
            POST | /reports | {"id": "r", "type": "arrived", "stop": 1, "version": 1, "atS": 0}
            POST | /reports | {"id": "s", "type": "launched", "stop": 1, "drone": 1, "sortie": 1, "time": "2026-05-04T13:20:00Z"}
            POST | /reports | {"type": "landed", "stop": 1, "drone": 1, "missed": ["t"]}
            POST | /telemetry | [{"drone": 1, "at": [1.5, 42.5], "battery": 0.5, "atS": 0}]
            POST | /drones/2/lose | {"visited": ["t"]}""";
    private static final String QUERIES = """
            /api/missions | q="a b"&from=2026-01-31&to=2027-01-01T10:00:00Z&limit=5&status="draft"
            /api/missions | bbox=1,42,2,43&near=1.5,42.5,300
            /api/history/visits | polygon=1,42,2,42,2,43,1,43&cursor="AAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAC"
            /api/history/unserved/csv | near=1.5,42.5,300&q="t"&from=2026-01-31
            {}/log | after=1&before=9&limit=5&order="newest"
            {}/export | format="litchi"&stop=1&sortie=1&version=1&clearanceM=40&ceilingM=120
            {}/coverage | version=1""";

    private final Mutations mutations = new Mutations(Long.getLong("fuzz.seed", 1));
    private final List<String> faults = new ArrayList<>();
    private final List<String> missions = new ArrayList<>();

    @Test
    void noBodyOrQueryFailsTheServerOrItsPlanning() {
        for (int round = 0; round < TIMES; round++) {
            for (String start : List.of("", "{\"speed\": 1}", "{}")) {
                String mission = Api.create(Samples.SCENARIO);
                missions.add(mission);
                Api.settled(mission);
                if (!start.isEmpty()) {
                    Runs.post(mission + "/start", start);
                }
                QUERIES.lines().forEach(line -> ask(line.replace("{}", mission).split(" \\| ")));
                List<String> sent = CHANGES.lines()
                        .map(line -> change(mission, line.split(" ?\\| ")))
                        .toList();
                requirePlanned(mission, sent);
            }
            for (int i = 0; i < 10; i++) {
                create(mutations.wellFormed(Samples.SCENARIO));
            }
        }
        assertThat(faults).isEmpty();
    }

    @AfterEach
    void deleteMissions() {
        missions.forEach(mission -> given().delete(mission));
    }

    private void create(String scenario) {
        Response answer = judge(json(scenario).post("/api/missions"), scenario);
        if (answer.statusCode() == 201) {
            String mission = "/api/missions/" + answer.path("id");
            missions.add(mission);
            requirePlanned(mission, List.of(scenario));
            judge(given().get(mission + "/coverage"), "the coverage of " + scenario);
        }
    }

    private String change(String mission, String[] line) {
        String told = "";
        for (String body : List.of(mutations.wellFormed(line[2]), mutations.wellFormed(line[2]))) {
            String request = line[0] + " " + line[1] + " " + body;
            told += judge(json(body).request(line[0], mission + line[1]), request)
                                    .statusCode()
                            < 300
                    ? request
                    : "";
        }
        return told;
    }

    private void ask(String[] line) {
        for (int i = 0; i < 3; i++) {
            String query = mutations.wellFormed(line[1] + "&").replace("\"", "").replace("\\u0000", "\0");
            String encoded = URLEncoder.encode(query, StandardCharsets.UTF_8)
                    .replace("%3D", "=")
                    .replace("%26", "&");
            judge(given().urlEncodingEnabled(false).get(line[0] + "?" + encoded), line[0] + "?" + query);
        }
    }

    private Response judge(Response answer, String request) {
        if (answer.statusCode() >= 500) {
            faults.add(answer.statusCode() + " to " + request);
        }
        return answer;
    }

    /** Planning may refuse a mission with a reason, but must not break. */
    private void requirePlanned(String mission, List<String> sent) {
        String detail = Api.settled(mission).at("/planning/detail").asText();
        if (detail.startsWith("planning failed") || detail.contains("memory")) {
            faults.add(detail + " after " + sent);
        }
    }
}
