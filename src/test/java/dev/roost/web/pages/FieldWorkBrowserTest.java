package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.roost.model.Position;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FieldWorkBrowserTest extends BrowserCase {
    private static final Position BASE = SampleMissions.DEMO_BASE;

    private static void clickMap(Page page, int right, int down) {
        BoundingBox map = page.locator("#map").boundingBox();
        page.mouse().click(map.x + map.width / 2 + right, map.y + map.height / 2 + down);
    }

    @Test
    void aFileIsPreviewedAndPutRightBeforeAnythingIsStored() {
        String mission = SampleMissions.emptyInDemo("Uploads");
        Page page = desktop(mission);
        Locator chooser = page.locator("#upload-tool [name=file]");
        button(page, "Upload").click();
        chooser.setInputFiles(file("b.csv", "name,easting,northing\nGrid,486000,308800\n"));
        page.getByLabel("Coordinate system").fill("27700");
        page.keyboard().press("Enter");
        assertThat(page.locator("#upload-outcome")).containsText("1 task far from the region");

        chooser.setInputFiles(
                file("a.csv", "name,lat,lon,tag\nOne," + BASE.x() + "," + BASE.y() + ",M-1\nTwo,unknown,,M-2\n"));
        page.getByLabel("Swap latitude and longitude").check();
        assertThat(page.locator("#upload-findings")).containsText("line 3");
        page.locator("#upload-id").selectOption("tag");
        assertThat(SampleMissions.scenario(mission).getList("tasks")).isEmpty();
        button(page, "Add 1 task").click();
        assertThat(page.locator("#plan-status")).containsText("from 1 stop");
        assertThat(SampleMissions.scenario(mission).getList("tasks.id")).containsExactly("M-1");
    }

    @Test
    void drawnTasksAreFlownInAWindExportedAndBriefed() {
        expectInConsole("400");
        Page page = desktop(SampleMissions.emptyInDemo("Survey"));
        button(page, "Draw").click();
        page.getByLabel("Along a line").check();
        clickMap(page, 0, 20);
        clickMap(page, 60, 20);
        page.locator("#draw-submit").click();
        assertThat(page.locator("#plan-status")).containsText("from 1 stop");

        button(page, "Airspace").click();
        page.getByLabel("Wind speed").fill("12");
        button(page, "Set wind").click();
        assertThat(page.locator("#wind-form")).containsText("too strong");
        page.getByLabel("Wind speed").fill("5");
        button(page, "Set wind").click();
        assertThat(page.locator(".wind-vane")).hasText("5 m/s");
        page.getByLabel("Circle").check();
        clickMap(page, 60, 20);
        page.getByLabel("Zone’s name").fill("School");
        button(page, "Add zone").click();
        assertThat(page.locator("#zones")).containsText("School");
        button(page, "Done").click();
        tab(page, "Unserved").click();
        assertThat(page.locator("#unserved")).containsText("School");

        tab(page, "Stops").click();
        page.locator(".stop-row").first().click();
        page.locator(".sortie-row").first().click();
        assertThat(page.locator(".profile")).containsText(Pattern.compile("Flies \\d+ to \\d+ m above the ground"));
        button(page, "Export sortie").click();
        assertThat(page.locator("#export-notes")).containsText("Before you fly");
        assertThat(page.locator("#export-notes")).not().containsText("unknown");
        var download = page.waitForDownload(() -> button(page, "Download").click());
        assertThat(download.suggestedFilename()).endsWith("-drone-1.plan");

        choose(page, "Briefing to print");
        assertThat(page.locator(".sheet").first()).containsText("5 m/s from 0° (N)");
        assertThat(page.locator(".sheet").nth(1)).containsText("Batteries needed");
        assertThat(page.locator(".sheet").nth(1).locator(".pin.stop.selected")).hasText("1");
    }
}
