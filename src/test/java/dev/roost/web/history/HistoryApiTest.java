package dev.roost.web.history;

import static dev.roost.web.history.Archive.search;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.model.Position;
import dev.roost.model.Task;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryApiTest {
    private static final Position BASE = new Position(120, -25);
    private static final String HERE = "119,-26,121,-24";
    private static final Task MAST = Task.of("Mât-1", new Position(120.01, -25));
    private static final Task PYLON =
            new Task("p", new Position(120.02, -25), 0, 0, null, false, Map.of("Name", "Pylône 7"));
    private static final List<Task> BOTH = List.of(MAST, PYLON);

    private final Archive archive = new Archive();

    @AfterEach
    void clear() {
        archive.clear();
    }

    @Test
    void theLastVisitIsARealOneUnlessRehearsalsAreAskedFor() {
        archive.ran("Spring", "FIELD", "2020-04-01T08:00:00Z", BASE, BOTH, task -> true);
        UUID autumn = archive.ran("Autumn", "FIELD", "2020-10-01T08:00:00Z", BASE, BOTH, task -> true);
        archive.ran("Practice", "REHEARSAL", "2020-11-01T08:00:00Z", BASE, BOTH, task -> true);
        String place = "120.02,-25,30";

        assertThat(search("visits", "near", place, "limit", 1).getMap("items[0]"))
                .containsAllEntriesOf(Map.of(
                        "mission",
                        autumn.toString(),
                        "missionName",
                        "Autumn",
                        "drone",
                        2,
                        "visitedAt",
                        "2020-10-01T08:01:00Z",
                        "task",
                        "p",
                        "taskName",
                        "Pylône 7",
                        "rehearsed",
                        false));
        assertThat(search("visits", "near", place, "rehearsals", "include").getList("items.rehearsed"))
                .containsExactly(true, false, false);
        assertThat(search("missions", "near", place).getList("items.mode"))
                .containsExactly("rehearsal", "field", "field");
        assertThat(search("missions", "near", place, "rehearsals", "only").getList("items.name"))
                .containsExactly("Practice");
    }

    @Test
    void anUnservedTaskSaysWhetherAFieldRunHasMadeUpForIt() {
        archive.ran("Earlier", "FIELD", "2019-04-01T08:00:00Z", BASE, BOTH, task -> true);
        archive.ran("Washed out", "FIELD", "2020-04-01T08:00:00Z", BASE, BOTH, task -> false);
        archive.ran("Practice", "REHEARSAL", "2020-05-01T08:00:00Z", BASE, BOTH, MAST::equals);
        List<Task> resurveyed = List.of(Task.of("again", new Position(120.02002, -25.00002)));
        archive.ran("Catch-up", "FIELD", "2020-06-01T08:00:00Z", BASE, resurveyed, task -> true);
        archive.draft("Next year", BASE, BOTH);

        JsonPath left = search("unserved", "bbox", HERE);

        assertThat(left.getList("items.task")).containsExactly("Mât-1", "p");
        assertThat(left.getList("items.reason")).containsOnly("out-of-range");
        assertThat(left.getList("items.laterMissionName")).containsExactly(null, "Catch-up");
    }

    @Test
    void textFindsAMissionByItsNameOrATaskByItsOwn() {
        archive.ran("Outback line 100%", "FIELD", "2020-04-01T08:00:00Z", BASE, BOTH, task -> true);

        assertThat(search("visits", "q", "100% OUTBACK").getList("items.task")).containsExactly("p", "Mât-1");
        assertThat(search("visits", "q", "PYLÔNE  7").getList("items.task")).containsExactly("p");
        assertThat(search("visits", "q", "MÂT-1").getList("items.task")).containsExactly("Mât-1");
        assertThat(search("missions", "q", "pylône 7").getList("items.visited")).containsExactly(2);
        assertThat(search("missions", "q", "outback ?'; --").getList("items")).isEmpty();
    }

    @Test
    void datesFindAMissionOnAnyDayThatItRanAndAVisitOnItsOwn() {
        archive.ran("Overnight", "FIELD", "2020-04-01T23:59:30Z", BASE, BOTH, task -> true);

        for (Map.Entry<String, String> day :
                Map.of("2020-04-01", "Mât-1", "2020-04-02", "p").entrySet()) {
            assertThat(search("missions", "from", day.getKey(), "to", day.getKey(), "status", "completed")
                            .getList("items.name"))
                    .containsExactly("Overnight");
            assertThat(search("visits", "from", day.getKey(), "to", day.getKey())
                            .getList("items.task"))
                    .containsExactly(day.getValue());
        }
        assertThat(search("missions", "q", "Overnight", "from", "2020-04-03").getList("items"))
                .isEmpty();
        assertThat(search("missions", "q", "Overnight", "to", "2020-03-31").getList("items"))
                .isEmpty();
        assertThat(search("visits", "q", "Overnight", "status", "aborted").getList("items"))
                .isEmpty();
    }

    @Test
    void aDownloadHasEveryMatchOnceAndNoFormula() {
        List<Task> tasks = IntStream.range(0, 5003)
                .mapToObj(i -> Task.of("@t" + i, MAST.at()))
                .toList();
        UUID id = archive.ran("=1+1, \"big\"", "FIELD", "2020-04-01T08:00:00Z", BASE, tasks, task -> true);

        List<String> lines = new String(download("visits/csv", "roost-visits.csv"), UTF_8)
                .lines()
                .toList();

        assertThat(lines).hasSize(5004).doesNotHaveDuplicates();
        assertThat(lines.get(0))
                .isEqualTo("\uFEFFvisitedAt,mission,missionName,rehearsed,drone,stop,atS,task,taskName,lon,lat");
        assertThat(lines.get(5003))
                .isEqualTo("2020-04-01T08:00:00Z," + id + ",\"'=1+1, \"\"big\"\"\",false,1,1,0,'@t0,,120.01,-25");
    }

    @Test
    void geoJsonHasAPointForEachMatch() {
        archive.ran("Half done", "FIELD", "2020-04-01T08:00:00Z", BASE, BOTH, MAST::equals);

        JsonNode file = Json.parse(download("unserved/geojson", "roost-unserved.geojson"))
                .node();

        assertThat(file.get("type").asText()).isEqualTo("FeatureCollection");
        assertThat(file.get("features")).hasSize(1);
        assertThat(file.at("/features/0/geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[120.02,-25.0]}");
        assertThat(file.at("/features/0/properties/taskName").asText()).isEqualTo("Pylône 7");
        given().get("/api/history/missions/csv?bbox=1").then().statusCode(400).contentType("application/problem+json");
        given().get("/api/history/drones/csv").then().statusCode(404);
    }

    private static byte[] download(String route, String fileName) {
        return given().queryParams("bbox", HERE, "limit", 1)
                .get("/api/history/" + route)
                .then()
                .statusCode(200)
                .header("Content-Disposition", containsString(fileName))
                .extract()
                .asByteArray();
    }
}
