package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RealFlightBrowserTest extends BrowserCase {
    /** Outside every region, so nothing is known of the ground. */
    private static final String LEVEL = """
            {"name": "Level", "base": [10, 50], "parking": [{"id": "yard", "at": [10.0001, 50]}],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 7000, "truckSpeedMps": 15},
             "tasks": [{"id": "north", "at": [10, 50.018]}, {"id": "south", "at": [10, 49.982]}]}
            """;

    @Test
    void aLevelMissionTakesUpRealFlightInOneClickAtTheHeightsOfItsLastExport() {
        String mission = SampleMissions.create(LEVEL);
        Page page = desktop(mission);
        assertThat(page.locator("#level-note")).containsText("Planned on the level");
        page.getByText("Terrain unknown: 2 sorties").click();
        button(page, "Stop 1, drone 2").click();
        assertThat(page.locator(".sortie-row[aria-pressed=true]")).containsText("Drone 2");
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
        assertThat(fleet(mission).flight())
                .isEqualTo(RealFlight.arduCopterAt(10).withHeights(70, 120));
        assertThat(fleet(mission).flight().brakeS()).isEqualTo(7.2);
        assertThat(fleet(mission).spacingS()).isEqualTo(20);
        page.locator("#timeline [role=slider]").press("Home");
        for (int step = 0; step < 3; step++) {
            page.keyboard().press("Shift+ArrowRight");
        }
        assertThat(page.locator(".pin.drone").first()).containsText("+80 m");

        choose(page, "Export flight files");
        assertThat(page.locator("#planned-heights")).containsText("70 to 120 m above the ground");
        button(page, "Change the heights").click();
        page.locator("#fleet-dialog [name=ceilingM]").fill("150");
        button(page, "Save and plan again").click();
        assertThat(page.locator("#fleet-dialog")).isHidden();
        assertThat(fleet(mission).flight())
                .isEqualTo(RealFlight.arduCopterAt(10).withHeights(70, 150));
    }

    @Test
    void theCrewIsBriefedOnPadsAndTurnsGetsItsFilesAndIsToldOnceWhenOneChanges() {
        Scenario demo = Demo.scenario();
        String mission = SampleMissions.create(
                ScenarioWriter.toJson(demo.withTasks(demo.tasks().subList(0, 12)))
                        .toString());
        Page crew = phone(mission);
        assertThat(crew.locator("#plan-status")).containsText("12 tasks from");
        crew.navigate(mission + "/briefing");
        Locator order = crew.locator(".launch-order").first();
        assertThat(order.locator("li"))
                .containsText(new String[] {"first, from its pad", "20 s after the first", "40 s after the first"});
        assertThat(order).containsText(Pattern.compile("Drone 2 [^(]*its pad 1\\d m "));

        given().contentType(ContentType.JSON).body("{}").post("/api" + mission + "/start");
        crew.navigate(mission + "/crew");
        button(crew, "Arrived").tap();
        assertThat(crew.locator(".launch-order"))
                .containsText(Pattern.compile("drone \\d, then \\d, then \\d, at least 20 s"));
        assertThat(card(crew).locator(".pad")).containsText(Pattern.compile("Pad 1\\d m "));
        crew.getByText("Files for QGroundControl").tap();
        crew.getByLabel("Format").selectOption("wpl");
        assertThat(download(crew)).endsWith("drone-2.waypoints");
        assertThat(card(crew)).containsText("Download again");

        // The plan stays as it is, and only the files' heights change.
        double groundM =
                given().get("/api" + mission + "/profiles?stop=1").jsonPath().getDouble("items[0].launchGroundM");
        crew.getByLabel("measured height").fill(String.valueOf(Math.round(groundM) + 5));
        crew.keyboard().press("Tab");
        assertThat(crew.locator(".replaced strong")).hasText(new String[] {"This flight file has changed"});
        Page reopened = crew.context().newPage();
        reopened.navigate(mission + "/crew");
        assertThat(card(reopened).locator(".replaced")).containsText("the file that you downloaded");
        reopened.close();

        Fleet higher = demo.fleet().withFlight(RealFlight.ARDUCOPTER.withHeights(60, 120), 20);
        given().contentType(ContentType.JSON)
                .body("{\"fleet\": " + ScenarioWriter.fleet(higher) + "}")
                .patch("/api" + mission);
        assertThat(card(crew).locator(".replaced strong")).hasText(new String[] {"This sortie has been replaced"});
    }

    private static Locator card(Page crew) {
        return crew.locator(".card[aria-label='Drone 2']");
    }

    private static String download(Page crew) {
        Locator button = card(crew).getByText(".waypoints");
        return crew.waitForDownload(button::tap).suggestedFilename();
    }

    private static Fleet fleet(String mission) {
        return ScenarioReader.read(given().get("/api" + mission + "/scenario").asByteArray())
                .fleet();
    }
}
