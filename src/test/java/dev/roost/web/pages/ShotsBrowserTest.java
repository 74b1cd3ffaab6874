package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.roost.model.Capture;
import dev.roost.model.Shot;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ShotsBrowserTest extends BrowserCase {
    @Test
    void aMissionGetsAPatternAndOneTaskAHeightAndAPatternOfItsOwn() {
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Page page = desktop(mission);
        choose(page, "Choose the shots");
        page.getByLabel("Four sides and top").check();
        assertThat(page.locator("[data-shot]")).hasCount(5);
        button(page, "Save and plan again").click();
        assertThat(page.locator("#shots-dialog")).isHidden();

        tab(page, "Tasks").click();
        page.locator("#task-rows").getByText("north").click();
        page.getByLabel("How tall it is").fill("28");
        button(page, "Save").click();
        assertThat(page.locator("#toasts")).containsText("Saved north");
        button(page, "Shots Around").click();
        page.getByLabel("Own pattern").check();
        BoundingBox south = page.locator("[data-shot='2']").boundingBox();
        BoundingBox centre = page.locator("[data-shot='4']").boundingBox();
        double ringPx = south.y - centre.y;
        page.locator("[data-shot='0']").hover();
        page.mouse().down();
        page.mouse().move(centre.x + centre.width / 2 + 0.6 * ringPx, centre.y + centre.height / 2 - 0.6 * ringPx);
        page.mouse().up();
        assertThat(page.getByLabel("Bearing of shot 1")).hasValue("45");
        page.getByLabel("Distance of shot 1").fill("20");
        page.getByLabel("Aim of shot 1").fill("90");
        button(page, "Save and plan again").click();

        assertThat(page.locator("#task-shots")).hasText("Own, 5 shots");
        // The shots that were left alone are the server's own, so the drawing of "around" is true.
        List<Shot> expected = new ArrayList<>(Capture.AROUND.shots());
        expected.set(0, new Shot(45, 20, 0.9));
        var scenario = SampleMissions.scenario(mission);
        assertThat(scenario.getList("tasks[0].capture.shots", Shot.class)).isEqualTo(expected);
        assertThat(scenario.getDouble("tasks[0].heightM")).isEqualTo(28);
        assertThat(scenario.getString("capture")).isEqualTo("around");

        page.locator("#undo").click();
        assertThat(page.locator("#task-shots")).hasText("Around");
        assertThat(SampleMissions.scenario(mission).<Map<String, Object>>get("tasks[0]"))
                .doesNotContainKey("capture");
    }
}
