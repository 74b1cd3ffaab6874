package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RemoveStringsTest {
    @Test
    void aTaskLeavesTheFarSortieForTheOneThatPassesIt() {
        MoveTrial trial = new MoveTrial(
                plane(
                        fleet(2),
                        List.of(BASE),
                        task("west", -2000, 0),
                        task("near east", 1000, 0),
                        task("east", 2000, 0)),
                halt(0, flight(0, 0, 1), flight(1, 2)));

        List<Halt> best = trial.best(RemoveStrings::new, 1);

        assertThat(trial.finishS(best)).isEqualTo(400);
        assertThat(best.get(0).flights())
                .map(flight -> Set.copyOf(flight.tasks()))
                .containsExactlyInAnyOrder(Set.of(0), Set.of(1, 2));
    }
}
