package dev.roost.formats.export;

import static dev.roost.formats.export.Missions.LEVEL;
import static dev.roost.formats.export.Missions.STOP;
import static dev.roost.formats.export.Missions.at;
import static dev.roost.formats.export.Missions.task;
import static dev.roost.formats.export.Planned.fleet;
import static dev.roost.formats.export.Planned.items;
import static dev.roost.formats.export.Planned.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.formats.export.Planned.Item;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Drive;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import dev.roost.testing.Hills;
import dev.roost.testing.RandomScenarios;
import dev.roost.testing.Zips;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RealFlightFilesTest {
    private static final LocalProjection LOCAL = new LocalProjection(Surface.EARTH, STOP);

    /** A ridge that runs east and west, 1 km north of the stop. */
    private static Terrain ridge(double heightM) {
        return at -> 200 + Math.max(0, heightM - Math.abs(LOCAL.toMetres(at).y - 1000));
    }

    private static Scenario threeWays() {
        return scenario(fleet(3), task("e", 3000, 0, 30), task("s", 0, -3000, 30), task("w", -3000, 0, 30));
    }

    private static Planned byRoad(Scenario scenario, Position... road) {
        Plan plan = Planned.of(scenario, LEVEL).plan();
        List<Drive> drives = List.of(
                new Drive(0, 0, 0, List.of(road), List.of()), plan.drives().get(1));
        return new Planned(scenario, new Plan("roost", 0, 0, 0, drives, plan.stops(), List.of()), LEVEL);
    }

    @Test
    void filesHoldThePlansPathInNoMorePointsThanThePlannerCounted() {
        int full = 0;
        for (long seed = 0; seed < 40; seed++) {
            Scenario drawn = RandomScenarios.inRealFlight(RandomScenarios.still(seed), seed);
            if (drawn.crs() == Crs.PLANE) {
                continue;
            }
            Fleet was = drawn.fleet();
            int most = 8 + new Random(seed).nextInt(20);
            Fleet tight = new Fleet(3, was.droneSpeedMps(), was.rangeM(), 0, 0, 0, null, was.truckSpeedMps(), most);
            Scenario scenario = drawn.withFleet(tight.withFlight(was.flight(), 10));
            Planned planned = Planned.of(scenario, seed % 3 == 0 ? Terrain.UNKNOWN : Hills.terrain());

            assertThat(planned.causes())
                    .as("seed %d", seed)
                    .doesNotContain("under-clearance", "over-ceiling", "into-reserve", "over-battery");
            for (ExportFormat format :
                    List.of(ExportFormat.QGC, ExportFormat.WPL, ExportFormat.LITCHI, ExportFormat.DJI)) {
                List<ExportFile> files = planned.export(format).files();
                for (int i = 0; i < files.size(); i++) {
                    long points = points(
                            format, files.get(i), planned.plan().sorties().get(i));
                    assertThat(points)
                            .as("seed %d, %s", seed, files.get(i).name())
                            .isLessThanOrEqualTo(most);
                    full += points >= most - 2 ? 1 : 0;
                }
            }
        }
        assertThat(full).as("files that the limit binds").isGreaterThan(40);
    }

    private static long points(ExportFormat format, ExportFile file, Sortie sortie) {
        if (format == ExportFormat.LITCHI) {
            return Planned.text(file).lines().count() - 1;
        }
        if (format == ExportFormat.DJI) {
            return Zips.texts(file.content()).get("wpmz/waylines.wpml").split("<Placemark>", -1).length - 1;
        }
        List<Item> items = items(file);
        AutopilotRules.assertAccepted(items);
        for (Waypoint waypoint :
                sortie.waypoints().subList(2, sortie.waypoints().size() - 2)) {
            assertThat(items)
                    .anyMatch(item -> item.isFlownTo()
                            && Surface.EARTH.metres(item.at(), waypoint.at()) < 0.01
                            && Math.abs(item.heightM() - waypoint.heightM()) < 0.11);
        }
        return items.stream().filter(Item::isFlownTo).count();
    }

    @Test
    void aFileSetsItsSpeedsAndHoldsAsThePlanDoes() {
        Planned planned = Planned.of(scenario(fleet(1), task("a", 0, 900, 0)), LEVEL);

        assertThat(items(planned.export(ExportFormat.WPL).files().get(0)))
                .map(item -> item.command() + " " + item.params().subList(0, 2))
                .containsExactly(
                        "22 [0.0, 0.0]",
                        "178 [2.0, 2.5]",
                        "178 [3.0, 1.5]",
                        "178 [1.0, 12.0]",
                        "16 [1.0, 0.0]",
                        "16 [0.0, 0.0]",
                        "20 [0.0, 0.0]");
        assertThat(planned.export(ExportFormat.WPL).warnings()).isEmpty();
    }

    @Test
    void aHeightOfZeroIsWrittenJustAboveIt() {
        Terrain valley = at -> LOCAL.toMetres(at).y > 500 ? 140 : 200 - Math.max(0, 0.12 * LOCAL.toMetres(at).y);
        Planned planned = Planned.of(scenario(fleet(1), task("a", 0, 900, 5)), valley);

        assertThat(planned.plan().sorties().get(0).waypoints()).anyMatch(at -> at.task() != null && at.heightM() == 0);
        AutopilotRules.assertAccepted(
                items(planned.export(ExportFormat.QGC).files().get(0)));
    }

    @Test
    void padsLieInARowOnTheRoadAndEveryFileStartsAndEndsAtItsOwn() {
        Planned planned = byRoad(threeWays(), at(-500, 0), at(-6, -300), at(-6, 0), STOP);
        List<Pad> pads = planned.launches().get(0).pads();

        assertThat(pads)
                .map(pad -> Math.round(LOCAL.toMetres(pad.at()).x) + " " + Math.round(LOCAL.toMetres(pad.at()).y))
                .containsExactly("0 0", "-6 -8", "-6 -18");
        assertThat(planned.export(ExportFormat.DJI).advice().get(0))
                .isEqualTo("Stop 1. Pads: drone 1 at the stop, drone 2 14 m back along the road, drone 3 24 m back "
                        + "along the road. Launch order: drone 1, drone 2 at +30 s, drone 3 at +60 s.");
        for (int drone = 0; drone < 3; drone++) {
            Position pad = pads.get(drone).at();
            List<Item> flown = items(planned.export(ExportFormat.QGC).files().get(drone)).stream()
                    .filter(Item::isFlownTo)
                    .toList();
            String latitude = Words.degrees(pad.y());
            List<String> rows = Planned.text(
                            planned.export(ExportFormat.LITCHI).files().get(drone))
                    .lines()
                    .toList();

            assertThat(List.of(flown.get(0), flown.get(flown.size() - 1)))
                    .allMatch(item -> Surface.EARTH.metres(item.at(), pad) < 0.01);
            assertThat(List.of(rows.get(1), rows.get(rows.size() - 1))).allMatch(row -> row.startsWith(latitude + ","));
        }
        assertThat(Planned.text(planned.export(ExportFormat.GEOJSON).files().get(0)))
                .contains("Stop 1, pad 3");
    }

    @Test
    void padsKeepOutOfZonesAndApart() {
        NoFlyZone yard = new NoFlyZone("yard", List.of(List.of(at(-5, 15), at(5, 15), at(5, 40), at(-5, 40))), 2);
        Scenario scenario = threeWays().withAirspace(new Airspace(List.of(yard), Wind.CALM));
        List<Pad> pads =
                byRoad(scenario, at(0, 300), at(0, 100), STOP).launches().get(0).pads();

        assertThat(pads).hasSize(3).allMatch(pad -> new Sky(scenario).isClear(STOP, pad.at()));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(i -> Surface.EARTH.metres(
                                pads.get(i).at(), pads.get((i + 1) % 3).at())))
                .allMatch(apartM -> apartM >= 10);
    }

    @Test
    void thePlannerLeavesBatteryForTheWayToThePads() {
        // The third drone takes 47 s up, 106.3 s down and 38 s at the task, and 5.05 s are kept for the pads.
        double reachM = (1800 - 47 - 106.33 - 38 - 5.05) * 12 / 2;
        Scenario scenario = scenario(fleet(3), task("in", reachM - 5, 0, 30), task("out", -reachM - 5, 0, 30));

        assertThat(Planned.of(scenario, LEVEL).plan().unserved())
                .map(Unserved::task)
                .containsExactly("out");
    }

    @Test
    void withoutARoadPadsFollowTheContour() {
        Terrain slope = at -> 500 + 0.4 * LOCAL.toMetres(at).y;

        assertThat(Planned.of(threeWays(), LEVEL).over(slope).launches().get(0).pads())
                .allMatch(pad -> Math.abs(slope.groundM(pad.at()) - 500) < 0.1);
    }

    @Test
    void aFingerprintChangesWithTheFlightAndNotWithItsTime() {
        Scenario scenario = scenario(fleet(1), task("a", 0, 900, 5));
        Scenario later = new Scenario(
                "Later", Crs.WGS84, at(-900, 0), null, fleet(1), scenario.parking(), scenario.tasks(), Airspace.OPEN);
        NoFlyZone aside = new NoFlyZone("z", List.of(List.of(at(-300, 0), at(-200, 0), at(-200, 90))));
        Launches.Launch first = firstLaunch(scenario);

        assertThat(firstLaunch(later).launchS()).isNotEqualTo(first.launchS());
        assertThat(firstLaunch(later).fingerprint()).isEqualTo(first.fingerprint());
        assertThat(List.of(
                        scenario,
                        scenario.withTasks(List.of(task("a", 0, 900, 6))),
                        scenario.withTasks(List.of(task("a", 1, 900, 5))),
                        scenario.withCapture(Capture.OVERHEAD),
                        scenario.withAirspace(new Airspace(List.of(aside), Wind.CALM))))
                .map(changed -> firstLaunch(changed).fingerprint())
                .doesNotHaveDuplicates();
    }

    private static Launches.Launch firstLaunch(Scenario scenario) {
        return Planned.of(scenario, LEVEL).launches().get(0).sorties().get(0);
    }

    @Test
    void aPlanMadeWithoutTheHillsIsMeasuredAgainstThem() {
        Planned flat = Planned.of(scenario(fleet(1), task("a", 0, 2000, 5)), Terrain.UNKNOWN);
        Export export = flat.over(ridge(30)).export(ExportFormat.WPL);

        assertThat(flat.causes()).containsExactly("terrain-unknown");
        assertThat(export.files().get(0).name()).isEqualTo("stop-01-sortie-01-drone-1-under-clearance.waypoints");
        assertThat(export.warnings()).singleElement().asString().containsPattern("passes 3[0-4]");
        assertThat(flat.over(at -> 200 - Math.abs(LOCAL.toMetres(at).y) / 20).causes())
                .containsExactly("over-ceiling");
    }

    @Test
    void planningWarnsOfHiddenSortiesAndOfDjisHeights() {
        Scenario beyond = scenario(fleet(1), task("a", 0, 2000, 5));

        assertThat(Planned.of(beyond, ridge(20)).causes()).isEmpty();
        assertThat(Planned.of(beyond, ridge(150)).causes()).containsExactly("hidden");
        assertThat(Planned.of(beyond.withTasks(List.of(task("top", 0, 990, 5))), ridge(600))
                        .causes())
                .containsExactly("height-range");
    }

    @Test
    void aMeasuredLaunchAltitudeKeepsEveryAltitude() {
        Planned planned = Planned.of(scenario(fleet(1), task("a", 0, 900, 5)), LEVEL);

        assertThat(Planned.text(from(planned, new Part(1, null), 215).files().get(0)))
                .contains("\t215.00\t", "\t45.00\t")
                .doesNotContain("\t60.00\t");
        assertThatThrownBy(() -> from(planned, new Part(1, null), 656)).hasMessageContaining("too far from the 200 m");
        assertThatThrownBy(() -> from(planned, Part.MISSION, 215)).hasMessageContaining("name the stop");
    }

    private static Export from(Planned planned, Part part, double altitudeM) {
        ExportOptions options = new ExportOptions(LEVEL, HeightLimits.DEFAULT, Aircraft.M3E, altitudeM);
        return Exports.of(planned.scenario(), planned.plan(), part, ExportFormat.WPL, options);
    }

    @Test
    void aLevelPlanWarnsOfTheReserveAndOfTheWholeBattery() {
        Fleet level = new Fleet(1, 12, 12_000, 0.25, 0, 0, null, 10.0);

        // 3 + 24 s up, 8 s to stop, and 40 + 33 s down.
        assertThat(Planned.of(scenario(level, task("a", 0, 3600, 30)), LEVEL).causes())
                .isEmpty();
        assertThat(Planned.of(scenario(level, task("a", 0, 4200, 30)), LEVEL)
                        .export(ExportFormat.QGC)
                        .warnings())
                .singleElement()
                .asString()
                .contains("about 838 s", "reserve from 750 s");
        assertThat(Planned.of(scenario(level, task("a", 0, 4200, 30)), ridge(500))
                        .causes())
                .contains("over-battery");
    }

    @Test
    void aLevelPlanWarnsOfAThingTallerThanTheClearance() {
        Fleet level = new Fleet(1, 12, 12_000, 0.25, 0, 0, null, 10.0);
        Task mast = task("mast", 0, 500, 30);

        assertThat(Planned.of(scenario(level, mast.withHeightM(50)), LEVEL).causes())
                .isEmpty();
        assertThat(Planned.of(scenario(level, mast.withHeightM(80)), LEVEL)
                        .export(ExportFormat.QGC)
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"mast\", which is 80 m tall", "clearance is 50 m");
    }

    @Test
    void aFormatThatIsSlowerThanThePlanWarnsOfTheBattery() {
        Fleet fast = Fleet.of(1, 20, 20_000, 10).withFlight(RealFlight.ARDUCOPTER, 0);
        Planned planned = Planned.of(scenario(fast, task("a", 0, 8000, 30)), LEVEL);

        assertThat(planned.export(ExportFormat.QGC).warnings()).isEmpty();
        assertThat(planned.export(ExportFormat.DJI).warnings())
                .singleElement()
                .asString()
                .contains("about 1205 s");
    }

    @Test
    void djiPassesABendAndStopsAtATask() {
        Planned planned = Planned.of(scenario(fleet(1), task("a", 0, 2000, 5)), ridge(150));
        String route = Zips.texts(
                        planned.export(ExportFormat.DJI).files().get(0).content())
                .get("wpmz/waylines.wpml");

        assertThat(route.split("toPointAndStop", -1)).hasSize(1 + 3);
        assertThat(route).contains("toPointAndPassWithContinuityCurvature", "waypointTurnDampingDist>2<");
    }
}
