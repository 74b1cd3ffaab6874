package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.Task;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Poles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long a card of 2,000 photos of 10 MB takes on the mission page, and how much of it is sent. */
@QuarkusTest
class PhotosBenchmark extends BrowserCase {
    private static final int POLES = 400;
    private static final long FILE_BYTES = 10_000_000;
    private static final String COUNT_BYTES = """
            () => {
              window.sentBytes = 0;
              const send = window.fetch;
              window.fetch = (url, options) => {
                if (options.body instanceof FormData) for (const file of options.body.values()) sentBytes += file.size;
                return send(url, options);
              };
            }""";

    @Test
    void aFullCard(@TempDir Path card) throws IOException {
        List<Task> poles = Poles.scenario(POLES, 30, "around").tasks();
        byte[] thumbnail = Jpeg.picture(400, 300, 1);
        for (int i = 0; i < 5 * POLES; i++) {
            Task pole = poles.get(i / 5);
            Viewpoint view = Viewpoint.of(pole, pole.capture().shots().get(i % 5), Surface.EARTH, 60);
            try (RandomAccessFile file =
                    new RandomAccessFile(card.resolve(i + ".JPG").toFile(), "rw")) {
                file.write(Jpeg.dji(view, 60)
                        .after(10 * i)
                        .thumbnail(thumbnail)
                        .rawBlocks(2)
                        .bytes());
                file.setLength(FILE_BYTES);
            }
        }
        Page page = desktop(SampleMissions.create(Poles.json(POLES, 30, "around")));
        assertThat(page.locator("#plan-status")).containsText("from 1 stop");
        choose(page, "Add photos");
        page.evaluate(COUNT_BYTES);

        long start = System.nanoTime();
        page.locator("#results-folder").setInputFiles(card);
        assertThat(page.locator("#photo-status"))
                .hasText("Added 2,000 photos.", new LocatorAssertions.HasTextOptions().setTimeout(120_000));
        assertThat(page.locator("#photo-standing")).containsText("complete for 400 of 400 tasks");

        double seconds = (System.nanoTime() - start) / 1e9;
        double sentMb = ((Number) page.evaluate("sentBytes")).doubleValue() / 1e6;
        System.out.printf("2,000 photos of 10 MB: %.1f s, %.0f MB sent%n", seconds, sentMb);
        assertThat(seconds).isLessThan(60);
    }
}
