package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.roost.missions.regions.RegionCache;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MapZonesBrowserTest extends BrowserCase {
    @Inject
    RegionCache regions;

    private String mission;

    @BeforeEach
    void planOverAVillageAndABarracks() {
        regions.add("overflown", Path.of("src/test/resources/roads/overflown.osm"), progress -> {});
        mission = SampleMissions.create("""
                {"name": "Two masts", "base": [20, 50], "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 4000},
                 "tasks": [{"id": "north", "at": [20, 50.014]}, {"id": "south", "at": [20, 49.986]}]}""");
    }

    @AfterEach
    void removeTheRegion() {
        expectInConsole("404");
        given().delete("/api" + mission);
        given().delete("/api/regions/overflown").then().statusCode(204);
    }

    private static ValidatableResponse take(String mission, String body) {
        return given().contentType(ContentType.JSON)
                .body(body.replace('\'', '"'))
                .post("/api" + mission + "/zones/from-osm")
                .then();
    }

    @Test
    void theRouteAddsEachAreaOnceAndNamesWhatIsWrongWithARequest() {
        take(mission, "{'kinds': ['built-up', 'military', 'prison'], 'marginM': 50}")
                .statusCode(201)
                .body("added", contains("<b>South</b> Barracks (military land)", "built-up area w2"))
                .body("shutIn", contains("south"))
                .body("notice", containsString("no legal source"));
        given().get("/api" + mission + "/zones").then().body("items.marginM", contains(50, 50));
        take(mission, "{'kinds': ['built-up', 'military']}")
                .statusCode(201)
                .body("added", empty())
                .body("leftOut", contains("2 areas: already in the mission"));

        take(mission, "{'kinds': ['farm']}").statusCode(400).body("detail", containsString("built-up"));
        take(mission, "{'kinds': []}").statusCode(400).body("detail", containsString("at least one"));
        take(mission, "{'kinds': ['prison'], 'marginM': 0}").statusCode(400).body("detail", containsString("marginM"));
        take(SampleMissions.onPlane(), "{'kinds': ['prison']}").statusCode(409);
    }

    @Test
    void thePlanSaysWhatItOverfliesUntilItIsKeptOff() {
        Page page = desktop(mission);
        Locator note = page.locator("#overflown");
        page.getByText("Overflies built-up areas and military land").click();

        assertThat(note).containsText("Military land: 1 of 2 sorties<b>South</b> Barracks1 zone would shut in 1 task.");
        assertThat(note).containsText("no legal source");

        button(page, "Keep off built-up areas").click();
        assertThat(page.locator("#overflown-text")).hasText("Overflies military land");

        button(page, "Airspace").click();
        page.getByText("Or take zones from the map").click();
        page.locator("#map-zones").getByLabel("Military land").check();
        assertThat(page.locator("#map-zones-report")).hasText("1 zone would shut in 1 task.");
        button(page, "Take as zones").click();
        assertThat(page.locator("#map-zones-report")).hasText("Added 1 zone, shutting in 1 task.");
        button(page, "Airspace").click();

        assertThat(page.locator("#unserved-count")).hasText("1");
        assertThat(note).isHidden();
    }
}
