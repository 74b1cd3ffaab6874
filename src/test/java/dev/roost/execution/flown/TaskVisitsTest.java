package dev.roost.execution.flown;

import static dev.roost.testing.MadeUpFlight.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.geo.Surface;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.Capture;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.testing.MadeUpFlight;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskVisitsTest {
    private static final List<Task> POLES = IntStream.rangeClosed(1, 5)
            .mapToObj(i -> Task.of("p" + i, at(0, 30 * i)))
            .toList();

    private final MadeUpFlight drone = new MadeUpFlight(at(0, 0)).launch(60);

    @Test
    void aPoleThirtyMetresAsideIsNotVisited() {
        drone.to(at(30, 0), 12).to(at(30, 90), 12).to(at(2, 90), 12).to(at(30, 90), 12);

        assertThat(visited(POLES)).containsExactly("p3");
    }

    @Test
    void aPoleThatAsksForAStopIsNotVisitedInPassing() {
        drone.to(at(0, 120), 12).stay(10).to(at(0, 60), 12).stay(10).to(at(0, 0), 12);

        assertThat(visited(POLES.stream().map(pole -> pole.withDwellS(10)).toList()))
                .containsExactly("p4", "p2");
        assertThat(visited(POLES.stream()
                        .map(pole -> pole.withOwnCapture(Capture.OVERHEAD))
                        .toList()))
                .containsExactly("p4", "p2");
        assertThat(visited(POLES)).containsExactlyInAnyOrder("p1", "p2", "p3", "p4");
    }

    @Test
    void aFlightThatStopsNowhereIsJudgedByNearnessEvenBetweenItsFixes() {
        drone.to(at(0, 100), 12).silent(21.5, 29);

        assertThat(visited(POLES.stream().map(pole -> pole.withDwellS(10)).toList()))
                .containsExactly("p1", "p2", "p3");
    }

    @Test
    void aViewpointOverTheNextPoleIsNoVisitToIt() {
        Task pole = Task.of("round", at(0, 200)).withOwnCapture(Capture.AROUND);
        drone.to(pole.at(), 12);
        Capture.AROUND
                .shots()
                .forEach(shot -> drone.to(Viewpoint.placeOf(pole, shot, Surface.EARTH), 12)
                        .stay(9));

        assertThat(visited(List.of(pole, Task.of("next", at(52, 200)).withOwnCapture(Capture.AROUND))))
                .containsExactly("round");
    }

    @Test
    void acrossTheAntimeridian() {
        Track track = new MadeUpFlight(new Position(179.999, -17))
                .launch(60)
                .to(new Position(-179.999, -17), 12)
                .tracks()
                .get(0);

        assertThat(new TaskVisits(List.of(Task.of("t", new Position(-179.9995, -17)))).of(track))
                .containsExactly("t");
    }

    @Test
    void aSimplifiedTrackKeepsItsCornersAndItsStops() {
        Track track = drone.to(at(0, 120), 12)
                .stay(10)
                .to(at(0, 0), 12)
                .land()
                .tracks()
                .get(0);

        assertThat(track.simplified().fixes())
                .map(fix -> Math.round(fix.timeS()))
                .containsExactly(1L, 21L, 31L, 41L, 51L, 81L);
    }

    private List<String> visited(List<Task> tasks) {
        return new TaskVisits(tasks).of(drone.tracks().get(0));
    }
}
