package dev.roost.execution;

import static dev.roost.testing.Flights.fly;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Waypoint;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Everything moves at 10 m/s, and a battery lasts 1,000 s. */
class SimulationTest {
    @ParameterizedTest
    @EnumSource(names = {"GAMPDA", "ROOST"})
    void theTruckTurnsOffWhereItIsWhenATaskArrives(Strategy strategy) {
        Plan plan = fly(
                strategy,
                plane(
                        fleet(1),
                        List.of(at(20_000, 0), at(6000, 8000)),
                        task("a", 20_000, 0).withCancelledS(600.0),
                        task("b", 6000, 8000).withArrivesS(600)));

        assertThat(plan.drives().get(0).path()).containsExactly(BASE, at(6000, 0), at(6000, 8000));
        assertThat(plan.drives().get(0).pathS()).containsExactly(0.0, 600.0, 1400.0);
        assertThat(plan.truckM()).isEqualTo(24_000);
    }

    @Test
    void aDroneTurnsWhereItIsWhenATaskArrives() {
        Plan plan = fly(
                Strategy.GAMPDA,
                plane(
                        fleet(1),
                        List.of(BASE),
                        task("a", 4000, 0),
                        task("b", 1000, 500).withArrivesS(100)));

        assertThat(plan.sorties()).hasSize(1);
        assertThat(plan.sorties().get(0).waypoints())
                .hasSize(5)
                .startsWith(
                        new Waypoint(BASE, 0, null),
                        new Waypoint(at(1000, 0), 100, null),
                        new Waypoint(at(1000, 500), 150, "b"));
    }

    @Test
    void aDroneFinishesItsDwellBeforeItTurns() {
        Plan plan = fly(
                Strategy.GAMPDA,
                plane(
                        fleet(1),
                        List.of(BASE),
                        task("a", 1000, 0).withDwellS(60),
                        task("b", 2000, 0).withArrivesS(130)));

        assertThat(plan.sorties().get(0).waypoints())
                .extracting(Waypoint::atS)
                .containsExactly(0.0, 100.0, 260.0, 460.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMPDA", "ROOST", "SCAN"})
    void aTruckThatIsHomeWaitsThereAndSetsOutAgain(Strategy strategy) {
        Plan plan = fly(
                strategy,
                plane(
                        fleet(1),
                        List.of(at(10_000, 0)),
                        task("a", 11_000, 0),
                        task("b", 11_000, 0).withArrivesS(5000)));

        assertThat(plan.drives().get(1).path()).containsExactly(at(10_000, 0), BASE, BASE, at(10_000, 0));
        assertThat(plan.drives().get(1).pathS()).containsExactly(1200.0, 2200.0, 5000.0, 6000.0);
        assertThat(plan.totalS()).isEqualTo(7200);
    }

    @Test
    void positionsAndBatteriesAreKnownAtAnyInstant() {
        Scenario scenario =
                plane(fleet(1), List.of(at(10_000, 0)), task("a", 10_000, 3000).withDwellS(100));
        Plan plan = fly(Strategy.GAMPDA, scenario);

        Snapshot driving = Snapshot.of(scenario, plan, 250);
        assertThat(driving.truckAt()).isEqualTo(at(2500, 0));
        assertThat(driving.parkedAt()).isEmpty();
        assertThat(driving.airborne()).isEmpty();

        Snapshot outbound = Snapshot.of(scenario, plan, 1150);
        assertThat(outbound.truckAt()).isEqualTo(at(10_000, 0));
        assertThat(outbound.airborne(1).orElseThrow().at()).isEqualTo(at(10_000, 1500));
        assertThat(outbound.visited()).isEmpty();

        Snapshot homeward = Snapshot.of(scenario, plan, 1625);
        assertThat(homeward.airborne(1).orElseThrow().at()).isEqualTo(at(10_000, 750));
        assertThat(homeward.airborne(1).orElseThrow().batteryS(1000, 1625)).isEqualTo(375);
        assertThat(homeward.visited()).containsExactly("a");

        assertThat(Snapshot.of(scenario, plan, 9000).truckAt()).isEqualTo(BASE);
    }
}
