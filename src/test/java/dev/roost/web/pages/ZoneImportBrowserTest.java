package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.roost.model.Position;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ZoneImportBrowserTest extends BrowserCase {
    /** Latitude first, which is the wrong way round. */
    private static String circle(String name, String floor, double lon, double lat, int radiusM) {
        return """
                {"type": "Feature", "properties": {"name": "%s", "lower": "%s", "radius": %d},
                 "geometry": {"type": "Point", "coordinates": [%s, %s]}}""".formatted(name, floor, radiusM, lat, lon);
    }

    private static void preview(Page page, Position base) {
        String zones = String.join(
                ",",
                circle("<b>Prison</b>", "GND", base.x() - 0.03, base.y(), 600),
                circle("Shelf", "150 m AGL", base.x() + 0.01, base.y(), 2500),
                circle("Approach", "3000 m AMSL", base.x() + 0.04, base.y(), 1200));
        button(page, "Airspace").click();
        page.locator("#zone-import [type=file]").setInputFiles(file("zones.json", "[" + zones + "]"));
        assertThat(page.locator("#zone-report")).containsText("look swapped");
        assertThat(page.locator("#zone-import-submit")).isDisabled();
        page.getByLabel("Swap the zones’ coordinates").check();
        assertThat(page.locator("#zone-findings")).containsText("150 m AGL");
        assertThat(page.locator("#zones")).hasText("None yet.");
    }

    @Test
    void theRegionsTerrainSettlesAFloorAboveSeaLevel() {
        Page phone = phone(SampleMissions.emptyInDemo("Zones over terrain"));
        preview(phone, SampleMissions.DEMO_BASE);

        assertThat(phone.locator("#zone-import-submit")).hasText("Add 1 zone");
        assertThat(phone.locator("#zone-ground")).isHidden();
    }

    @Test
    void aFileIsPreviewedAndItsDoubtsSettledBeforeItIsAdded() {
        Page desktop = desktop(SampleMissions.create("""
                {"name": "Zones from a file", "base": [-61, -35], "parking": [{"id": "p", "at": [-61, -35]}], "tasks": [],
                 "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15}}"""));
        preview(desktop, new Position(-61, -35));
        assertThat(desktop.locator("#zone-import-submit")).hasText("Add 2 zones");
        desktop.getByLabel("Highest ground flown over").fill("400");
        desktop.keyboard().press("Enter");
        button(desktop, "Add 1 zone").click();

        assertThat(desktop.locator("#zones")).containsText("<b>Prison</b>");
        assertThat(desktop.locator("#zones-above")).containsText("2 zones above the ceiling, from 150 m up");
        button(desktop, "Remove the zones above the ceiling").click();
        assertThat(desktop.locator("#zones-above")).isHidden();
    }
}
