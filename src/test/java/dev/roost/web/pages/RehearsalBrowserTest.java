package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RehearsalBrowserTest extends BrowserCase {
    @Test
    void aTaskIsAddedInMidFlightADroneIsLostAndTheOtherFinishesTheWork() {
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page page = desktop(mission);
        start(page, "1");
        assertThat(page.locator(".pin.drone")).hasCount(2);
        button(page, "Pause").click();
        assertThat(page.locator("#mission-status")).hasText("Rehearsal paused");

        button(page, "Add").click();
        page.locator("#add-tool [name=position]").fill("300, 1800");
        page.keyboard().press("Enter");
        assertThat(page.locator("#news")).containsText("added: finish");
        assertThat(page.locator(".pin.stop.changed")).hasText("1");
        page.keyboard().press("Escape");

        choose(page, "Run actions", "Ground, lose or return a drone");
        button(page, "Report lost: drone 2").click();
        assertThat(button(page, "Return to service: drone 2")).isVisible();
        button(page, "Done").click();
        assertThat(page.locator("#news")).containsText("Drone 2 lost");
        assertThat(page.locator(".pin.drone")).hasCount(1);
        assertThat(page.locator("#lanes")).containsText("Drone 2lost");

        page.getByLabel("Speed", new Page.GetByLabelOptions().setExact(true)).selectOption("3600");
        button(page, "Resume").click();
        assertThat(page.locator("#mission-status")).hasText("Rehearsal completed");
        assertThat(page.locator("#plan-status")).containsText("3 of 3 tasks done");
        assertThat(
                        given().get("/api" + mission + "/plan")
                                .<List<Object>>path(
                                        "stops.sorties.flatten().findAll { it.drone == 2 }.waypoints.flatten().findAll { it.task }"))
                .isEmpty();
        assertThat(page.locator(".toolbar")).isHidden();
        assertThat(page.getByText("Replay")).hasAttribute("href", mission + "/replay");

        button(page, "Copy to run for real").click();
        assertThat(page.locator("#mission-status")).hasText("Draft");
        assertThat(page.locator("#plan-status")).containsText("3 tasks from 1 stop");
    }

    @Test
    void oneClickOnTheDemoBringsRandomBatchesAndAnAbortShowsInTheList() {
        String mission = SampleMissions.emptyInDemo("Newcomer’s look");
        var base = SampleMissions.DEMO_BASE;
        SampleMissions.addTask(mission, Map.of("at", List.of(base.x() + 0.05, base.y()), "dwellS", 600));
        Page page = phone(mission);
        button(page, "Rehearse").tap();
        assertThat(page.locator("#news")).containsText("at random");
        assertThat(SampleMissions.scenario(mission).<Object>getList("tasks.arrivesS.unique()"))
                .hasSizeGreaterThan(3);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);

        choose(page, "Run actions", "Abort the mission");
        button(page, "Abort mission").tap();
        assertThat(page.locator("#mission-status")).hasText("Rehearsal aborted");
        page.navigate("/?q=Newcomer");
        assertThat(page.locator(".record").first()).containsText("Rehearsal aborted");
    }

    private static void start(Page page, String speed) {
        button(page, "Start…").click();
        page.locator("#start-dialog [name=speed]").fill(speed);
        button(page, "Start").click();
    }
}
