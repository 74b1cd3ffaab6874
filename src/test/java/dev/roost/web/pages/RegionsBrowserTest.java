package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegionsBrowserTest extends BrowserCase {
    private static final String LANE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
              <node id="1" lat="-40.00" lon="-120.00"/>
              <node id="2" lat="-40.01" lon="-120.02"/>
              <node id="3" lat="-40.03" lon="-120.03"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="tertiary"/></way>
            </osm>
            """;

    @Test
    void anUploadedRegionTurnsReadyByItselfAndCanBeRemoved() {
        Page page = regionsPage();
        page.getByLabel("File").first().setInputFiles(file("lone-lane.osm", LANE));
        button(page, "Upload").click();
        assertThat(row(page, "lone-lane")).containsText("Ready");
        assertThat(row(page, "lone-lane")).containsText("Terrain unknown");

        button(page, "Remove lone-lane").click();
        button(page, "Remove region").click();
        assertThat(row(page, "lone-lane")).hasCount(0);
    }

    @Test
    void aRegionIsDownloadedByItsName() {
        Page page = regionsPage();
        page.getByLabel("Region’s name").fill("lilliput");
        button(page, "Download").click();
        assertThat(row(page, "lilliput")).containsText("Ready");
        assertThat(row(page, "lilliput")).containsText("Terrain unknown");
        given().delete("/api/regions/lilliput").then().statusCode(204);
        assertThat(row(page, "lilliput")).hasCount(0);
    }

    @Test
    void aFileThatIsNoMapFailsWithItsReason() {
        Page page = regionsPage();
        page.getByLabel("File").first().setInputFiles(file("shopping.osm", "milk, eggs"));
        button(page, "Upload").click();
        assertThat(row(page, "shopping")).containsText(Pattern.compile("Import failed: .*(OSM|OpenStreetMap)"));

        button(page, "Remove shopping").click();
        button(page, "Remove region").click();
        assertThat(row(page, "shopping")).hasCount(0);
    }

    @Test
    void aRegionInUseIsKeptAndTheDialogSaysWhy() {
        expectInConsole("409");
        Page page = regionsPage();
        assertThat(row(page, "demo")).containsText("Fictional");
        button(page, "Remove demo").click();
        button(page, "Remove region").click();
        assertThat(page.locator("#remove-dialog .form-error")).containsText("mission");
    }

    /** The forms move when the list above them arrives. */
    private Page regionsPage() {
        Page page = desktop("/regions");
        assertThat(row(page, "demo")).isVisible();
        return page;
    }

    private static Locator row(Page page, String region) {
        return page.locator(".record").filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + region)));
    }
}
