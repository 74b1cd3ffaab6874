package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MissionEditingBrowserTest extends BrowserCase {
    @Test
    void forbiddingAStopLeavesItsTasksUnservedUntilAPlaceIsAdded() {
        Page page = desktop(SampleMissions.onPlane());
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks from 2 stops");
        BoundingBox stop = page.locator(".pin.stop").first().boundingBox();
        button(page, "Parking").click();
        assertThat(page.locator("#parking-counts")).hasText("2 candidates · 0 added · 0 forbidden");

        page.mouse().click(stop.x + stop.width / 2, stop.y + stop.height / 2);
        button(page, "Forbid parking here").click();
        assertThat(page.locator("#plan-status")).containsText("from 1 stop");

        page.mouse().click(stop.x - 12, stop.y + stop.height / 2);
        button(page, "Add a parking place").click();
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks from 2 stops");
        assertThat(page.locator("#parking-counts")).containsText("1 added · 1 forbidden");
    }

    @Test
    void aMissionIsRenamedRefittedDownloadedAndDeletedWhileAnotherTabFollows() {
        expectInConsole("404");
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        Page other = desktop(mission);

        choose(page, "Rename");
        page.locator("#rename-dialog input").fill("Three valleys");
        page.keyboard().press("Enter");
        assertThat(other).hasTitle("Three valleys · Roost");

        choose(page, "Change the fleet");
        page.locator("[name=drones]").fill("5");
        page.getByText("Heights, climb rates and other limits").click();
        page.locator("[name=maxWaypoints]").fill("40");
        button(page, "Save and plan again").click();
        assertThat(other.locator("#mission-facts")).containsText("5 drones");
        // The battery shows as 8.33 minutes, which would come back as 4,998 m.
        assertThat(SampleMissions.scenario(mission).getDouble("fleet.rangeM")).isEqualTo(5000);
        assertThat(SampleMissions.scenario(mission).getInt("fleet.maxWaypoints"))
                .isEqualTo(40);
        assertThat(SampleMissions.scenario(mission).getMap("fleet")).doesNotContainKey("flight");

        var download = page.waitForDownload(() -> choose(page, "Download the scenario"));
        assertThat(download.suggestedFilename()).isEqualTo("three-valleys.json");

        choose(page, "Delete the mission");
        button(page, "Delete mission").click();
        assertThat(page.locator("h1")).hasText("Missions");
        assertThat(other.locator("#halt")).containsText("This mission has been deleted.");
    }
}
