package dev.roost.execution;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.ShotPath;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ShotsTest {
    private static final Task MAST = task("mast", 1000, 0).withHeightM(40);
    private static final Fleet REAL = fleet(1).withFlight(RealFlight.ARDUCOPTER, 0);

    /** Out to one side, three times round a corner and back, braking five times, and five shots. */
    private static final double AROUND_S = Math.ceil((100 + 3 * Math.hypot(50, 50)) / 10 + 5 * 8 + 5 * ShotPath.SHOT_S);

    private static Scenario around(Fleet fleet, Task... tasks) {
        return plane(fleet, List.of(BASE), tasks).withCapture(Capture.AROUND);
    }

    private static Plan plan(Scenario scenario) {
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(Strategy.ROOST, 1, Budget.iterations(500)));
    }

    private static Map<String, Double> holdsS(Plan plan) {
        return plan.sorties().stream()
                .flatMap(sortie -> sortie.waypoints().stream())
                .filter(waypoint -> waypoint.task() != null)
                .collect(Collectors.toMap(Waypoint::task, Waypoint::holdS));
    }

    @Test
    void aDroneStaysForItsDwellOrItsShotsWhicheverIsLonger() {
        Plan plan = plan(around(
                REAL,
                MAST,
                task("slow", 1000, 100).withDwellS(200),
                task("plain", 1000, 200).withOwnCapture(Capture.OVERHEAD)));

        assertThat(holdsS(plan)).isEqualTo(Map.of("mast", AROUND_S, "slow", 200.0, "plain", ShotPath.SHOT_S));
    }

    @Test
    void theCameraFacesTheThingAndAimsAtItsMiddle() {
        Viewpoint east = Viewpoint.of(MAST, new Shot(90, 50, 0.5), Surface.PLANE, 70);

        assertThat(Surface.PLANE.metres(east.at(), at(1050, 0))).isLessThan(1e-6);
        assertThat(east.headingDeg()).isEqualTo(270);
        assertThat(east.pitchDeg()).isCloseTo(-45, within(1e-9));
        assertThat(Viewpoint.of(MAST, Capture.OVERHEAD.shots().get(0), Surface.PLANE, 70))
                .isEqualTo(new Viewpoint(MAST.at(), 0, -90));
    }

    @Test
    void theShotsWaypointsCountAgainstTheLimit() {
        Fleet fourteen = new Fleet(1, 10, 10_000, 0, 0, 0, null, 10.0, 14, RealFlight.ARDUCOPTER, 0);
        Task other = task("other", 1000, 100);

        assertThat(plan(around(fourteen, MAST, other)).sorties()).hasSize(2);
        assertThat(plan(around(fourteen, MAST, other).withCapture(Capture.OVERHEAD))
                        .sorties())
                .hasSize(1);
    }

    @Test
    void aShotFromInsideAZonesMarginIsLeftOut() {
        NoFlyZone yard =
                new NoFlyZone("yard", List.of(List.of(at(1060, -20), at(1200, -20), at(1200, 20), at(1060, 20))));
        Scenario scenario = around(REAL, MAST).withAirspace(new Airspace(List.of(yard), Wind.CALM));
        Sky sky = new Sky(scenario);

        ShotPath path = ShotPath.of(scenario.tasks().get(0), REAL, sky, Terrain.UNKNOWN);

        assertThat(path.barred()).map(Shot::bearingDeg).containsExactly(90.0);
        assertThat(path.steps()).allMatch(step -> sky.isOpenAt(step.at()));
        assertThat(holdsS(plan(scenario))).containsEntry("mast", path.seconds());
    }

    @Test
    void onASlopeEachShotKeepsTheDronesHeightOverTheGroundThere() {
        Position foot = new Position(10, 45);
        LocalProjection local = new LocalProjection(Surface.EARTH, foot);
        Scenario scenario = new Scenario(
                "slope",
                Crs.WGS84,
                foot,
                null,
                REAL,
                ParkingRules.GENERATED,
                List.of(Task.of("a", foot)),
                Airspace.OPEN,
                Capture.AROUND);
        Terrain slope = at -> 500 + 0.6 * local.toMetres(at).y;

        ShotPath path = ShotPath.of(scenario.tasks().get(0), REAL, new Sky(scenario), slope);

        assertThat(path.steps()).map(step -> Math.round(step.riseM())).containsExactly(30L, 0L, -30L, 0L, 0L);
        assertThat(path.seconds()).isGreaterThan(AROUND_S + 30);
    }

    @Test
    void aThingTallerThanTheClearanceIsNotFlownInto() {
        Plan plan = plan(around(REAL, MAST.withHeightM(80)));

        assertThat(plan.unserved()).map(Unserved::reason).containsExactly(Unserved.TOO_TALL);
        assertThat(plan(around(REAL.withFlight(RealFlight.ARDUCOPTER.withHeights(80, 120), 0), MAST.withHeightM(80)))
                        .unserved())
                .isEmpty();
    }

    @Test
    void theCheckerFindsAPlanThatLeavesNoTimeForTheShots() {
        Scenario scenario = around(fleet(1), MAST);

        assertThat(PlanChecker.violations(
                        scenario, plan(scenario.withCapture(Capture.NONE)), PlanChecker.Scope.INITIAL))
                .singleElement()
                .asString()
                .endsWith("needs 110.0 s but has 100.0 s");
    }

    @Test
    void aScenarioKeepsItsPatternsAndEachTasksOwn() {
        Capture own = new Capture(List.of(new Shot(45, 30, 1)));
        Scenario scenario = around(
                REAL, MAST.withOwnCapture(own), task("b", 0, 1), task("c", 0, 2).withOwnCapture(Capture.NONE));

        Scenario read = ScenarioReader.read(Json.bytes(ScenarioWriter.toJson(scenario)));

        assertThat(read).isEqualTo(scenario);
        assertThat(read.withCapture(Capture.OVERHEAD).tasks())
                .map(Task::capture)
                .containsExactly(own, Capture.OVERHEAD, Capture.NONE);
        assertThatThrownBy(() -> ScenarioReader.capture(Json.parse("\"arround\"")))
                .hasMessageContaining("\"around\"");
    }
}
