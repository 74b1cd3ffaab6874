package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.roost.testing.FieldClock;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryBrowserTest extends BrowserCase {
    private static final String NAME = "Taveuni <b>ridge</b>";

    /** Its one stop is across the antimeridian from its base. */
    private static final String SCENARIO = """
            {"name": "%s", "base": [179.96, -16.5],
             "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 6000, "truckSpeedMps": 15},
             "parking": [{"id": "ridge", "at": [-179.97, -16.5]}],
             "tasks": [{"id": "mast", "at": [-179.97, -16.49], "attributes": {"name": "Radio mast"}},
                       {"id": "reef", "at": [-179.8, -16.5]}]}""".formatted(NAME);

    private String mission;

    /** A field run that arrives late, flies to the mast, is given another task and goes home without it. */
    @BeforeEach
    void flyTheMission() {
        mission = SampleMissions.create(SCENARIO);
        awaitPlan();
        post("/start", "{}");
        FieldClock.pass(mission, 1100);
        post("/reports", "{'type': 'arrived', 'stop': 1, 'atS': 1100}");
        FieldClock.pass(mission, 100);
        post("/reports", "{'type': 'launched', 'stop': 1, 'drone': 1, 'atS': 1200}");
        FieldClock.pass(mission, 240);
        post("/reports", "{'type': 'landed', 'stop': 1, 'drone': 1, 'atS': 1440}");
        post("/tasks", "[{'id': 'late', 'at': [-179.96, -16.5]}]");
        awaitPlan();
        FieldClock.pass(mission, 1560);
        post("/reports", "{'type': 'arrived', 'stop': 0, 'atS': 3000}");
    }

    @AfterEach
    void deleteIt() {
        given().delete("/api" + mission);
    }

    @Test
    void aSearchOnTheMapLeadsToTheReplayOfTheLastVisit() throws IOException {
        Page page = desktop("/history");
        page.getByPlaceholder("Mission, region or task").fill("taveuni ridge");
        page.keyboard().press("Enter");
        assertThat(page.locator(".result strong")).hasText(new String[] {NAME});

        tab(page, "Never served").click();
        assertThat(page.locator(".result strong")).hasText(new String[] {"late", "reef"});
        String csv = Files.readString(
                page.waitForDownload(() -> page.locator("#download-csv").click())
                        .path());
        assertEquals(3, csv.lines().count());

        tab(page, "Visits").click();
        // A fresh page frames its own results, whatever missions other tests have left on the map.
        page.reload();
        BoundingBox dot = page.locator(".result-dot.visit").boundingBox();
        button(page, "Box").click();
        page.mouse().click(dot.x + 60, dot.y - 60);
        page.mouse().click(dot.x + 20, dot.y + 60);
        assertThat(page.locator("#visits")).containsText("No visit matches");
        page.goBack();
        button(page, "Circle").click();
        page.mouse().click(dot.x + 20, dot.y);
        page.mouse().click(dot.x + 80, dot.y);
        assertThat(page).hasURL(Pattern.compile("show=visits&q=taveuni\\+ridge&near=-179\\."));

        Page shared = desktop(page.url());
        assertThat(shared.locator(".answer")).containsText("by drone 1 of “" + NAME + "”");
        shared.locator(".result", new Page.LocatorOptions().setHasText("Radio mast"))
                .click();
        assertThat(shared.locator("#clock-doing")).hasText("At stop 1, 1 drone flying");
        assertThat(shared.locator("#in-force")).containsText("2 tasks ·");

        Locator added = shared.locator(".event.ahead", new Page.LocatorOptions().setHasText(Pattern.compile("added")))
                .first();
        assertThat(added).containsText("night shift");
        shared.locator("#speed").selectOption("3600");
        button(shared, "Play").click();
        assertThat(shared.locator("#clock")).hasText("0:50");
        assertThat(shared.locator("#in-force")).containsText("3 tasks ·");
        assertThat(shared.locator(".event.ahead")).hasCount(0);

        tab(shared, "Times").click();
        assertThat(shared.locator("#times tbody tr").last()).containsText("10 min late");
        tab(shared, "Drones").click();
        assertThat(shared.locator("#drones tbody tr").first().locator("td"))
                .hasText(new String[] {"1", "1", "2.2 km", "4 min"});
    }

    @Test
    void twoVersionsMoveTogetherAndSayWhatDiffers() {
        Page page = phone(mission + "/compare?a=1");
        assertThat(page.locator("#differences")).containsText("1 task added");

        Locator left = page.locator("#map-a .pin.stop");
        Locator right = page.locator("#map-b .pin.stop");
        double startX = right.boundingBox().x;
        page.locator("#map-a").press("ArrowRight");
        page.waitForCondition(() ->
                right.boundingBox().x < startX - 30 && Math.abs(right.boundingBox().x - left.boundingBox().x) < 2);

        page.locator("#version-b").selectOption("1");
        assertThat(page.locator("#differences")).containsText("The stops and their sorties are the same");
        page.goBack();
        assertThat(page.locator("#differences")).containsText("1 task added");
    }

    @Test
    void theMapOpensOnRealWorkRatherThanHalfwayToTheDemo() {
        String inDemo = SampleMissions.emptyInDemo("Taveuni ridge look-alike");
        try {
            Page page = desktop("/history?q=taveuni+ridge");
            assertThat(page.locator(".result")).hasCount(2);
            assertThat(page.locator(".leaflet-control-scale")).hasText(Pattern.compile("^\\d+ m$"));

            button(page, "Show all results").click();
            assertThat(page.locator(".leaflet-control-scale")).hasText(Pattern.compile("^\\d{3,} km$"));
        } finally {
            given().delete("/api" + inDemo);
        }
    }

    private void post(String route, String body) {
        given().contentType("application/json")
                .header("Roost-Actor", "night shift")
                .body(body.replace('\'', '"'))
                .post("/api" + mission + route)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(lessThan(300));
    }

    private void awaitPlan() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> "idle".equals(given().get("/api" + mission).path("planning.state")));
    }
}
