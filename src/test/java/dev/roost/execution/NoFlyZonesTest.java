package dev.roost.execution;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"ROOST", "GAMPDA"})
record NoFlyZonesTest(Strategy strategy) {
    /** With its margin, this wall spans x from 1,500 to 2,500, and y from -2,000 to 3,000. */
    private static final NoFlyZone WALL = zone("wall", box(1600, -1900, 2400, 2900));

    private static List<Position> box(double west, double south, double east, double north) {
        return List.of(at(west, south), at(east, south), at(east, north), at(west, north));
    }

    @SafeVarargs
    private static NoFlyZone zone(String id, List<Position>... rings) {
        return new NoFlyZone(id, Arrays.asList(rings), 100);
    }

    private static Fleet limited(Double radiusM, Integer waypoints) {
        return new Fleet(1, 10, 20_000, 0, 0, 0, radiusM, 10.0, waypoints);
    }

    private Plan plan(Scenario open, NoFlyZone... zones) {
        Scenario scenario = open.withAirspace(new Airspace(List.of(zones), Wind.CALM));
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(strategy, 1, Budget.iterations(3000)));
    }

    private static List<Position> roundedPath(Plan plan) {
        return plan.sorties().get(0).waypoints().stream()
                .map(Waypoint::at)
                .map(point -> at(Math.round(point.x()), Math.round(point.y())))
                .toList();
    }

    @Test
    void aSortieGoesRoundTheNearerEndAtTheMargin() {
        Plan plan = plan(plane(limited(null, null), List.of(BASE), task("a", 4000, 0)), WALL);

        assertThat(roundedPath(plan))
                .containsExactly(
                        BASE, at(1500, -2000), at(2500, -2000), at(4000, 0), at(2500, -2000), at(1500, -2000), BASE);
        assertThat(plan.totalS()).isCloseTo(1200, within(0.1));
    }

    @Test
    void theDetourCountsAgainstTheBattery() {
        assertThat(plan(plane(fleet(1), List.of(BASE), task("a", 4000, 0)), WALL)
                        .unserved())
                .containsExactly(new Unserved(
                        "a", "out-of-range", "4.0 km from the nearest parking place, too far round the no-fly zones"));
    }

    @Test
    void overlappingZonesThatFormACupAreEnteredByItsMouth() {
        Plan plan = plan(
                plane(limited(null, null), List.of(BASE), task("a", 2000, 0)),
                zone("bottom", box(1000, -900, 1200, 900)),
                zone("north", box(1100, 700, 2900, 900)),
                zone("south", box(1100, -900, 3900, -700)));

        assertThat(roundedPath(plan)).startsWith(BASE, at(900, 1000), at(3000, 1000), at(3000, 600), at(2000, 0));
    }

    @Test
    void aTaskInsideIsUnservedByNameButOneInTheMarginIsServed() {
        Plan plan = plan(plane(fleet(1), List.of(BASE), task("in", 2000, 0), task("beside", 1595, 500)), WALL);

        assertThat(plan.unserved())
                .containsExactly(new Unserved("in", "in-no-fly-zone", "in the no-fly zone \"wall\""));
        assertThat(roundedPath(plan)).containsExactly(BASE, at(1500, 500), at(1595, 500), at(1500, 500), BASE);
    }

    @Test
    void aHoleIsServedFromInsideAndNoStopLiesInTheZone() {
        Scenario scenario = plane(fleet(1), List.of(at(500, 0), at(1500, 0), at(3500, 0)), task("a", 2200, 0));

        assertThat(plan(scenario, zone("ring", box(1000, -2000, 5000, 2000), box(2000, -1000, 4000, 1000)))
                        .stops())
                .map(Stop::parking)
                .containsExactly("p3");
    }

    @Test
    void turnsCountAgainstTheRadiusAndTheWaypointLimit() {
        Task task = task("a", 2700, 0);

        assertThat(plan(plane(limited(3300.0, 7), List.of(BASE), task), WALL).unserved())
                .isEmpty();
        assertThat(plan(plane(limited(3100.0, 7), List.of(BASE), task), WALL).unserved())
                .hasSize(1);
        assertThat(plan(plane(limited(3300.0, 6), List.of(BASE), task), WALL).unserved())
                .hasSize(1);
    }

    @Test
    void theWaypointLimitSplitsSorties() {
        Task[] tasks =
                IntStream.range(0, 9).mapToObj(i -> task("t" + i, 4000, 10 * i)).toArray(Task[]::new);

        assertThat(plan(plane(limited(null, 9), List.of(BASE), tasks), WALL).sorties())
                .map(Sortie::waypoints)
                .hasSize(3)
                .allMatch(waypoints -> waypoints.size() == 9);
    }
}
