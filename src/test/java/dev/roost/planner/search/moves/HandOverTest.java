package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HandOverTest {
    @Test
    void aSortieGoesToTheStopThatIsNearerToIt() {
        MoveTrial trial = new MoveTrial(
                plane(
                        fleet(1),
                        List.of(at(1000, 0), at(5000, 0)),
                        task("a", 1000, 100),
                        task("b", 5000, 100),
                        task("c", 5000, -100)),
                halt(0, flight(0, 0), flight(0, 2)),
                halt(1, flight(0, 1)));

        assertThat(trial.results(HandOver::new, 2))
                .contains(List.of(halt(0, flight(0, 0)), halt(1, flight(0, 2), flight(0, 1))));
    }
}
