package dev.roost.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.PlanChecker;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Simulation;
import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import java.util.List;

/** Whole simulated missions, each checked as flown. */
public final class Flights {
    private Flights() {}

    public static Plan fly(Strategy strategy, Scenario scenario) {
        return fly(strategy, scenario, StraightRoads.of(scenario));
    }

    public static Plan fly(Strategy strategy, Scenario scenario, Roads roads) {
        Plan plan = Simulation.run(scenario, roads, new PlanSettings(strategy, 1, Budget.iterations(2000)));
        assertThat(PlanChecker.violations(strategy.recast(scenario), plan, PlanChecker.Scope.FLOWN))
                .isEmpty();
        return plan;
    }

    public static List<String> parking(Plan plan) {
        return plan.stops().stream().map(Stop::parking).toList();
    }

    public static List<String> visits(Plan plan) {
        return plan.sorties().stream()
                .flatMap(sortie -> sortie.tasks().stream())
                .toList();
    }
}
