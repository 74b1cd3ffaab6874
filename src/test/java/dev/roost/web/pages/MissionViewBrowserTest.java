package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MissionViewBrowserTest extends BrowserCase {
    private static final String PLANNED = "3 of 4 tasks from 2 stops";

    @Test
    void theListAndTheMapSelectEachOtherAndFadeTheRest() {
        Page page = desktop(SampleMissions.onPlane());
        page.locator(".pin.stop").nth(1).click();
        assertThat(page.locator(".stop-row[aria-expanded=true]")).containsText("Stop 2");
        assertThat(page.locator(".pin.stop.faded")).hasText("1");

        page.locator(".stop-row").first().click();
        assertThat(page.locator(".pin.stop.selected")).hasText("1");
        assertThat(page.locator(".sortie-row").first()).containsText("Drone 1");

        page.keyboard().press("Escape");
        assertThat(page.locator(".pin.stop.faded")).hasCount(0);
        tab(page, "Unserved").click();
        assertThat(page.locator("#unserved .task-row")).containsText("farOut of range");
    }

    @Test
    void anUpdateKeepsTheViewTheSelectionAndTheFocusAndEarlierVersionsRemain() {
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        page.locator(".stop-row").first().click();
        BoundingBox before = page.locator(".pin.selected").boundingBox();

        SampleMissions.addTask(mission, Map.of("at", List.of(9500, 500)));
        assertThat(page.locator("#plan-status")).containsText("4 of 5 tasks");
        assertThat(page.locator(".stop-row[aria-expanded=true]")).isFocused();
        assertThat(page.locator(".pin.selected").boundingBox())
                .usingRecursiveComparison()
                .isEqualTo(before);

        tab(page, "Versions").click();
        page.locator(".version-row").last().click();
        assertThat(page.locator("#plan-status")).containsText("Looking at version 1 of");
        assertThat(page.locator("#legend")).containsText("Waiting for a plan1");
        button(page, "Show the latest").click();
        assertThat(page.locator("#legend")).containsText("Waiting for a plan0");
    }

    @Test
    void aDroppedConnectionShowsAndHeals() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        String mission = SampleMissions.onPlane();
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText(PLANNED);

        page.context().setOffline(true);
        assertThat(page.locator("#connection")).containsText("Connection lost");
        SampleMissions.addTask(mission, Map.of("at", List.of(9500, 500)));
        page.context().setOffline(false);

        assertThat(page.locator("#plan-status")).containsText("4 of 5 tasks");
        assertThat(page.locator("#connection")).hasText("Live");
    }

    @Test
    void aLinkThatFallsSilentCountsAsLost() {
        Page page = desktop("/");
        page.clock().install();
        // Like a dead link, this stream neither answers nor fails.
        page.route("**/events", route -> {});
        page.navigate(SampleMissions.onPlane());
        assertThat(page.locator("#mission")).hasAttribute("aria-busy", "false");

        page.clock().fastForward(36_000);
        assertThat(page.locator("#connection")).containsText("Connection lost");
        page.unroute("**/events");
        page.clock().fastForward(36_000);
        assertThat(page.locator("#connection")).hasText("Live");
    }

    @Test
    void theTimelineAndTheMapSelectEachOtherAndTheKeysScrubThroughADraft() {
        Page page = desktop(SampleMissions.onPlane());
        assertThat(page.locator("#plan-status")).containsText(PLANNED);
        page.locator(".lane .bar").nth(1).click();
        assertThat(page.locator(".pin.stop.selected")).hasText("2");
        page.getByLabel("Show the whole mission").click();
        page.locator(".pin.stop").getByText("1").click();
        assertThat(page.locator(".bar.selected")).hasText("1");

        page.getByLabel("Moment shown").press("PageUp");
        assertThat(page.locator("#clock-doing")).containsText("At stop 1");
        page.keyboard().press("ArrowRight");
        assertThat(page.locator(".pin.drone").first()).containsText("%");
        page.keyboard().press("End");
        assertThat(page.locator("#legend")).containsText("Done3");
        assertThat(page.locator(".pin.stop.left")).hasCount(2);
        button(page, "Whole plan").click();
        assertThat(page.locator(".pin.truck")).hasCount(0);
    }

    @Test
    void hiddenTabsFreeTheirConnectionsAndCatchUpWhenShown() {
        String mission = SampleMissions.onPlane();
        Page first = desktop(mission);
        Page last = first;
        // With six streams still open, the seventh tab would never load.
        for (int tabs = 1; tabs < 7; tabs++) {
            assertThat(last.locator("#connection")).hasText("Live");
            setHidden(last, true);
            last = first.context().newPage();
            last.navigate(mission);
        }
        SampleMissions.addTask(mission, Map.of("at", List.of(9500, 500)));
        assertThat(last.locator("#plan-status")).containsText("4 of 5 tasks");
        assertThat(first.locator("#task-count")).hasText("4");

        setHidden(first, false);
        assertThat(first.locator("#plan-status")).containsText("4 of 5 tasks");
    }

    @Test
    void markupInATasksNameStaysTextInTheListTheFormAndTheMapsLabel() {
        String name = "<b>Mast</b> & \"co\"";
        String mission = SampleMissions.onPlane();
        SampleMissions.addTask(mission, Map.of("at", List.of(10_000, 8000), "attributes", Map.of("name", name)));
        Page page = desktop(mission);
        assertThat(page.locator("#plan-status")).containsText("4 of 5 tasks");
        tab(page, "Tasks").click();
        page.getByText(name).click();
        assertThat(page.locator("#task-title")).hasText(name);

        page.keyboard().press("Escape");
        page.locator("#map").hover();
        assertThat(page.locator(".task-label strong")).hasText(name);
        assertThat(page.locator("b")).hasCount(0);
    }

    @Test
    void onAPhoneTheSheetOpensUnderTheMapAndNothingOverflows() {
        Page page = phone(SampleMissions.onPlane());
        assertThat(page.locator("#plan-status")).containsText(PLANNED);
        assertThat(page.locator("#stops")).isHidden();

        page.locator(".pin.stop").first().tap();
        assertThat(page.locator(".sortie-row").first()).isInViewport();
        assertThat(page.locator("#map").boundingBox().height).isGreaterThan(250);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
        assertThat(page.locator(".toolbar button:visible, [role=tab]:visible, button.row:visible")
                        .all())
                .allSatisfy(target -> assertThat(target.boundingBox().height).isGreaterThanOrEqualTo(44));
    }

    /** Headless tabs are all visible, so the test plays the browser's part. */
    private static void setHidden(Page page, boolean hidden) {
        page.evaluate("""
                hidden => {
                  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
                  document.dispatchEvent(new Event('visibilitychange'));
                }""", hidden);
    }
}
