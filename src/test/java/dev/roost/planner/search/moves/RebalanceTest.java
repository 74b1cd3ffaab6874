package dev.roost.planner.search.moves;

import static dev.roost.planner.search.moves.MoveTrial.flight;
import static dev.roost.planner.search.moves.MoveTrial.halt;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RebalanceTest {
    private static MoveTrial oneDroneFliesBoth(int drones) {
        return new MoveTrial(
                plane(fleet(drones), List.of(BASE), task("west", -4000, 0), task("east", 4000, 0)),
                halt(0, flight(0, 0), flight(0, 1)));
    }

    @Test
    void anIdleDroneTakesASortie() {
        assertThat(oneDroneFliesBoth(2).results(Rebalance::new, 1))
                .containsExactly(List.of(halt(0, flight(0, 0), flight(1, 1))));
    }

    @Test
    void aLoneDroneHasNobodyToGiveTo() {
        assertThat(oneDroneFliesBoth(1).results(Rebalance::new, 1)).isEmpty();
    }
}
