package dev.roost.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.PlanWriter;
import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.RandomScenarios;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.statistics.StatisticsReport;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SimulationPropertiesTest {
    private static Plan fly(Scenario scenario, Strategy strategy) {
        return Simulation.run(
                scenario, StraightRoads.of(scenario), new PlanSettings(strategy, 1, Budget.iterations(600)));
    }

    @Provide
    Arbitrary<Strategy> flyable() {
        return Arbitraries.of(Strategy.ROOST, Strategy.GAMPDA, Strategy.SCAN);
    }

    @Provide
    Arbitrary<Strategy> online() {
        return Arbitraries.of(Strategy.ROOST, Strategy.GAMPDA);
    }

    @StatisticsReport(onFailureOnly = true)
    @Tag("slow")
    @Property(tries = 400, seed = "3")
    void whatIsFlownBreaksNoRuleAndLeavesNothingDeferred(@ForAll long seed, @ForAll("flyable") Strategy strategy) {
        Scenario scenario = ArrivalCases.scenario(seed);
        Plan written = PlanReader.read(Json.bytes(PlanWriter.toJson(fly(scenario, strategy))));

        assertThat(PlanChecker.violations(scenario, written, PlanChecker.Scope.FLOWN))
                .isEmpty();
        assertThat(written.unserved()).noneMatch(task -> task.reason().equals(Unserved.DEFERRED));
        ArrivalCases.count(strategy, scenario, written);
    }

    @Tag("slow")
    @Property(tries = 80, seed = "5")
    void theOtherBaselinesKeepTheRulesOfTheirOwnScenarios(@ForAll long seed, @ForAll boolean truckOnly) {
        Strategy strategy = truckOnly ? Strategy.TRUCK_ONLY : Strategy.GP;
        Scenario scenario = RandomScenarios.moving(seed);

        assertThat(PlanChecker.violations(strategy.recast(scenario), fly(scenario, strategy), PlanChecker.Scope.FLOWN))
                .isEmpty();
    }

    /** This also shows that no replan changes what is already flown. */
    @Tag("slow")
    @Property(tries = 100, seed = "4")
    void scenariosThatDifferOnlyAfterATimeAreFlownAlikeUntilThen(
            @ForAll long seed,
            @ForAll("online") Strategy strategy,
            @ForAll @DoubleRange(min = 1, max = 5000) double timeS) {
        Scenario scenario = RandomScenarios.moving(seed);
        List<Task> otherFuture = new ArrayList<>(scenario.knownAt(timeS).tasks());
        otherFuture.add(Task.of("surprise", scenario.parking().named().get(0).at())
                .withArrivesS(timeS + 0.5)
                .withUrgent(true));

        Snapshot one = Snapshot.of(scenario, fly(scenario, strategy), timeS);
        Snapshot other = Snapshot.of(scenario, fly(scenario.withTasks(otherFuture), strategy), timeS);

        assertThat(other.finished()).containsExactlyInAnyOrderElementsOf(one.finished());
        assertThat(other.visited()).isEqualTo(one.visited());
        assertSamePlace(scenario, one.truckAt(), other.truckAt());
        assertThat(other.airborne()).hasSameSizeAs(one.airborne());
        for (Airborne drone : one.airborne()) {
            Airborne twin = other.airborne(drone.sortie().drone()).orElseThrow();
            assertThat(twin.flown()).isEqualTo(drone.flown());
            assertSamePlace(scenario, drone.at(), twin.at());
        }
    }

    private static void assertSamePlace(Scenario scenario, Position one, Position other) {
        assertThat(Surface.of(scenario.crs()).metres(one, other)).isCloseTo(0, within(0.5));
    }
}
