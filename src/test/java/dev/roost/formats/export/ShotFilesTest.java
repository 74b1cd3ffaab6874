package dev.roost.formats.export;

import static dev.roost.formats.export.Missions.LEVEL;
import static dev.roost.formats.export.Missions.at;
import static dev.roost.formats.export.Missions.task;
import static dev.roost.formats.export.Planned.fleet;
import static dev.roost.formats.export.Planned.items;
import static dev.roost.formats.export.Planned.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.export.Planned.Item;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import dev.roost.testing.Zips;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** From 60 m up and 50 m aside, the middle of a 20 m mast is 45° down. */
class ShotFilesTest {
    private static final Task MAST = task("Mast_7/é", 0, 900, 0).withHeightM(20);
    private static final Scenario AROUND = scenario(fleet(1), MAST).withCapture(Capture.AROUND);

    private static ExportFile file(Scenario scenario, ExportFormat format) {
        return Planned.of(scenario, LEVEL).export(format).files().get(0);
    }

    private static List<String> values(String xml, String name) {
        return Pattern.compile("<wpml:" + name + ">([^<]*)<")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void mavlinkAimsBeforeEachShotAndStaysForTheShutter() {
        List<Item> items = items(file(AROUND, ExportFormat.QGC));

        AutopilotRules.assertAccepted(items);
        assertThat(items).isEqualTo(items(file(AROUND, ExportFormat.WPL)));
        assertThat(items.subList(4, 10)).map(Item::command).containsExactly(16, 195, 1000, 16, 2000, 93);
        assertThat(items.get(5).heightM()).isEqualTo(10);
        assertThat(Surface.EARTH.metres(items.get(7).at(), at(0, 950))).isLessThan(0.01);
        assertThat(items.subList(items.size() - 7, items.size()))
                .map(Item::command)
                .containsExactly(197, 1000, 16, 2000, 93, 16, 20);
        assertThat(items)
                .filteredOn(item -> item.command() == 1000)
                .map(item -> item.params().get(0) + " "
                        + Math.floorMod(Math.round(item.params().get(1)), 360))
                .containsExactly("-45.0 180", "-45.0 270", "-45.0 0", "-45.0 90", "-90.0 0");
    }

    @Test
    void theStopsAndHoldsOfAFileAddUpToThePlansTime() {
        Capture aside = new Capture(List.of(new Shot(90, 30, 0), new Shot(90, 30, 1)));
        for (Capture capture : List.of(Capture.OVERHEAD, Capture.AROUND, aside)) {
            for (double dwellS : List.of(0.0, 200.0)) {
                Planned planned =
                        Planned.of(scenario(fleet(1), MAST.withDwellS(dwellS)).withCapture(capture), LEVEL);
                List<Item> items =
                        items(planned.export(ExportFormat.WPL).files().get(0));
                List<Item> places = items.stream().filter(Item::isFlownTo).toList();
                double legsS =
                        Surface.EARTH.length(places.stream().map(Item::at).toList()) / 12;
                double staysS = items.stream()
                        .filter(item -> (item.command() == 16 || item.command() == 93)
                                && item.params().get(0) > 0)
                        .mapToDouble(item -> item.params().get(0) + (item.command() == 16 ? 8 : 0))
                        .sum();
                var sortie = planned.plan().sorties().get(0);

                assertThat(27 + legsS + staysS + 73).isCloseTo(sortie.landingS() - sortie.launchS(), within(1.0));
                assertThat(items).filteredOn(item -> item.command() == 2000).hasSameSizeAs(capture.shots());
            }
        }
    }

    @Test
    void djiTurnsTiltsAndNamesEachPhotoAfterItsTask() {
        assertThat(Zips.texts(file(AROUND, ExportFormat.DJI).content()).values())
                .allSatisfy(xml -> {
                    assertThat(values(xml, "actionActuatorFunc"))
                            .startsWith("hover", "rotateYaw", "gimbalRotate", "takePhoto", "rotateYaw");
                    assertThat(values(xml, "aircraftHeading")).containsExactly("180", "-90", "0", "90", "0");
                    assertThat(values(xml, "gimbalPitchRotateAngle"))
                            .containsExactly("-45", "-45", "-45", "-45", "-90");
                    assertThat(values(xml, "fileSuffix")).hasSize(5).containsOnly("Mast-7-é");
                    assertThat(values(xml, "actionGroupId")).doesNotHaveDuplicates();
                });
    }

    @Test
    void litchiTurnsTiltsAndShootsWithinItsFifteenActions() {
        Capture panorama = new Capture(
                IntStream.range(0, 7).mapToObj(i -> new Shot(45 * i, 0, 0)).toList());
        List<String> rows =
                Planned.text(file(AROUND, ExportFormat.LITCHI)).lines().toList();
        List<String[]> turning = Planned.text(file(AROUND.withCapture(panorama), ExportFormat.LITCHI))
                .lines()
                .skip(1)
                .map(row -> row.split(","))
                .toList();

        assertThat(rows.get(3)).contains(",60,180,0,0,0,0,4,180,5,-45,1,0,-1,0,");
        assertThat(turning).allMatch(row -> row.length == 46);
        assertThat(turning)
                .map(row -> IntStream.range(0, 15)
                        .filter(i -> row[8 + 2 * i].equals("1"))
                        .count())
                .containsExactly(0L, 5L, 2L, 0L);
    }

    @Test
    void aLevelPlanTakesItsShotsToo() {
        Scenario level = AROUND.withFleet(fleet(1).withFlight(null, 0));

        assertThat(items(file(level, ExportFormat.WPL)))
                .filteredOn(item -> item.command() == 1000)
                .map(item -> item.params().get(0))
                .containsExactly(-45.0, -45.0, -45.0, -45.0, -90.0);
    }

    @Test
    void aShotThatAZoneBarsIsLeftOutWithAWarning() {
        NoFlyZone yard = new NoFlyZone("yard", List.of(List.of(at(60, 880), at(200, 880), at(200, 920), at(60, 920))));
        Export export = Planned.of(AROUND.withAirspace(new Airspace(List.of(yard), Wind.CALM)), LEVEL)
                .export(ExportFormat.QGC);

        assertThat(items(export.files().get(0)))
                .filteredOn(item -> item.command() == 2000)
                .hasSize(4);
        assertThat(export.warnings()).singleElement().asString().contains("leaves out 1 shot ");
    }
}
