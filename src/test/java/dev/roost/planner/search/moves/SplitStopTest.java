package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class SplitStopTest {
    private static Scenario twoSides(int drones) {
        return plane(fleet(drones), List.of(BASE, at(4000, 0)), task("west", -4000, 0), task("east", 4000, 100));
    }

    @Test
    void theSortieThatPassesNearestMovesToTheNewStop() {
        MoveTrial trial = new MoveTrial(twoSides(1), halt(0, flight(0, 0), flight(0, 1)));

        assertThat(trial.results(SplitStop::new, 0))
                .filteredOn(halts -> halts.stream().anyMatch(halt -> halt.candidate() == 1))
                .isNotEmpty()
                .allSatisfy(halts ->
                        assertThat(halts).containsExactlyInAnyOrder(halt(0, flight(0, 0)), halt(1, flight(0, 1))));
    }

    @Test
    void aStopWithOneSortieForEachDroneIsLeftWhole() {
        MoveTrial trial = new MoveTrial(twoSides(2), halt(0, flight(0, 0), flight(1, 1)));

        assertThat(trial.results(SplitStop::new, 0)).isEmpty();
    }
}
