package dev.roost.planner;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FlightModelTest {
    private static final Task MAST = task("mast", 3000, 0).withDwellS(50);
    private static final int TASK = 0;
    private static final int TRUCK = 1;

    private static FlightModel model(Airspace airspace) {
        Scenario scenario = plane(fleet(1), List.of(BASE), MAST).withAirspace(airspace);
        return new FlightModel(scenario.fleet(), new Sky(scenario).between(List.of(MAST.at(), BASE)), List.of(MAST));
    }

    private static Airspace wall(Wind wind) {
        return new Airspace(
                List.of(new NoFlyZone(
                        "wall", List.of(List.of(at(1400, -500), at(1600, -500), at(1600, 900), at(1400, 900))))),
                wind);
    }

    @Test
    void aDwellFollowsTheArrival() {
        assertThat(model(Airspace.OPEN).onward(0, TRUCK, 100, List.of(TASK), TRUCK))
                .containsExactly(new Waypoint(MAST.at(), 400, "mast"), new Waypoint(BASE, 750, null));
        assertThat(model(Airspace.OPEN).seconds(TRUCK, List.of(TASK))).isEqualTo(350);
    }

    @Test
    void aWindGivesBackLessThanItTakes() {
        FlightModel model = model(new Airspace(List.of(), new Wind(5, 90)));

        assertThat(model.seconds(TRUCK, TASK)).isCloseTo(600, within(1e-6));
        assertThat(model.seconds(TASK, TRUCK)).isCloseTo(200, within(1e-6));
        assertThat(model.canServe(TRUCK, TASK, 199)).isTrue();
        assertThat(model.canServe(TRUCK, TASK, 201)).isFalse();
    }

    @Test
    void aZoneAddsTurnsAndTheirTime() {
        FlightModel model = model(wall(Wind.CALM));

        List<Waypoint> out = model.onward(0, TRUCK, 0, List.of(TASK), TRUCK);

        assertThat(out).map(Waypoint::task).containsExactly(null, null, "mast", null, null, null);
        assertThat(out.get(2).atS()).isCloseTo((2 * Math.hypot(1380, 520) + 240) / 10, within(0.01));
    }

    @Test
    void retimingAPathGivesTheTimesThatItWasPlannedWith() {
        Wind wind = new Wind(3, 200);
        List<Waypoint> path = new ArrayList<>(List.of(new Waypoint(BASE, 0, null)));
        path.addAll(model(wall(wind)).onward(0, TRUCK, 0, List.of(TASK), TRUCK));

        List<Waypoint> later = FlightModel.retimed(path, 500, fleet(1), wind, Surface.PLANE, Map.of("mast", MAST));

        assertThat(later).zipSatisfy(path, (retimed, planned) -> {
            assertThat(retimed.atS()).isCloseTo(planned.atS() + 500, within(1e-6));
            assertThat(retimed.task()).isEqualTo(planned.task());
        });
    }

    @Test
    void keepingSomePointsKeepsTheirLegs() {
        Scenario scenario = plane(fleet(1), List.of(BASE), MAST).withAirspace(wall(new Wind(3, 200)));
        FlightTimes all = new Sky(scenario).between(List.of(at(9, 9), MAST.at(), at(5, 700), BASE));

        assertThat(new FlightModel(fleet(1), all.keeping(new int[] {1, 3}), List.of(MAST))
                        .onward(0, TRUCK, 0, List.of(TASK), TRUCK))
                .isEqualTo(model(scenario.airspace()).onward(0, TRUCK, 0, List.of(TASK), TRUCK));
    }
}
