package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CrewBrowserTest extends BrowserCase {
    @Test
    void aFieldRunIsReportedFromAPhoneWithAnUndoAndAMissedTaskWhileTheOfficeWatches() {
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page office = desktop(mission);
        button(office, "Start…").click();
        office.getByLabel("Field run").check();
        button(office, "Start").click();
        Page crew = phone(office.getByLabel("Crew page").getAttribute("href"));

        button(crew, "Arrived").tap();
        assertThat(office.locator("#clock-doing")).hasText("At stop 1");
        tap(crew, 2, "Launched");
        assertThat(office.locator("#clock-doing")).hasText("At stop 1, 1 drone flying");
        button(crew, "Undo").tap();
        assertThat(office.locator("#clock-doing")).hasText("At stop 1");

        tap(crew, 1, "Launched");
        tap(crew, 2, "Launched");
        assertThat(button(crew, "Depart once all have landed")).isDisabled();
        tap(crew, 1, "Landed");
        assertThat(office.locator("#plan-status")).containsText("1 of 2 tasks done");
        tap(crew, 2, "Tasks missed…");
        crew.locator("#missed-tasks input").check();
        button(crew, "Report the landing").tap();
        assertThat(crew.locator("#last-tap")).containsText("Drone 2 landed, 1 task missed");

        button(crew, "Launched").tap();
        button(crew, "Landed").tap();
        button(crew, "Departed").tap();
        button(crew, "Arrived at base").tap();
        assertThat(crew.locator("#cards")).containsText("Mission complete2 tasks visited.");
        assertThat(office.locator("#mission-status")).hasText("Field run completed");
    }

    @Test
    void tapsWithoutAConnectionMoveThePageOnOutlastItAndArriveOnceEachWithTheirOwnTimes() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        String mission = SampleMissions.emptyInDemo("Dead spot");
        var base = SampleMissions.DEMO_BASE;
        SampleMissions.addTask(mission, Map.of("at", List.of(base.x() + 0.05, base.y())));
        Page crew = phone(mission);
        assertThat(crew.locator("#plan-status")).containsText("1 task from 1 stop");
        given().contentType(ContentType.JSON)
                .body("{}")
                .post("/api" + mission + "/start")
                .then()
                .statusCode(200);
        crew.getByLabel("Crew page").tap();
        assertThat(crew.getByText("Navigate").getAttribute("href")).containsPattern("=-?\\d+\\.\\d{6},-?\\d+\\.\\d{6}");

        crew.context().setOffline(true);
        for (String label : List.of("Arrived", "Launched", "Landed", "Undo")) {
            button(crew, label).tap();
        }
        assertThat(crew.locator("#unsent")).containsText("4 taps saved on this phone");
        assertThat(button(crew, "Landed")).isVisible();
        Page reopened = crew.context().newPage();
        crew.close();
        double backS = given().get("/api" + mission).jsonPath().getDouble("run.nowS");
        reopened.context().setOffline(false);
        reopened.navigate(mission + "/crew");

        reopened.waitForCondition(() -> reopened.evaluate("localStorage.length").equals(0));
        var progress = given().get("/api" + mission + "/progress").jsonPath();
        assertThat(progress.<String>getList("reports.type")).containsExactly("arrived", "launched", "landed");
        assertThat(progress.<Boolean>getList("reports.undone")).containsExactly(false, false, true);
        assertThat(progress.getList("reports.atS", Double.class)).isSorted().allMatch(atS -> atS < backS);
        assertThat(button(reopened, "Landed")).isVisible();
    }

    @Test
    void theCrewAndTheOfficeAreWarnedOfADroneThatANewWindWillStrand() {
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page office = desktop(mission);
        Page crew = arrived(office, mission);
        tap(crew, 1, "Launched");
        assertThat(office.locator("#clock-doing")).containsText("1 drone flying");

        given().contentType(ContentType.JSON)
                .body(Map.of("speedMps", 6, "fromDeg", 0))
                .put("/api" + mission + "/wind");

        for (Page page : List.of(office, crew)) {
            assertThat(page.locator("#flight-warnings"))
                    .containsText(Pattern.compile("Drone 1 needs 1\\d\\d% of its battery"));
        }
        tap(crew, 1, "Landed");
        assertThat(office.locator("#flight-warnings")).isEmpty();
    }

    @Test
    void theCrewIsToldThatItsSortieIsReplacedAndBothPagesWarnOfTheOldOneInTheAir() {
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page office = desktop(mission);
        Page crew = arrived(office, mission);
        assertThat(crew.locator(".replaced")).hasCount(0);

        given().contentType(ContentType.JSON)
                .body("[{\"at\": [0, 1000], \"radiusM\": 100}, {\"at\": [0, -1000], \"radiusM\": 100}]")
                .post("/api" + mission + "/zones");

        assertThat(crew.getByText("This sortie has been replaced")).hasCount(2);
        crew.reload();
        assertThat(crew.getByText("This sortie has been replaced")).hasCount(2);
        tap(crew, 2, "New one loaded");
        tap(crew, 1, "Old one already launched");
        assertThat(crew.locator(".replaced strong")).hasText(new String[] {"Flying a replaced sortie"});
        for (Page page : List.of(office, crew)) {
            assertThat(page.locator("#flight-warnings")).containsText("Drone 1 has a no-fly zone in its way");
        }
    }

    @Test
    void aPhoneWhoseClockIsWrongAndIsResetInADeadSpotLosesNoTap() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page crew = arrived(desktop(mission), mission);
        long hourMs = 3_600_000;
        crew.clock().setSystemTime(System.currentTimeMillis() + 10 * hourMs);
        crew.reload();
        tap(crew, 1, "Launched");
        crew.waitForCondition(() -> crew.evaluate("localStorage.length").equals(0));

        crew.context().setOffline(true);
        crew.clock().setSystemTime(System.currentTimeMillis() - 10 * hourMs);
        tap(crew, 2, "Launched");
        crew.clock().setSystemTime(System.currentTimeMillis() + 20 * hourMs);
        tap(crew, 1, "Landed");
        assertThat(crew.locator("#unsent")).containsText("2 taps saved on this phone");
        crew.context().setOffline(false);

        crew.waitForCondition(() -> crew.evaluate("localStorage.length").equals(0));
        var progress = given().get("/api" + mission + "/progress").jsonPath();
        assertThat(progress.<String>getList("reports.type"))
                .containsExactly("arrived", "launched", "launched", "landed");
        assertThat(progress.getList("reports.atS", Double.class)).isSorted().allMatch(atS -> atS < 300);
    }

    /** Starts the field run, and returns the crew's page at the first stop. */
    private Page arrived(Page office, String mission) {
        assertThat(office.locator("#plan-status")).containsText("2 tasks from 1 stop");
        given().contentType(ContentType.JSON).body("{}").post("/api" + mission + "/start");
        Page crew = phone(mission + "/crew");
        button(crew, "Arrived").tap();
        assertThat(office.locator("#clock-doing")).hasText("At stop 1");
        return crew;
    }

    private static void tap(Page crew, int drone, String label) {
        crew.getByLabel("Drone " + drone, new Page.GetByLabelOptions().setExact(true))
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(label).setExact(true))
                .tap();
    }
}
