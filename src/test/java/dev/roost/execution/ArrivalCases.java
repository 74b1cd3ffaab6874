package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.testing.RandomScenarios;
import java.util.List;
import java.util.Map;
import net.jqwik.api.statistics.Statistics;

/** Fails a property whose random missions never put a strategy in one of the situations that matter. */
final class ArrivalCases {
    private static final int LEAST = 3;

    private ArrivalCases() {}

    /** Left to chance, all the tasks would too seldom come at once. */
    static Scenario scenario(long seed) {
        Scenario scenario = RandomScenarios.moving(seed);
        if (seed % 10 != 0) {
            return scenario;
        }
        return scenario.withTasks(
                scenario.tasks().stream().map(task -> task.withArrivesS(300)).toList());
    }

    static void count(Strategy strategy, Scenario scenario, Plan flown) {
        List<Task> tasks = scenario.tasks();
        List<Snapshot> arrivals = tasks.stream()
                .map(Task::arrivesS)
                .filter(timeS -> timeS > 0)
                .distinct()
                .map(timeS -> Snapshot.of(scenario, flown, timeS))
                .toList();
        Map<String, Boolean> cases = Map.of(
                "mid-flight", arrivals.stream().anyMatch(now -> !now.airborne().isEmpty()),
                "mid-drive", arrivals.stream().anyMatch(now -> now.parkedAt().isEmpty() && !isHome(scenario, now)),
                "after the truck is home",
                        arrivals.stream().anyMatch(now -> now.stopsLeftBehind() > 0 && isHome(scenario, now)),
                "all at once",
                        tasks.size() > 1
                                && arrivals.size() == 1
                                && tasks.stream().noneMatch(task -> task.isKnownAt(0)),
                "one drone", scenario.fleet().drones() == 1 && !flown.stops().isEmpty(),
                "one task", tasks.size() == 1,
                "no task", tasks.isEmpty());
        cases.forEach((name, isMet) -> Statistics.label(strategy.label() + ", " + name)
                .collect(isMet)
                .coverage(met -> met.check(true).count(count -> count >= LEAST)));
    }

    private static boolean isHome(Scenario scenario, Snapshot now) {
        return now.parkedAt().isEmpty() && Surface.of(scenario.crs()).metres(now.truckAt(), scenario.base()) < 1;
    }
}
