package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** The tests' settings name a tile server under the application's own address, which this test plays. */
@QuarkusTest
class OnlineTilesBrowserTest extends BrowserCase {
    private static final String TILE = "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>";

    @Test
    void tilesAreLoadedAndCreditedOnlyWhileSwitchedOn() {
        Page page = desktop(SampleMissions.emptyInDemo("Tiles"));
        page.route(
                "**/test-tiles/**",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("image/svg+xml")
                        .setBody(TILE)));
        assertThat(page.locator(".base-map")).hasAttribute("data-state", "drawn");
        assertThat(page.locator(".leaflet-tile")).hasCount(0);

        button(page, "Online map").click();
        assertThat(page.locator(".leaflet-tile-loaded").first()).isAttached();
        assertThat(page.locator(".leaflet-control-attribution")).containsText("Tiles <for> tests");

        button(page, "Online map").click();
        assertThat(page.locator(".leaflet-tile").count()).isZero();
    }
}
