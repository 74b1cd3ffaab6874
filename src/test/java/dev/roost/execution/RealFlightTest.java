package dev.roost.execution;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.PlanWriter;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.Hills;
import dev.roost.testing.RandomScenarios;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RealFlightTest {
    private static final Position VALLEY = new Position(10, 45);
    private static final LocalProjection LOCAL = new LocalProjection(Surface.EARTH, VALLEY);

    /** Level ground, with a ridge of 400 m that runs north and south 1 km east of the base. */
    private static final Terrain RIDGE = at -> {
        Coordinate metres = LOCAL.toMetres(at);
        return Math.max(0, 400 - 1.5 * Math.abs(metres.x - 1000));
    };

    private static Fleet real(int drones, double spacingS) {
        return fleet(drones).withFlight(RealFlight.ARDUCOPTER, spacingS);
    }

    private static Position place(double eastM, double northM) {
        return LOCAL.toPosition(new Coordinate(eastM, northM));
    }

    private static Scenario onEarth(Fleet fleet, List<Position> parking, Task... tasks) {
        Scenario flat = plane(fleet, parking, tasks);
        return new Scenario("hills", Crs.WGS84, VALLEY, null, fleet, flat.parking(), flat.tasks(), Airspace.OPEN);
    }

    private static Plan fly(Scenario scenario, Terrain terrain, Strategy strategy, long moves) {
        return Simulation.run(
                scenario,
                StraightRoads.of(scenario).over(terrain),
                new PlanSettings(strategy, 1, Budget.iterations(moves)));
    }

    private static Plan fly(Scenario scenario, Terrain terrain) {
        return fly(scenario, terrain, Strategy.ROOST, 2000);
    }

    @Test
    void aSortieRisesStopsForItsTaskAndComesDown() {
        Plan plan = fly(plane(real(1, 0), List.of(BASE), task("a", 3000, 0).withDwellS(30)), Terrain.UNKNOWN);

        assertThat(plan.sorties().get(0).waypoints())
                .containsExactly(
                        new Waypoint(BASE, 0, null, 0.0),
                        new Waypoint(BASE, 3 + 24, null, 60.0),
                        new Waypoint(at(3000, 0), 27 + 300 + 8, "a", 60.0, 8, 30),
                        new Waypoint(BASE, 335 + 30 + 300, null, 60.0),
                        new Waypoint(BASE, 665 + 40 + 33, null, 0.0));
    }

    @Test
    void dronesLaunchInTurnAndFlyAtTheirOwnHeights() {
        Plan plan = fly(
                plane(real(3, 30), List.of(BASE), task("e", 3000, 0), task("w", -3000, 0), task("n", 0, 3000)),
                Terrain.UNKNOWN);

        assertThat(plan.sorties()).map(Sortie::launchS).containsExactly(0.0, 30.0, 60.0);
        assertThat(plan.sorties())
                .map(sortie -> sortie.waypoints().get(2).heightM())
                .containsExactly(60.0, 85.0, 110.0);
    }

    @Test
    void aTaskThatOnlyLevelFlightReachesIsUnservedWithTheCause() {
        Plan plan = fly(plane(real(1, 0), List.of(BASE), task("rim", 4900, 0)), Terrain.UNKNOWN);

        assertThat(plan.unserved())
                .map(Unserved::detail)
                .containsExactly("4.9 km from the nearest parking place, too far with taking off and landing");
    }

    @Test
    void theTruckDrivesRoundARidgeThatTheDroneWouldBeSlowerToClimb() {
        Scenario scenario = onEarth(real(1, 0), List.of(VALLEY, place(2000, 900)), Task.of("beyond", place(2000, 0)));

        assertThat(fly(scenario, Terrain.UNKNOWN).stops()).map(Stop::parking).containsExactly("p1");
        assertThat(fly(scenario, RIDGE).stops()).map(Stop::parking).containsExactly("p2");
    }

    @Test
    void aTaskAboveTheAutopilotsHeightsIsUnserved() {
        RealFlight limited = new RealFlight(5, 5, 0, 0, 0, 50, 120, 300.0, null);
        Scenario scenario = onEarth(
                fleet(1).withFlight(limited, 0),
                List.of(VALLEY),
                Task.of("top", place(1000, 0)),
                Task.of("foot", place(800, 0)));

        assertThat(fly(scenario, RIDGE).unserved()).singleElement().satisfies(left -> {
            assertThat(left.task()).isEqualTo("top");
            assertThat(left.detail()).endsWith("within the heights that the autopilot takes");
        });
    }

    @Test
    void aReplanLeavesADroneOnItsWayOverTheHills() {
        Scenario scenario = onEarth(real(1, 0), List.of(VALLEY), Task.of("top", place(1000, 0)));
        Roads roads = StraightRoads.of(scenario).over(RIDGE);
        Plan plan = fly(scenario, RIDGE);

        for (double nowS = 1; nowS < plan.totalS(); nowS += 7) {
            Plan again = Planning.replan(
                            scenario,
                            roads,
                            Snapshot.of(scenario, plan, nowS),
                            new PlanSettings(Strategy.ROOST, 1, Budget.iterations(50)),
                            Steering.UNATTENDED)
                    .plan();
            assertThat(again.sorties()).isEqualTo(plan.sorties());
        }
    }

    @Test
    void aDroneWhoseTaskIsCancelledTurnsAtTheHeightItHasReached() {
        Scenario scenario = onEarth(
                real(1, 0), List.of(VALLEY), Task.of("top", place(1000, 0)).withCancelledS(180.0));

        Plan plan = fly(scenario, RIDGE);

        assertThat(plan.sorties().get(0).waypoints())
                .filteredOn(waypoint -> waypoint.atS() == 180)
                .singleElement()
                .satisfies(turn ->
                        assertThat(turn.heightM() - RIDGE.groundM(turn.at())).isBetween(50.0, 120.0));
        assertThat(PlanChecker.violations(scenario, plan, PlanChecker.Scope.FLOWN, Past.NONE, RIDGE::groundM))
                .isEmpty();
    }

    @Test
    void theCheckerFindsAPlanThatIgnoresTheTerrainOrTheRealFlight() {
        Scenario scenario =
                onEarth(real(2, 30), List.of(VALLEY), Task.of("top", place(1000, 0)), Task.of("west", place(-3000, 0)));
        Plan overFlatGround = fly(scenario, Terrain.UNKNOWN);
        Plan level = fly(scenario.withFleet(fleet(2)), Terrain.UNKNOWN);
        Scenario slower =
                scenario.withFleet(fleet(2).withFlight(new RealFlight(1, 1.5, 3, 33, 8, 50, 120, null, null), 30));

        assertThat(PlanChecker.violations(scenario, overFlatGround, PlanChecker.Scope.FLOWN))
                .isEmpty();
        assertThat(PlanChecker.violations(scenario, overFlatGround, PlanChecker.Scope.FLOWN, Past.NONE, RIDGE::groundM))
                .singleElement()
                .asString()
                .contains("under the clearance of 50 m");
        assertThat(PlanChecker.violations(scenario, fly(scenario, RIDGE), PlanChecker.Scope.FLOWN, Past.NONE, at -> 0))
                .singleElement()
                .asString()
                .contains("over the ceiling of 120 m");
        assertThat(PlanChecker.violations(slower, overFlatGround, PlanChecker.Scope.FLOWN))
                .anyMatch(line -> line.contains("needs 63.0 s but has 27.0 s"));
        assertThat(PlanChecker.violations(scenario, level, PlanChecker.Scope.FLOWN))
                .anyMatch(line -> line.contains("has no height"))
                .anyMatch(line -> line.contains("under the spacing of 30.0 s"));
    }

    @Tag("slow")
    @Property(tries = 120, seed = "21")
    void whatIsFlownInTheHillsBreaksNoRule(@ForAll long seed) {
        Scenario scenario = RandomScenarios.inRealFlight(RandomScenarios.moving(seed), seed);
        Terrain terrain = scenario.crs() == Crs.PLANE ? Terrain.UNKNOWN : Hills.terrain();
        Plan flown = fly(scenario, terrain, seed % 4 == 0 ? Strategy.GAMPDA : Strategy.ROOST, 400);

        Plan written = PlanReader.read(Json.bytes(PlanWriter.toJson(flown)));

        assertThat(PlanChecker.violations(
                        ScenarioReader.read(Json.bytes(ScenarioWriter.toJson(scenario))),
                        written,
                        PlanChecker.Scope.FLOWN,
                        Past.NONE,
                        terrain::groundM))
                .isEmpty();
        assertThat(written.sorties()).allMatch(Sortie::hasHeights);
    }
}
