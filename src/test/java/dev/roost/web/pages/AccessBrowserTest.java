package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.roost.testing.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessBrowserTest extends BrowserCase {
    @AfterEach
    void leaveTheServerOpen() {
        Team.disband();
    }

    @Test
    void anOpenServerGetsItsTeam() {
        Page page = desktop("/");
        choose(page, "Account menu", "Set up accounts");
        page.getByLabel("Name").fill("Ada");
        typePassword(page.locator("#first-account"), Team.PASSWORD);
        onceLoaded(button(page, "Make the first administrator")).click();

        onceLoaded(button(page, "Add an account")).click();
        page.locator("#add-dialog [name=name]").fill("otto");
        typePassword(page.locator("#add-dialog"), Team.PASSWORD);
        button(page, "Add account").click();
        button(page, "Role of otto").click();
        page.locator("#role-dialog [value=operator]").check();
        button(page, "Change role").click();
        assertThat(page.locator(".record h2")).hasText(new String[] {"adaadministratorYou", "ottooperator"});

        choose(page, "Account menu", "My account");
        onceLoaded(button(page, "New token")).click();
        page.getByLabel("What it is for").fill("<b>Wall</b> screen");
        button(page, "Make token").click();
        assertThat(page.locator("#secret")).containsText("roost_");
        Map<String, String> token = Team.bearer(page.locator("#secret").textContent());
        Team.as(token).get("/api/missions").then().statusCode(200);
        button(page, "Done").click();

        button(page, "Change password").first().click();
        page.getByLabel("Current password").fill(Team.PASSWORD);
        typePassword(page.locator("#password-dialog"), "a different password");
        page.locator("#password-dialog .primary").click();
        button(page, "Revoke <b>Wall</b> screen").click();
        button(page, "Revoke token").click();
        assertThat(page.locator("#tokens")).containsText("No tokens");
        Team.as(token).get("/api/missions").then().statusCode(401);

        choose(page, "Account menu", "Log out");
        assertThat(page.locator("h1")).hasText("Log in");
    }

    @Test
    void aViewerIsShownNothingThatChangesAnything() {
        expectInConsole("401");
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Team.form();
        Page page = desktop(mission);
        logIn(page, "vera", "not the password");
        assertThat(page.locator(".form-error")).hasText("The name or the password is wrong");
        logIn(page, "vera", Team.PASSWORD);

        page.locator(".stop-row").click();
        assertThat(page.locator(".stop-actions button")).hasText(new String[] {"Export stop"});
        assertThat(page.locator(".toolbar:visible, [data-when]:visible, #plan-status button"))
                .hasCount(0);
        page.getByLabel("Mission actions").click();
        assertThat(page.locator("#mission-menu button:visible"))
                .hasText(new String[] {"Compare strategies and fleets", "Export flight files"});
        page.keyboard().press("Escape");
        tab(page, "Tasks").click();
        page.locator("#task-rows button").first().click();
        assertThat(page.locator("#task-editor [name=name]")).isDisabled();
        assertThat(button(page, "Save")).isHidden();

        page.navigate("/regions");
        assertThat(page.locator(".record").first()).isVisible();
        assertThat(page.locator("main :is(button, .button):visible")).hasCount(0);
    }

    @Test
    void tapsOutlastAnEndedSessionAndPagesANewOne() {
        List.of("401", "403", "ERR_INTERNET_DISCONNECTED", "ERR_INCOMPLETE").forEach(this::expectInConsole);
        String mission = SampleMissions.create(SampleMissions.NEXT_DOOR);
        Team.form();
        Page crew = phone(mission);
        logIn(crew, "otto", Team.PASSWORD);
        assertThat(crew.locator("#plan-status")).containsText("2 tasks from 1 stop");
        Map<String, String> office = Team.token("ada");
        Team.json(office, "{}").post("/api" + mission + "/start").then().statusCode(200);
        crew.getByLabel("Crew page").tap();
        assertThat(button(crew, "Arrived")).isVisible();

        crew.context().setOffline(true);
        button(crew, "Arrived").tap();
        Team.sql("delete from account_session");
        crew.context().setOffline(false);
        assertThat(crew.locator("#kept-taps")).isVisible();
        logIn(crew, "otto", Team.PASSWORD);
        assertThat(crew).hasURL(Pattern.compile(mission + "/crew$"));
        assertThat(crew.locator("#last-tap")).containsText("Arrived");

        // As when another tab has logged in again.
        crew.evaluate("document.body.dataset.csrfToken = 'stale'");
        button(crew, "Launched").first().tap();
        crew.waitForCondition(() -> crew.evaluate("localStorage.length").equals(0));
        var progress = Team.as(office).get("/api" + mission + "/progress").jsonPath();
        assertThat(progress.<String>getList("reports.type")).containsExactly("arrived", "launched");
        assertThat(progress.<String>getList("reports.actor")).containsOnly("otto");
    }

    @Test
    void thePolicyStopsAnInjectedScriptAndTheTestsNoticeIt() {
        expectInConsole("Content Security Policy");
        Page page = desktop("/regions");

        page.evaluate("document.body.insertAdjacentHTML('beforeend', '<img src=/ onerror=window.ran=true>')");

        page.waitForCondition(() -> !violations.isEmpty());
        assertThat(page.evaluate("window.ran")).isNull();
        violations.clear();
    }

    private static void logIn(Page page, String name, String password) {
        page.locator("#login [name=name]").fill(name);
        page.getByLabel("Password").fill(password);
        onceLoaded(button(page, "Log in")).click();
    }

    /** After a link or a redirect, a button shows before the page's scripts have given it anything to do. */
    private static Locator onceLoaded(Locator button) {
        button.waitFor();
        button.page().waitForLoadState();
        return button;
    }

    private static void typePassword(Locator form, String password) {
        form.locator("[name=password]").fill(password);
        form.locator("[name=again]").fill(password);
    }
}
