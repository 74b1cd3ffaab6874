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

class CloseStopTest {
    @Test
    void theOtherStopTakesOverItsTasks() {
        MoveTrial trial = new MoveTrial(
                plane(fleet(2), List.of(at(1000, 0), at(3000, 0)), task("a", 1000, 2000), task("b", 3000, 100)),
                halt(0, flight(0, 0)),
                halt(1, flight(0, 1)));

        assertThat(trial.best(CloseStop::new, 1)).containsExactly(halt(0, flight(0, 0), flight(1, 1)));
    }

    @Test
    void theOnlyStopStays() {
        MoveTrial trial =
                new MoveTrial(plane(fleet(1), List.of(at(1000, 0)), task("a", 1000, 2000)), halt(0, flight(0, 0)));

        assertThat(trial.results(CloseStop::new, 0)).isEmpty();
    }
}
