package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OpenStopTest {
    @Test
    void eachDroneGetsARunOfTasksAtANewStop() {
        MoveTrial trial = new MoveTrial(
                plane(
                        fleet(2),
                        List.of(BASE, at(4000, 0)),
                        task("home", 0, 100),
                        task("north", 4000, 500),
                        task("south", 4000, -500)),
                halt(0, flight(0, 0), flight(0, 1), flight(1, 2)));

        assertThat(trial.results(OpenStop::new, 1).stream().flatMap(List::stream))
                .anySatisfy(halt -> {
                    assertThat(halt.candidate()).isEqualTo(1);
                    assertThat(halt.flights()).containsExactlyInAnyOrder(flight(0, 1), flight(1, 2));
                });
    }
}
