package dev.roost.execution;

import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.roost.model.Fleet;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private static Plan plan(Scenario scenario) {
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(Strategy.DEFAULT, 1, Budget.iterations(2000)));
    }

    @Test
    void setUpDwellAndSwapAllTakeTheirTime() {
        Fleet fleet = new Fleet(1, 10, 10_000, 0.2, 90, 300, null, 20.0);
        Plan plan = plan(plane(
                fleet,
                List.of(at(2000, 0)),
                task("a", 2000, 3000).withDwellS(30),
                task("b", 2000, -3000).withDwellS(30)));

        assertThat(plan.sorties())
                .extracting(Sortie::launchS, Sortie::landingS)
                .containsExactly(tuple(400.0, 1030.0), tuple(1120.0, 1750.0));
        assertThat(plan.totalS()).isEqualTo(1850);
    }

    @Test
    void tasksThatCannotBeServedAreListedWhileTheRestArePlanned() {
        Fleet fleet = new Fleet(1, 10, 10_000, 0.2, 0, 0, 3500.0, 20.0);
        Plan plan = plan(plane(
                fleet,
                List.of(at(0, 0)),
                task("rim", 3500, 0),
                task("radio", 3600, 0),
                task("slow", 3500, 0).withDwellS(200),
                task("endless", 10, 0).withDwellS(900),
                task("dropped", 10, 0).withCancelledS(0.0),
                task("later", 10, 0).withArrivesS(5)));

        assertThat(plan.sorties()).flatMap(Sortie::tasks).containsExactly("rim");
        assertThat(plan.unserved())
                .containsExactly(
                        new Unserved(
                                "radio",
                                "out-of-range",
                                "3.6 km from the nearest parking place; a drone reaches 3.5 km"),
                        new Unserved(
                                "slow",
                                "out-of-range",
                                "3.5 km from the nearest parking place; a drone reaches 3.0 km"),
                        new Unserved(
                                "endless",
                                "out-of-range",
                                "its dwell of 900 s leaves no time to fly; a battery gives 800 s"),
                        new Unserved("dropped", "cancelled", "cancelled before a drone reached it"));
    }

    @Test
    void anAddedPlaceStandsInForAForbiddenOne() {
        Scenario scenario = plane(fleet(1), List.of(), task("a", 9000, 0))
                .withParking(new ParkingRules(
                        List.of(new Parking("school", at(9000, 100))),
                        List.of(new Parking("yard", at(9000, 3000))),
                        List.of(new NoParking("no", at(9000, 0), 200))));

        assertThat(plan(scenario).stops()).map(Stop::parking).containsExactly("yard");
    }

    @Test
    void withNoTasksTheTruckStaysHome() {
        Plan plan = plan(plane(fleet(1), List.of(at(500, 0))));

        assertThat(plan.totalS()).isZero();
        assertThat(plan.stops()).isEmpty();
    }

    @Test
    void anInterruptEndsPlanning() {
        Scenario scenario = plane(fleet(1), List.of(at(500, 0)), task("a", 600, 0));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> plan(scenario)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
