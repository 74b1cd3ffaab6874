package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import dev.roost.model.Task;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Poles;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class PhotosBrowserTest extends BrowserCase {
    private static final List<Task> POLES = Poles.scenario(3, 30, "around").tasks();
    private static final String DROP = """
            (map, base64) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], "last.jpg"));
              map.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }""";

    @TempDir
    Path card;

    @Test
    void fromAPatternToPhotosToAReflight() throws IOException {
        String mission = SampleMissions.create(Poles.json(3, 30, "none"));
        Page page = desktop(mission);
        choose(page, "Choose the shots");
        page.getByLabel("Four sides and top").check();
        button(page, "Save and plan again").click();
        assertThat(page.locator("#shots-dialog")).isHidden();
        await().atMost(Duration.ofMinutes(1))
                .until(() ->
                        given().get("/api" + mission).path("planning.state").equals("idle"));
        assertThat(page.locator("#results-tab")).isHidden();
        post(mission + "/start", "{}");
        post(mission + "/reports", "{\"type\": \"landed\", \"stop\": 1, \"drone\": 1}");
        fillTheCard();

        choose(page, "Add photos");
        page.waitForFileChooser(() -> button(page, "Choose a folder").click()).setFiles(card);

        assertThat(page.locator("#photo-status")).hasText("Added 15 photos.");
        assertThat(page.locator("#photo-faults")).containsText("broken.jpg: it is empty");
        assertThat(page.locator("#photo-standing")).containsText("complete for 1 of 3 tasks");
        assertThat(page.getByLabel("Without a task")).containsText("the camera recorded none");
        assertThat(page.locator("#legend-rows")).containsText("Lacks shots2");
        Page phone = phone(mission);
        tab(phone, "Results").click();
        assertThat(phone.locator("#photo-standing")).containsText("15 photos");
        phone.close();

        page.getByLabel("Doubtful").getByText("<b>plain.jpg").click();
        page.locator("#photo-dialog select").selectOption("=p1");
        button(page, "Confirm").click();
        assertThat(page.locator("#photo-standing")).containsText("complete for 2 of 3 tasks");

        page.getByLabel("Lacking shots").getByText("4 of 5 shots").click();
        assertThat(page.locator("#task-photos img")).hasCount(4);
        page.locator("#task-close").click();
        button(page, "Plan 1 task again").click();
        assertThat(page.locator("#photo-standing")).containsText("1 still to be flown");
        assertThat(SampleMissions.scenario(mission).getList("tasks.id")).endsWith("p2 (re-flight)");

        page.locator("#map").evaluate(DROP, Base64.getEncoder().encodeToString(Jpeg.shot(POLES.get(2), 4, 900)));
        assertThat(page.locator("#photo-standing")).containsText("complete for 3 of 3 tasks");
        assertThat(page.waitForDownload(
                                () -> page.getByText("Download the report").click())
                        .path())
                .content()
                .contains("last.jpg");

        page.navigate("/history?show=visits&q=p1");
        page.locator("a[href^='" + mission + "'] .photo-strip img").nth(4).waitFor();
    }

    /** The last pole lacks its shot from above, and the middle one's has neither an aim nor a thumbnail. */
    private void fillTheCard() throws IOException {
        Path folder = Files.createDirectories(card.resolve("DCIM"));
        for (int i = 0; i < 14; i++) {
            if (i != 9) {
                Files.write(folder.resolve("DJI_00" + (10 + i) + ".JPG"), Jpeg.shot(POLES.get(i / 5), i % 5, 10 * i));
            }
        }
        Jpeg plain = Jpeg.at(Jpeg.offset(Poles.FIRST, 0, 16)).model("Plain").thumbnail(null);
        Files.write(folder.resolve("<b>plain.jpg"), plain.rawBlocks(3).bytes());
        Files.write(folder.resolve("indoors.jpg"), Jpeg.at(null).bytes());
        Files.write(folder.resolve("broken.jpg"), new byte[0]);
        Files.write(folder.resolve("film.mp4"), new byte[9]);
    }

    private static void post(String path, String body) {
        assertThat(given().contentType(ContentType.JSON)
                        .body(body)
                        .post("/api" + path)
                        .statusCode())
                .isLessThan(300);
    }
}
