package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MissionListApiTest {
    @Test
    void searchTextStaysText() {
        for (String name : List.of("Lit 100% done", "Lit a_b", "Lit axb", "Lit O'Neil \\ ÉCRINS")) {
            Api.create(Api.planeScenario(name));
        }

        assertThat(names("q", "lit %")).containsExactly("Lit 100% done");
        assertThat(names("q", "a_b")).containsExactly("Lit a_b");
        assertThat(names("q", "écrins \\ o'neil")).hasSize(1);
    }

    @Test
    void pagesNeitherSkipNorRepeatWhileMissionsComeAndGo() {
        List<String> missions = IntStream.range(0, 5)
                .mapToObj(i -> Api.create(Api.planeScenario("Paged " + i)))
                .toList();
        JsonNode first = Api.get("/api/missions?q=Paged&limit=2");

        given().delete(missions.get(3));
        Api.create(Api.planeScenario("Paged 5"));
        JsonNode rest = Api.get(
                "/api/missions?q=Paged&limit=3&cursor=" + first.get("next").asText());

        assertThat(first.findValuesAsText("name")).containsExactly("Paged 4", "Paged 3");
        assertThat(rest.findValuesAsText("name")).containsExactly("Paged 2", "Paged 1", "Paged 0");
        assertThat(rest.get("next").isNull()).isTrue();
    }

    @Test
    void anAreaFindsTheBaseOrAnyTask() {
        Api.earthMission("Far north", 100, 80);

        assertThat(names("bbox", "99.9,79.999,100.1,80.001")).containsExactly("Far north");
        assertThat(names("bbox", "99.9,80.005,100.1,80.015")).containsExactly("Far north");
        assertThat(names("bbox", "99.9,80.002,100.1,80.008")).isEmpty();
        // A tenth of a degree of longitude is 1,937 m at the task and 1,939 m at the base.
        assertThat(names("near", "100.1,80,1945")).containsExactly("Far north");
        assertThat(names("near", "100.1,80,1930")).isEmpty();
        assertThat(names("near", "-80,85,1700000")).contains("Far north");
    }

    @Test
    void areasCrossTheAntimeridian() {
        Api.earthMission("Taveuni", -179.99, -16.8);

        assertThat(names("bbox", "179,-17,-179,-16")).containsExactly("Taveuni");
        assertThat(names("near", "179.99,-16.8,3000")).containsExactly("Taveuni");
        assertThat(names("bbox", "-179,-17,179,-16")).isEmpty();
    }

    @Test
    void aPlaneIsNowhereOnEarth() {
        Api.create(Api.planeScenario("Flatland"));

        assertThat(names("bbox", "-1,-1,1,1")).doesNotContain("Flatland");
        assertThat(names("near", "0,0,30000000")).isNotEmpty().doesNotContain("Flatland");
    }

    @Test
    void datesAndTimesAreInclusive() {
        String created = Api.get(Api.create(Api.planeScenario("Calendar edge")))
                .get("createdAt")
                .asText();
        LocalDate day = LocalDate.parse(created.substring(0, 10));

        assertThat(names("q", "Calendar edge", "status", "draft", "from", created, "to", created))
                .hasSize(1);
        assertThat(names("q", "Calendar edge", "from", day.toString(), "to", day.toString()))
                .hasSize(1);
        assertThat(names("q", "Calendar edge", "from", day.plusDays(1).toString()))
                .isEmpty();
        assertThat(names("q", "Calendar edge", "to", day.minusDays(1).toString()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bbox   | 1,2,3
            bbox   | 0,5,1,4
            bbox   | 0,0,NaN,1
            near   | 0,95,10
            near   | 0,0,-1
            from   | yesterday
            to     | 2026-02-30
            status | lost
            limit  | 0
            cursor | abc
            """)
    void aBadFilterIsNamed(String name, String value) {
        assertProblem(given().queryParam(name, value).get("/api/missions"), 400, name + ": ");
    }

    private static List<String> names(String name, String value, Object... more) {
        return given().queryParams(name, value, more)
                .get("/api/missions")
                .then()
                .statusCode(200)
                .extract()
                .path("items.name");
    }
}
