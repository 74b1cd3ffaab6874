package dev.roost.cli.bench;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The wait for the first checked plan after one task is added, in the first hour of a 2,000-task mission. */
final class NewTaskRow {
    private static final int TRIES = 21;
    private static final double TARGET_MS = 100;

    private NewTaskRow() {}

    static void measure(Trial trial) {
        Scenario scenario = trial.data().scenario(UniformScenario.PAPER_1).knownAt(0);
        double[] gampdaMs = sortedWaitsMs(scenario, trial.settings(Strategy.GAMPDA, 2));
        double[] roostMs = sortedWaitsMs(scenario, trial.settings(Strategy.ROOST, 2));
        String name = "one new task into paper-1, first valid plan, ";
        trial.results()
                .accept(new Result(
                        name + "median of " + TRIES, "ms", TARGET_MS, gampdaMs[TRIES / 2], roostMs[TRIES / 2]));
        trial.results().accept(new Result(name + "slowest", "ms", TARGET_MS, gampdaMs[TRIES - 1], roostMs[TRIES - 1]));
    }

    private static double[] sortedWaitsMs(Scenario scenario, PlanSettings settings) {
        Plan plan = Checked.plan(scenario, settings);
        Dice dice = new Dice(settings.seed());
        Position centre = scenario.base();
        double[] waitsMs = new double[TRIES];
        for (int i = 0; i < TRIES; i++) {
            double nowS = 3600 * dice.share();
            Position at = new Position(2 * centre.x() * dice.share(), 2 * centre.y() * dice.share());
            List<Task> tasks = new ArrayList<>(scenario.tasks());
            tasks.add(Task.of("new", at).withArrivesS(nowS));
            Scenario changed = scenario.withTasks(tasks);
            waitsMs[i] = FirstAnswer.waitMs(changed, Snapshot.of(changed, plan, nowS), settings);
        }
        Arrays.sort(waitsMs);
        return waitsMs;
    }
}
