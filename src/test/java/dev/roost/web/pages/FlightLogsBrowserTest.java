package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.roost.model.Sortie;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.Pylons;
import dev.roost.testing.Remote;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FlightLogsBrowserTest extends BrowserCase {
    private Remote api;
    private String mission;
    private List<Sortie> sorties;

    @BeforeEach
    void plan() {
        api = new Remote(server, Map.of());
        mission = api.create(Pylons.scenario(4, 1));
        sorties = api.checkedPlan(mission).sorties();
    }

    @Test
    void logsShowWhatWasFlownAndOfferFigures() {
        Page page = desktop(mission.replace("/api", ""));
        assertThat(page.locator("#plan-status")).containsText("12 tasks");
        assertThat(page.locator("#results-tab")).isHidden();
        assertThat(page.locator("#legend")).not().containsText("Flown");
        choose(page, "Add photos or flight logs");
        expectInConsole("400");

        page.locator("#results-files").setInputFiles(new FilePayload[] {
            log(0), log(1), log(2), log(3, sorties.get(3).tasks().get(1)), log(0), file("<b>notes.csv", "a,b\n1,2")
        });

        assertThat(page.locator("#log-status")).hasText("Added 4 flights; 1 had been added before.");
        assertThat(page.locator("#log-faults")).containsText("<b>notes.csv: it has no columns");
        assertThat(page.locator("#legend")).containsText("Flown");
        Locator last = page.locator("#logs li").last();
        assertThat(last).containsText(Pattern.compile("Stop 4, drone 1.*1 missed.*2 tasks visited.*plan 2 min"));
        last.locator("button").click();
        assertThat(last).containsText("Missed: " + sorties.get(3).tasks().get(1));

        assertThat(page.locator("#fleet-offer")).containsText("Speed12 m/s9 m/s");
        button(page, "Use these figures").click();
        assertThat(page.locator("#fleet-offer")).isHidden();
        api.until(mission, "/fleet/droneSpeedMps", "9");

        button(page, "Remove the flight").click();
        assertThat(page.locator("#logs li")).hasCount(3);
    }

    @Test
    void aMissionThatHasEndedGivesTheFiguresToACopy() {
        api.post(mission + "/start", "{}");
        api.post(mission + "/reports", "{\"type\": \"arrived\", \"stop\": 0}");
        IntStream.range(0, 3).forEach(i -> api.upload(mission + "/logs", i + ".tlog", log(i).buffer));
        Page page = desktop(mission.replace("/api", ""));

        tab(page, "Results").click();
        button(page, "Copy the mission with these figures").click();

        page.waitForURL(url -> !url.endsWith(mission.replace("/api", "")));
        api.until(page.url().replaceFirst(".*/missions/", "/api/missions/"), "/fleet/droneSpeedMps", "9");
    }

    private FilePayload log(int sortie, String... skipped) {
        byte[] tlog = MadeUpFlight.along(sorties.get(sortie), 9, 15, skipped).tlog(sortie + 1);
        return new FilePayload(sortie + ".tlog", "application/octet-stream", tlog);
    }
}
