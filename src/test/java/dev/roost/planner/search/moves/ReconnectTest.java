package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReconnectTest {
    @Test
    void itUncrossesASortie() {
        MoveTrial trial = new MoveTrial(
                plane(fleet(1), List.of(BASE), task("a", 1000, 0), task("b", 1000, 1000), task("c", 0, 1000)),
                halt(0, flight(0, 0, 2, 1)));

        assertThat(trial.finishS(trial.best(Reconnect::new, 0))).isEqualTo(400);
    }

    @Test
    void itExchangesTheEndsOfTwoSorties() {
        MoveTrial trial = new MoveTrial(
                plane(
                        fleet(2),
                        List.of(BASE),
                        task("w1", -1000, 0),
                        task("w2", -2000, 0),
                        task("e1", 1000, 0),
                        task("e2", 2000, 0)),
                halt(0, flight(0, 0, 3), flight(1, 2, 1)));

        assertThat(trial.best(Reconnect::new, 0).get(0).flights())
                .map(flight -> Set.copyOf(flight.tasks()))
                .containsExactlyInAnyOrder(Set.of(0, 1), Set.of(2, 3));
    }

    @Test
    void aLoneTaskHasNothingToJoin() {
        MoveTrial trial = new MoveTrial(plane(fleet(1), List.of(BASE), task("a", 1000, 0)), halt(0, flight(0, 0)));

        assertThat(trial.results(Reconnect::new, 0)).isEmpty();
    }
}
