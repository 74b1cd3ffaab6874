package dev.roost.execution.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Waypoint;
import dev.roost.testing.Scenarios;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
    private static Stop stop(String parking, String... tasks) {
        Position at = Scenarios.at(parking.charAt(0), 0);
        List<Waypoint> waypoints =
                Stream.of(tasks).map(task -> new Waypoint(at, 0, task)).collect(Collectors.toList());
        waypoints.add(new Waypoint(at, 0, null));
        return new Stop(parking, at, 0, 0, List.of(new Sortie(1, waypoints)));
    }

    private static String words(double totalS, Stop... stops) {
        Plan before =
                new Plan("", 9000, 0, 0, List.of(), List.of(stop("a", "1"), stop("b", "2"), stop("c", "3")), List.of());
        return PlanChanges.between(before, new Plan("", totalS, 0, 0, List.of(), List.of(stops), List.of()))
                .inWords();
    }

    @Test
    void namesTheStopsThatChangedAndNotThoseThatOnlyMovedInTime() {
        assertThat(words(9720, stop("a", "1"), stop("b", "2", "4"), stop("d", "5"), stop("c", "3")))
                .isEqualTo("finish 12 min later, stops 2 and 3 changed");
        assertThat(words(4000, stop("a", "1", "2"), stop("c", "3")))
                .isEqualTo("finish 1 h 23 min sooner, stop 1 changed, 1 stop dropped");
        assertThat(words(9000, stop("c", "3"), stop("b", "2"), stop("a", "1")))
                .isEqualTo("same finish, stops reordered");
    }
}
