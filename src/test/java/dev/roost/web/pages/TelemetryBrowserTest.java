package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TelemetryBrowserTest extends BrowserCase {
    private String mission = "";

    @Test
    void aDroneIsDrawnOnlyByAPositionFromThisFlightAndReadingsCostThePageNoRequests() {
        mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText("2 tasks from 1 stop");
        post("/start", "{}");
        post("/telemetry", "[{'drone': 1, 'at': [500, 500], 'atS': 0}]");
        post("/reports", "{'type': 'launched', 'stop': 1, 'drone': 1}");
        post("/reports", "{'type': 'launched', 'stop': 1, 'drone': 2}");
        assertThat(page.locator("#clock-doing")).hasText("At stop 1, 2 drones flying");
        Locator drones = page.locator(".pin.drone");

        post("/telemetry", "[{'drone': 1, 'battery': 0.9, 'atS': 5}, {'drone': 2, 'at': [0, -300], 'atS': 5}]");
        assertThat(drones).hasText("2");

        List<String> requests = new CopyOnWriteArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        int readings = 6;
        for (int percent = 80; percent < 80 + readings; percent++) {
            post("/telemetry", "[{'drone': 2, 'battery': 0." + percent + ", 'atS': 5}]");
            assertThat(drones).containsText(percent + "%");
        }
        // A refresh after the reports may still be ending.
        assertThat(requests).filteredOn(url -> url.endsWith("/progress")).hasSizeLessThan(readings / 2);
    }

    private void post(String route, String body) {
        int status = given().contentType(ContentType.JSON)
                .body(body.replace('\'', '"'))
                .post("/api" + mission + route)
                .statusCode();
        assertThat(status).isBetween(200, 204);
    }
}
