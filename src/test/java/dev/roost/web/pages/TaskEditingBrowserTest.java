package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.roost.model.Position;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskEditingBrowserTest extends BrowserCase {
    @Test
    void aTaskIsFoundEditedAndAddedByKeyboardAlone() {
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks");
        tab(page, "Stops").focus();
        press(page, "ArrowRight", "Tab");
        page.keyboard().type("pylone");
        assertThat(page.locator("#task-matches")).hasText("1 task found");
        press(page, "Tab", "Tab", "Enter", "Tab", "Tab");
        page.keyboard().type("Pylône Beta");
        press(page, "Tab", "Tab");
        page.keyboard().type("45");
        press(page, "Tab", "Space", "Enter");
        assertThat(page.locator("#task-title")).hasText("Pylône Beta");

        JsonPath scenario = SampleMissions.scenario(mission);
        assertThat(scenario.getMap("tasks[0].attributes")).isEqualTo(Map.of("name", "Pylône Beta", "line", "L1"));
        assertThat(scenario.getDouble("tasks[0].dwellS")).isEqualTo(45);
        assertThat(scenario.getBoolean("tasks[0].urgent")).isTrue();

        press(page, "Escape");
        assertThat(page.locator("#tasks .task-row")).isFocused();
        press(page, "Tab", "Tab", "Enter");
        assertThat(page.locator("#add-tool")).isVisible();
        page.locator("#map").focus();
        press(page, "ArrowDown", "Enter");
        assertThat(page.locator("#task-count")).hasText("5");
        press(page, "Control+z");
        assertThat(page.locator("#task-count")).hasText("4");
        assertThat(SampleMissions.scenario(mission).getList("tasks")).hasSize(4);
    }

    @Test
    void aTaskIsDraggedAndDeletedAndBothAreUndone() {
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText("3 of 4 tasks");
        tab(page, "Tasks").click();
        page.getByText("b/..").click();
        page.keyboard().press("Escape");
        page.locator("#map").click();
        Locator position = page.locator("#task-editor [name=position]");
        assertThat(position).hasValue("9000, -1500");

        page.locator(".pin.handle").hover();
        BoundingBox handle = page.locator(".pin.handle").boundingBox();
        page.mouse().down();
        page.mouse().move(handle.x + 80, handle.y - 40);
        page.mouse().up();
        assertThat(position).not().hasValue("9000, -1500");
        assertThat(SampleMissions.scenario(mission).getDouble("tasks[1].at[0]")).isGreaterThan(9100);

        button(page, "Delete").click();
        assertThat(page.locator("#task-rows")).containsText("b/..Cancelled");
        page.locator("#undo").click();
        page.locator("#undo").click();
        assertThat(page.locator("#toasts")).hasText("Undone: Moved b/..");
        assertThat(page.locator("#task-count")).hasText("4");
        assertThat(SampleMissions.scenario(mission).getDouble("tasks[1].at[0]")).isEqualTo(9000);
    }

    @Test
    void theTowersInADrawnAreaBecomeTasksAndOneUndoRemovesThem() {
        String mission = SampleMissions.emptyInDemo("Area");
        Position tower = Demo.scenario().tasks().get(20).at();
        SampleMissions.addTask(mission, Map.of("id", "landmark", "at", List.of(tower.x(), tower.y())));
        Page page = desktop(mission);
        tab(page, "Tasks").click();
        page.getByText("landmark").click();

        button(page, "Area").click();
        BoundingBox map = page.locator("#map").boundingBox();
        for (int[] corner : new int[][] {{-150, -100}, {150, -100}, {0, 150}}) {
            page.mouse().click(map.x + map.width / 2 + corner[0], map.y + map.height / 2 + corner[1]);
        }
        button(page, "Take from this area").click();
        assertThat(page.locator("#toasts")).containsText(Pattern.compile("Added \\d+ tasks"));
        assertThat(SampleMissions.scenario(mission).getList("tasks.id"))
                .contains(Demo.scenario().tasks().get(21).id());

        page.locator("#undo").click();
        assertThat(page.locator("#toasts")).containsText("Undone");
        assertThat(page.locator("#task-count")).hasText("1");
    }

    private static void press(Page page, String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }
}
