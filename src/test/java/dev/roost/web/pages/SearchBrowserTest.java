package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SearchBrowserTest extends BrowserCase {
    @Test
    void theSearchIsAskedForMoreAndStoppedAndTheSelectionStays() {
        List<Map<String, Object>> tasks = IntStream.range(0, 120)
                .mapToObj(task -> Map.<String, Object>of(
                        "id", "tree " + task, "at", List.of(task * 977 % 3000, task * 613 % 2900)))
                .toList();
        Page page = desktop(SampleMissions.create(Map.of(
                "name",
                "Orchard",
                "crs",
                "plane",
                "base",
                List.of(0, 0),
                "fleet",
                Map.of("drones", 3, "droneSpeedMps", 10, "rangeM", 6000, "truckSpeedMps", 15),
                "parking",
                List.of(Map.of("id", "middle", "at", List.of(1500, 1500))),
                "tasks",
                tasks)));
        page.locator(".stop-row").first().click();

        button(page, "Search more").click();
        button(page, "Stop searching").click();
        assertThat(page.locator("#plan-status")).containsText("120 tasks from");
        assertThat(page.locator(".pin.stop.selected")).hasText("1");
    }

    @Test
    void aStopIsLockedTheThresholdSetAndTheCostOfUrgencyShown() {
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks from 2 stops");
        page.locator(".stop-row").first().click();
        button(page, "Lock").click();
        assertThat(page.locator(".pin.stop.locked")).hasText("1");
        assertThat(given().get("/api" + mission).<List<String>>path("lockedParking"))
                .hasSize(1);
        button(page, "Unlock").click();
        assertThat(page.locator(".pin.stop.locked")).hasCount(0);

        choose(page, "Set the change threshold");
        page.locator("[name=thresholdMin]").fill("7");
        page.keyboard().press("Enter");
        assertThat(page.locator("#toasts")).containsText("Set the change threshold");
        assertThat(given().get("/api" + mission).jsonPath().getDouble("thresholdS"))
                .isEqualTo(420);

        assertThat(page.locator("#urgency")).isHidden();
        SampleMissions.addTask(mission, Map.of("at", List.of(9500, 9500), "urgent", true));
        assertThat(page.locator("#urgency")).isVisible();
        assertThat(page.locator("#urgency")).containsText("the finish");
    }

    @Test
    void theCompareViewChartsTheStrategiesAndWhatAnotherDroneIsWorth() {
        expectInConsole("404");
        Page page = desktop(SampleMissions.create(SampleMissions.NEXT_DOOR));
        assertThat(page.locator("#plan-status")).containsText("2 tasks from 1 stop");
        // The default would search for 20 s in all.
        page.locator("#compare-dialog [name=seconds]").evaluate("field => field.defaultValue = 0.05");
        choose(page, "Compare strategies and fleets");

        Locator fleets = page.locator("#compare-drones [role=listitem]");
        assertThat(fleets).hasCount(8);
        assertThat(fleets.nth(0)).containsText("13 min");
        assertThat(fleets.nth(1)).hasText("2 drones saves 7 min 7 min");
        assertThat(page.locator("#compare-worth")).hasText("You have 2 drones. One more would not finish sooner.");
        assertThat(page.locator("#compare-strategies [role=listitem]")).containsText(new String[] {"Roost", "GAMPDA"});
    }
}
