package dev.roost.cli.bench;

import dev.roost.check.PlanChecker;
import dev.roost.check.PlanChecker.Scope;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Simulation;
import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import java.util.List;

/** Plans that count in a benchmark: valid, and with no task put off. */
final class Checked {
    private Checked() {}

    /** The paper's strategies run a fixed number of rounds, which a clock could only cut short. */
    static PlanSettings settings(Strategy strategy, long seed, Budget roostBudget) {
        return new PlanSettings(strategy, seed, strategy == Strategy.ROOST ? roostBudget : Budget.iterations(0));
    }

    static Plan plan(Scenario scenario, PlanSettings settings) {
        return plan(scenario, StraightRoads.of(scenario), settings);
    }

    static Plan plan(Scenario scenario, Roads roads, PlanSettings settings) {
        return valid(scenario, Planning.plan(scenario, roads, settings), Scope.INITIAL);
    }

    static Plan flown(Scenario scenario, PlanSettings settings) {
        Plan plan = Simulation.run(scenario, StraightRoads.of(scenario), settings);
        // SCAN only holds tasks back, so it must keep the true scenario's rules too.
        Strategy strategy = settings.strategy();
        return valid(strategy == Strategy.SCAN ? scenario : strategy.recast(scenario), plan, Scope.FLOWN);
    }

    private static Plan valid(Scenario scenario, Plan plan, Scope scope) {
        List<String> violations = PlanChecker.violations(scenario, plan, scope);
        if (!violations.isEmpty()) {
            throw new IllegalStateException(plan.strategy() + " on " + scenario.name() + ": " + violations.get(0));
        }
        return plan;
    }
}
