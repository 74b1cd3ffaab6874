package dev.roost.cli.bench;

import dev.roost.execution.Outset;
import dev.roost.execution.PlanSettings;
import dev.roost.model.Scenario;
import dev.roost.model.Waypoint;
import dev.roost.roads.StraightRoads;
import java.util.stream.IntStream;

/** How far plans lie from answers that are known. */
final class OptimumRows {
    private static final int SMALL_SCENARIOS = 100;
    private static final double SAME_S = 0.01;

    private OptimumRows() {}

    static void oneDrone(Trial trial) {
        for (Tsplib.Optimum known : Tsplib.OPTIMA) {
            Scenario scenario = tsplib(trial, known.name(), 1);
            trial.compare(known.name() + ", one drone, over the optimum", 10, "%", 2.0, settings -> {
                long length = Checked.plan(scenario, settings).sorties().stream()
                        .mapToLong(sortie -> Tsplib.roundedLength(
                                sortie.waypoints().stream().map(Waypoint::at).toList()))
                        .sum();
                return percentOver((double) length, known.length());
            });
        }
    }

    static void severalDrones(Trial trial) {
        for (Tsplib.MinMax known : Tsplib.MIN_MAX) {
            Scenario scenario = tsplib(trial, known.name(), known.salesmen());
            String name = known.name() + ", " + known.salesmen() + " drones, over the best known";
            trial.compare(
                    name,
                    10,
                    "%",
                    1.0,
                    settings -> percentOver(Checked.plan(scenario, settings).totalS(), known.longest()));
        }
    }

    static void small(Trial trial) {
        trial.compare(SMALL_SCENARIOS + " small scenarios, share not optimal", 0.2, "%", 5.0, settings -> {
            long misses = IntStream.range(0, SMALL_SCENARIOS)
                    .filter(number -> !isOptimal(SmallScenarios.numbered(number), settings))
                    .count();
            return 100.0 * misses / SMALL_SCENARIOS;
        });
    }

    private static boolean isOptimal(Scenario scenario, PlanSettings settings) {
        double optimumS = BruteForce.finishS(
                Outset.of(scenario, StraightRoads.of(scenario)).problem().data());
        double overS = Checked.plan(scenario, settings).totalS() - optimumS;
        if (overS < -SAME_S) {
            throw new IllegalStateException(settings.strategy().label() + " beats the optimum of " + scenario.name());
        }
        return overS <= SAME_S;
    }

    private static Scenario tsplib(Trial trial, String name, int drones) {
        return trial.data().read("tsplib/" + name + ".tsp", file -> Tsplib.scenario(file, drones));
    }

    private static double percentOver(double value, double best) {
        return 100 * (value / best - 1);
    }
}
