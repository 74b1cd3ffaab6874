package dev.roost.cli.bench;

import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finish times on the paper's scenarios. */
final class FinishRows {
    private static final List<String> SCENARIOS = List.of("paper-1", "paper-2", "paper-3");

    private FinishRows() {}

    static void plan(Trial trial, double seconds, List<Double> targetsH) {
        for (int i = 0; i < SCENARIOS.size(); i++) {
            plan(trial, SCENARIOS.get(i), seconds, targetsH.get(i));
        }
    }

    static void planAtLength(Trial trial) {
        List<Result> results = new ArrayList<>();
        SCENARIOS.forEach(name -> results.add(plan(trial, name, 60, null)));
        double gampdaH = results.stream()
                .mapToDouble(result -> Objects.requireNonNull(result.gampda()))
                .sum();
        double roostH = results.stream().mapToDouble(Result::roost).sum();
        String name = "plan, mean of the three, " + trial.budget(60);
        trial.results().accept(new Result(name, "h", 24.0, gampdaH / results.size(), roostH / results.size()));
    }

    static void simulate(Trial trial) {
        for (String name : SCENARIOS) {
            Scenario scenario = trial.scenario(name);
            trial.compare("simulate " + name, 10, "h", 52.0, settings -> hours(Checked.flown(scenario, settings)));
        }
    }

    static void large(Trial trial) {
        Scenario scenario = trial.scenario("large-20k");
        double heapGib = Runtime.getRuntime().maxMemory() / (double) (1 << 30);
        String name = String.format(Locale.ROOT, "plan large-20k, %.1f GiB heap", heapGib);
        trial.compare(name, 60, "h", 250.0, settings -> hours(Checked.plan(scenario, settings)));
    }

    static double hours(Plan plan) {
        return plan.totalS() / 3600;
    }

    private static Result plan(Trial trial, String name, double seconds, @Nullable Double targetH) {
        Scenario scenario = trial.scenario(name);
        return trial.compare(
                "plan " + name, seconds, "h", targetH, settings -> hours(Checked.plan(scenario, settings)));
    }
}
