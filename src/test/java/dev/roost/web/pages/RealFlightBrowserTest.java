package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RealFlightBrowserTest extends BrowserCase {
    /** Outside every region, so nothing is known of the ground. */
    private static final String LEVEL =
            """
            {"name": "Level", "base": [10, 50], "parking": [{"id": "yard", "at": [10.0001, 50]}],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 7000, "truckSpeedMps": 15},
             "tasks": [{"id": "north", "at": [10, 50.018]}, {"id": "south", "at": [10, 49.982]}]}
            """;

    @Test
    void aLevelMissionTakesUpRealFlightInOneClickAtTheHeightsOfItsLastExport() {
        String mission = SampleMissions.create(LEVEL);
        Page page = desktop(mission);
        assertThat(page.locator("#level-note")).containsText("Planned on the level");
        page.locator(".stop-row").click();
        page.locator(".sortie-row").first().click();
        assertThat(page.locator(".profile")).containsText("Terrain unknown");
        button(page, "Export sortie").click();
        assertThat(page.locator("#export-notes")).containsText("the terrain is unknown");
        page.locator("#export-dialog [name=clearanceM]").fill("70");
        page.keyboard().press("Tab");
        var download = page.waitForDownload(() -> button(page, "Download").click());
        assertThat(download.suggestedFilename()).endsWith("terrain-unknown.plan");

        button(page, "Plan real flight").click();

        assertThat(page.locator("#level-note")).isHidden();
        assertThat(page.locator(".bar.real-flight")).hasCount(2);
        assertThat(fleet(mission).flight()).isEqualTo(RealFlight.ARDUCOPTER.withHeights(70, 120));
        assertThat(fleet(mission).spacingS()).isEqualTo(20);
        page.locator("#timeline [role=slider]").press("Home");
        for (int step = 0; step < 3; step++) {
            page.keyboard().press("Shift+ArrowRight");
        }
        assertThat(page.locator(".pin.drone").first()).containsText("↑80 m");
    }

    private static Fleet fleet(String mission) {
        return ScenarioReader.read(
                        RestAssured.get("/api" + mission + "/scenario").asByteArray())
                .fleet();
    }
}
