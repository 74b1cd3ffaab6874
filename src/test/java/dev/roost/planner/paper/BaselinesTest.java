package dev.roost.planner.paper;

import static dev.roost.testing.Flights.fly;
import static dev.roost.testing.Flights.visits;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.cli.bench.Tsplib;
import dev.roost.execution.Strategy;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.testing.SharedData;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

@Tag("slow")
class BaselinesTest {
    private static final List<Position> STOP = List.of(at(10_000, 0));

    @Test
    void scanFinishesItsFirstPlanAndWaitsAtHomeForTheLastBatch() {
        Plan plan = fly(
                Strategy.SCAN,
                plane(
                        fleet(1),
                        STOP,
                        task("a", 11_000, 0),
                        task("b", 12_000, 0).withArrivesS(10),
                        task("c", 13_000, 0).withArrivesS(5000)));

        assertThat(plan.sorties().get(0).tasks()).containsExactly("a");
        assertThat(plan.stops()).extracting(Stop::arriveS).containsExactly(1000.0, 6000.0);
        assertThat(plan.totalS()).isCloseTo(7600, within(1e-6));
    }

    @Test
    void scanGoesStraightOnWhenEveryBatchHasCome() {
        Plan plan = fly(
                Strategy.SCAN,
                plane(fleet(2), STOP, task("a", 11_000, 0), task("b", 12_000, 0).withArrivesS(10)));

        assertThat(plan.sorties()).extracting(Sortie::launchS).containsExactly(1000.0, 1200.0);
        assertThat(plan.truckM()).isEqualTo(20_000);
    }

    @Test
    void gpIsTheInitialPlanOfEveryTask() {
        Plan plan = fly(
                Strategy.GP,
                plane(fleet(1), STOP, task("a", 11_000, 0), task("b", 12_000, 0).withArrivesS(90_000)));

        assertThat(plan.sorties()).hasSize(1);
        assertThat(plan.totalS()).isCloseTo(2400, within(1e-6));
    }

    @Test
    void theTruckAloneCallsAtEveryTaskAndSpendsOnlyItsDwell() {
        Fleet slowOnTheGround = new Fleet(3, 10, 10_000, 0, 90, 300, null, 10.0);
        Plan plan = fly(
                Strategy.TRUCK_ONLY,
                plane(
                        slowOnTheGround,
                        STOP,
                        task("far corner", 1000, 1000).withDwellS(25),
                        task("east", 1000, 0),
                        task("north", 0, 1000)));

        assertThat(visits(plan)).element(1).isEqualTo("far corner");
        assertThat(plan.droneM()).isZero();
        assertThat(plan.totalS()).isCloseTo(425, within(1e-6));
    }

    @Test
    void theTruckAloneLearnsOfATaskOnlyWhenItArrives() {
        Plan plan = fly(
                Strategy.TRUCK_ONLY,
                plane(
                        fleet(1),
                        STOP,
                        task("a", 1000, 0),
                        task("passed twice", 800, 0).withArrivesS(150)));

        assertThat(visits(plan)).containsExactly("a", "passed twice");
        assertThat(plan.truckM()).isCloseTo(2600, within(1e-6));
    }

    @ParameterizedTest
    @FieldSource("dev.roost.cli.bench.Tsplib#OPTIMA")
    void theTrucksTourIsWithinTwoPerCentOfTheOptimum(Tsplib.Optimum known) {
        Scenario scenario = Tsplib.scenario(SharedData.bytes("tsplib/" + known.name() + ".tsp"), 1);
        // A short range changes no tour, and spares listing every node as within reach of every other.
        Plan plan = fly(Strategy.TRUCK_ONLY, scenario.withFleet(Fleet.of(1, 1, 1, 1)));

        long length = plan.drives().stream()
                .mapToLong(drive -> Tsplib.roundedLength(drive.path()))
                .sum();
        assertThat(length).isBetween((long) known.length(), (long) (1.02 * known.length()));
    }

    /** The hours are those of an independent implementation. */
    @ParameterizedTest
    @CsvSource({"paper-1, gampda, 69.99", "paper-2, scan, 77.80", "paper-3, gp, 49.83"})
    void fullSizeMissionsAreValidAndNearTheReference(String name, String strategy, double hours) {
        Scenario scenario = ScenarioReader.read(SharedData.bytes("scenarios/" + name + ".json"));

        assertThat(fly(Strategy.named(strategy), scenario).totalS() / 3600).isCloseTo(hours, within(hours / 10));
    }
}
