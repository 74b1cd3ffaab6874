package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.net.URI;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NewMissionBrowserTest extends BrowserCase {
    @Test
    void aTaskClickedIntoANewMissionChangesThePlanInASecondTab() {
        Page first = desktop("/");
        first.getByText("New mission").click();
        first.getByLabel("Name").fill("Bridge survey");
        first.getByLabel("Region").selectOption(Demo.REGION);
        first.locator("#map").click();
        assertThat(first.getByLabel("Base")).not().isEmpty();
        first.getByLabel("Base").fill(SampleMissions.DEMO_BASE.y() + ", " + SampleMissions.DEMO_BASE.x());
        button(first, "Create mission").click();
        assertThat(first.locator("#plan-status")).hasText("Add tasks to get a plan");

        Page second = desktop(first.url());
        assertThat(second.locator("#connection")).hasText("Live");
        assertThat(second.locator("#batteries")).hasText("–");
        second.evaluate("window.wasNotReloaded = true");
        BoundingBox base = first.locator(".pin.base").boundingBox();
        first.mouse().click(base.x + 60, base.y + 50);

        assertThat(second.locator("#plan-status")).containsText("1 task from 1 stop");
        assertThat(second.locator("#batteries")).hasText("1");
        assertThat(second.locator(".pin.stop")).hasText("1");
        assertThat(second.locator(".stop-row")).containsText("1 task · 1 sortie");
        assertThat(second.evaluate("window.wasNotReloaded")).isEqualTo(true);
    }

    @Test
    void figuresTypedInCrewUnitsShowTheirReachAndAreStoredInMetresAndSeconds() {
        Page page = desktop("/missions/new?region=demo");
        assertThat(page.getByLabel("Battery reserve")).hasValue("25");
        page.getByLabel("Fixed-wing VTOL").check();
        assertThat(page.locator(".reach")).containsText("Reaches 12.0 km (the radio limit): beyond sight");
        page.getByLabel("Stay within sight").check();
        page.getByLabel("Compact quadcopter").check();
        assertThat(page.locator(".reach")).containsText("Reaches 240 m (the sight limit): within sight");
        page.getByLabel("Stay within sight").uncheck();
        assertThat(page.getByLabel("Radio or sight limit")).hasValue("2");
        page.getByLabel("Fixed-wing VTOL").check();
        assertThat(page.getByLabel("Climb rate")).isHidden();

        page.getByLabel("Radio or sight limit").clear();
        page.getByLabel("Cruise speed").fill("10");
        page.getByLabel("Battery lasts").fill("20");
        assertThat(page.locator(".reach")).containsText("Reaches 4.2 km");
        assertThat(page.getByLabel("Fixed-wing VTOL")).not().isChecked();

        page.getByLabel("Name").fill("Typed fleet");
        page.getByLabel("Base").fill("somewhere");
        button(page, "Create mission").click();
        assertThat(page.locator(".form-error")).containsText("Type the latitude, then the longitude");
        page.getByLabel("Base").fill(SampleMissions.DEMO_BASE.y() + " " + SampleMissions.DEMO_BASE.x());
        button(page, "Create mission").click();

        assertThat(page.locator("#mission-facts")).hasText("demo · 3 drones · reach 4.2 km");
        JsonPath scenario = SampleMissions.scenario(URI.create(page.url()).getPath());
        assertThat(scenario.getDouble("fleet.rangeM")).isEqualTo(12_000);
        assertThat(scenario.getDouble("fleet.setUpS")).isEqualTo(900);
        assertThat(scenario.getDouble("fleet.spacingS")).isEqualTo(20);
        assertThat(scenario.getMap("fleet.flight")).containsEntry("brakeS", 30).doesNotContainKey("maxAboveLaunchM");
        assertThat(scenario.getString("capture")).isEqualTo("overhead");
    }

    @Test
    void aScenarioFileBecomesAMissionAndAWrongOneIsExplained() {
        expectInConsole("400");
        Page page = desktop("/");
        button(page, "Open a scenario file").click();
        Locator chooser = page.locator("input[type=file]");
        chooser.setInputFiles(file("a.json", SampleMissions.PLANE.replace("rangeM", "rangeKm")));
        button(page, "Create mission").click();
        assertThat(page.locator(".form-error")).containsText("rangeKm");

        chooser.setInputFiles(file("b.json", SampleMissions.PLANE));
        button(page, "Create mission").click();
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks from 2 stops");
    }
}
