package dev.roost.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import dev.roost.model.Position;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How smooth the mission page is with 5,000 planned tasks, all in view. */
@QuarkusTest
class MapBenchmark extends BrowserCase {
    private static final int TASKS = 5000;
    private static final String RECORD_FRAMES = """
            () => {
              window.frameMs = [];
              let last = performance.now();
              const tick = () => {
                frameMs.push(performance.now() - last);
                last = performance.now();
                requestAnimationFrame(tick);
              };
              requestAnimationFrame(tick);
            }""";
    private static final String SELECT_EACH_STOP = """
            async () => {
              const times = [];
              for (const stop of document.querySelectorAll('.pin.stop')) {
                await new Promise((rested) => setTimeout(rested, 100));
                const start = performance.now();
                stop.click();
                await new Promise(requestAnimationFrame);
                await new Promise(requestAnimationFrame);
                times.push(performance.now() - start);
              }
              return times;
            }""";

    @Test
    void panAndSelect() {
        Page page = desktop(crowdedMission());
        assertThat(page.locator("#plan-status")).containsText("5,000 tasks");
        assertThat(page.locator(".base-map")).hasAttribute("data-state", "drawn");
        report("selecting a stop, until it is painted", page.evaluate(SELECT_EACH_STOP));

        page.keyboard().press("Escape");
        page.mouse().move(430, 400);
        page.mouse().down();
        page.evaluate(RECORD_FRAMES);
        page.mouse().move(830, 500, new Mouse.MoveOptions().setSteps(200));
        report("a frame while dragging the map", page.evaluate("frameMs"));
    }

    private static String crowdedMission() {
        Position base = SampleMissions.DEMO_BASE;
        Random random = new Random(1);
        List<Map<String, Object>> tasks = Stream.iterate(0, i -> i < TASKS, i -> i + 1)
                .map(i -> Map.of(
                        "id",
                        "t" + i,
                        "at",
                        List.of(base.x() + random.nextDouble(-0.08, 0.2), base.y() + random.nextDouble(-0.1, 0.06))))
                .toList();
        return SampleMissions.create(Map.of(
                "name",
                "Crowded",
                "region",
                Demo.REGION,
                "base",
                List.of(base.x(), base.y()),
                "fleet",
                Map.of("drones", 8, "droneSpeedMps", 12, "rangeM", 16_000, "maxRadiusM", 3000),
                "tasks",
                tasks));
    }

    private static void report(String what, Object times) {
        double[] ms = ((List<?>) times)
                .stream()
                        .mapToDouble(time -> ((Number) time).doubleValue())
                        .sorted()
                        .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms, of %d%n",
                what,
                ms[ms.length / 2],
                ms[ms.length * 95 / 100],
                ms.length);
    }
}
