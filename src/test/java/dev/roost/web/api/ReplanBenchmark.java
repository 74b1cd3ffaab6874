package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.missions.regions.RegionCache;
import dev.roost.model.Position;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From sending a task to a rehearsal on Rutland until another client, told by its event, has the plan with it. */
@QuarkusTest
class ReplanBenchmark {
    private static final int TASKS = 60;

    @Inject
    RegionCache regions;

    @ParameterizedTest
    @ValueSource(strings = {"rutland", "rutland-zones"})
    void addATask(String scenario) throws Exception {
        try (Rutland rutland = Rutland.open(regions, scenario)) {
            String mission = rutland.mission();
            Api.settled(mission);
            Runs.post(mission + "/start", "{\"speed\": 60}");
            List<Long> timesMs = new ArrayList<>();
            try (EventClient watcher = new EventClient(mission + "/events")) {
                for (Position at : rutland.placesForTasks(TASKS)) {
                    timesMs.add(millisToPlan(mission, watcher, "new-" + timesMs.size(), at));
                    // Tests search only briefly, but the next task should find a search in full swing.
                    Runs.post(mission + "/search", "{\"seconds\": 10}");
                    Thread.sleep(200);
                }
            }
            System.out.println("Each, in ms: " + timesMs);
            Collections.sort(timesMs);
            System.out.printf(
                    "%s, a task to its plan, %d times: median %d ms, 95th percentile %d ms, slowest %d ms%n",
                    scenario, TASKS, timesMs.get(TASKS / 2), timesMs.get(TASKS * 95 / 100), timesMs.get(TASKS - 1));
        }
    }

    static long millisToPlan(String mission, EventClient watcher, String id, Position at) throws InterruptedException {
        long startNanos = System.nanoTime();
        Runs.post(mission + "/tasks", "[{\"id\": \"" + id + "\", \"at\": " + at + "}]");
        watcher.until("plan", "Task " + id + " added");
        String plan = Api.get(mission + "/plan").toString();
        long tookMs = (System.nanoTime() - startNanos) / 1_000_000;
        assertThat(plan).contains('"' + id + '"');
        return tookMs;
    }
}
