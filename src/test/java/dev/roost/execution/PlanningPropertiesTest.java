package dev.roost.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.PlanWriter;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.RandomScenarios;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlanningPropertiesTest {
    private static Plan plan(Scenario scenario, Strategy strategy) {
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(strategy, 1, Budget.iterations(1000)));
    }

    @Property(tries = 150, seed = "1")
    void aWrittenPlanBreaksNoRule(@ForAll long seed) {
        Scenario scenario = RandomScenarios.still(seed);
        Plan written = PlanReader.read(Json.bytes(PlanWriter.toJson(plan(scenario, Strategy.GAMPDA))));

        assertThat(PlanChecker.violations(scenario, written, PlanChecker.Scope.INITIAL))
                .isEmpty();
    }

    @Property(tries = 20, seed = "2")
    void theSameSeedGivesTheSamePlan(@ForAll long seed) {
        Scenario scenario = RandomScenarios.still(seed);

        assertThat(plan(scenario, Strategy.GAMPDA)).isEqualTo(plan(scenario, Strategy.GAMPDA));
    }

    @Property(tries = 100, seed = "5")
    void roostIsNeverWorseThanThePaper(@ForAll long seed) {
        Scenario scenario = RandomScenarios.still(seed);

        assertThat(plan(scenario, Strategy.ROOST).totalS())
                .isLessThanOrEqualTo(plan(scenario, Strategy.GAMPDA).totalS() + 1e-6);
    }
}
