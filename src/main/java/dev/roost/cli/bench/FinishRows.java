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
    private static final List<UniformScenario> SCENARIOS =
            List.of(UniformScenario.PAPER_1, UniformScenario.PAPER_2, UniformScenario.PAPER_3);

    private FinishRows() {}

    static void plan(Trial trial, double seconds, List<Double> targetsH) {
        for (int i = 0; i < SCENARIOS.size(); i++) {
            plan(trial, SCENARIOS.get(i), seconds, targetsH.get(i));
        }
    }

    static void planAtLength(Trial trial) {
        List<Result> results = new ArrayList<>();
        SCENARIOS.forEach(uniform -> results.add(plan(trial, uniform, 60, null)));
        double gampdaH = results.stream()
                .mapToDouble(result -> Objects.requireNonNull(result.gampda()))
                .sum();
        double roostH = results.stream().mapToDouble(Result::roost).sum();
        String name = "plan, mean of the three, " + trial.budget(60);
        trial.results().accept(new Result(name, "h", 24.0, gampdaH / results.size(), roostH / results.size()));
    }

    static void simulate(Trial trial) {
        for (UniformScenario uniform : SCENARIOS) {
            Scenario scenario = trial.data().scenario(uniform);
            trial.compare(
                    "simulate " + uniform.label(), 10, "h", 52.0, settings -> hours(Checked.flown(scenario, settings)));
        }
    }

    static void large(Trial trial) {
        Scenario scenario = trial.data().scenario(UniformScenario.LARGE_20K);
        double heapGib = Runtime.getRuntime().maxMemory() / (double) (1 << 30);
        String name = String.format(Locale.ROOT, "plan large-20k, %.1f GiB heap", heapGib);
        trial.compare(name, 60, "h", 250.0, settings -> hours(Checked.plan(scenario, settings)));
    }

    static double hours(Plan plan) {
        return plan.totalS() / 3600;
    }

    private static Result plan(Trial trial, UniformScenario uniform, double seconds, @Nullable Double targetH) {
        Scenario scenario = trial.data().scenario(uniform);
        return trial.compare(
                "plan " + uniform.label(), seconds, "h", targetH, settings -> hours(Checked.plan(scenario, settings)));
    }
}
