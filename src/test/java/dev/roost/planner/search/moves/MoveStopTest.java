package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import org.junit.jupiter.api.Test;

class MoveStopTest {
    @Test
    void theTruckParksNearerAndFliesTheSameTasks() {
        MoveTrial trial = new MoveTrial(
                plane(fleet(1), List.of(at(0, 3000), at(1000, 0)), task("a", 2000, 0)), halt(0, flight(0, 0)));

        assertThat(trial.results(MoveStop::new, 0)).containsExactly(List.of(halt(1, flight(0, 0))));
    }

    @Test
    void aStopMovesToItsPlaceInTheTour() {
        MoveTrial trial = new MoveTrial(
                plane(
                        fleet(1),
                        List.of(at(20_000, 0), at(20_000, 20_000), at(0, 20_000)),
                        task("a", 20_000, 0),
                        task("b", 20_000, 20_000),
                        task("c", 0, 20_000)),
                halt(1, flight(0, 1)),
                halt(0, flight(0, 0)),
                halt(2, flight(0, 2)));

        assertThat(trial.best(MoveStop::new, 0)).map(Halt::candidate).containsExactly(0, 1, 2);
    }
}
