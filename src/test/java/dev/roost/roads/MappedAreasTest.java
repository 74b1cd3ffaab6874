package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.roost.execution.Planning;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Airspace;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Parking;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Unserved;
import dev.roost.model.Wind;
import dev.roost.roads.areas.MapZones;
import dev.roost.roads.areas.Overflight;
import dev.roost.roads.atlas.AreaKind;
import dev.roost.roads.atlas.MappedArea;
import dev.roost.roads.atlas.MappedAreas;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class MappedAreasTest {
    private static final Set<AreaKind> ALL = EnumSet.allOf(AreaKind.class);
    private static final Envelope WORLD = new Envelope(-180, 180, -85, 85);
    private static final String HOUSES = "landuse=residential";

    private final TestMap map = new TestMap().way("highway=unclassified", -100, 0, 100, 0);

    @TempDir
    Path folder;

    private MappedAreas areas() {
        return map.open(folder).areas();
    }

    private Plan plan(Scenario scenario) {
        return Planning.plan(scenario, map.open(folder).roadsFor(scenario.fleet()), RoadCasesTest.SETTINGS);
    }

    private static Scenario with(Scenario scenario, List<NoFlyZone> zones) {
        return scenario.withAirspace(new Airspace(zones, Wind.CALM));
    }

    @ParameterizedTest
    @CsvSource({
        "landuse=industrial, [BUILT_UP]",
        "aeroway=aerodrome, [AERODROME]",
        "military=airfield, '[AERODROME, MILITARY]'",
        "landuse=military, [MILITARY]",
        "amenity=prison, [PRISON]",
        "leisure=nature_reserve, [NATURE]",
        "boundary=protected_area protect_class=4, [NATURE]",
        "boundary=protected_area protect_class=22, []",
        "military=bunker, []"
    })
    void tagsGiveTheKinds(String tags, String kinds) {
        map.box(tags, 0, 100, 200, 300);
        MappedAreas areas = areas();

        assertThat(ALL.stream()
                        .filter(kind -> !areas.near(WORLD, kind).isEmpty())
                        .toList())
                .hasToString(kinds);
    }

    @Test
    void aRelationKeepsItsHolesAndAPointBecomesACircle() {
        map.way("", 0, 100, 900, 100, 900, 900)
                .way("", 900, 900, 0, 900, 0, 100)
                .box("", 300, 300, 600, 600);
        map.relation("type=boundary boundary=national_park", "outer:2 outer:3 inner:4");
        map.node("aeroway=airstrip", 3000, 0);

        assertThat(areas().holding(WORLD, AreaKind.NATURE))
                .accepts(map.at(100, 200))
                .rejects(map.at(450, 450), map.at(1000, 200));
        assertThat(areas().holding(WORLD, AreaKind.AERODROME))
                .accepts(map.at(3490, 0))
                .rejects(map.at(3520, 0));
    }

    @Test
    void aPlanSaysWhatItCrossesUntilZonesKeepItOff() {
        map.box(HOUSES + " name=Upton", -150, 500, 150, 700)
                .box("landuse=military", -100, -1700, 100, -1500)
                .box("amenity=prison", 900, 900, 1000, 1000);
        Scenario scenario = map.scenario(0, 1600, 0, -1600);

        assertThat(Overflight.of(plan(scenario), areas()))
                .containsExactly(
                        new Overflight(AreaKind.BUILT_UP, 1, List.of("Upton")),
                        new Overflight(AreaKind.MILITARY, 1, List.of()));

        assertThat(Overflight.warning(plan(scenario), areas()).orElseThrow())
                .contains("(built-up area: 1, military land: 1)", "no legal source");

        MapZones found = MapZones.of(scenario, areas(), Set.of(AreaKind.BUILT_UP, AreaKind.MILITARY), 50);
        Plan keptOff = plan(with(scenario, found.zones()));

        assertThat(found.zones())
                .extracting(NoFlyZone::id, NoFlyZone::marginM)
                .containsExactly(tuple("military land w3", 50.0), tuple("Upton (built-up area)", 50.0));
        assertThat(found.shutIn()).containsExactly("t1");
        assertThat(keptOff.unserved()).extracting(Unserved::task).containsExactly("t1");
        assertThat(Overflight.warning(keptOff, areas())).isEmpty();
    }

    @Test
    void onlyAreasNearTheWorkAreTakenAndNoneTwice() {
        map.box("military=airfield", 1900, 0, 2500, 500)
                .box(HOUSES, 1600, 1600, 1900, 1900)
                .box("leisure=nature_reserve", -9000, -9000, 9000, 9000);
        Scenario scenario = map.scenario(0, 0);
        MapZones first = MapZones.of(scenario, areas(), ALL, 20);

        assertThat(first.zones()).extracting(NoFlyZone::id).containsExactly("nature reserve w4", "aerodrome w2");
        assertThat(MapZones.of(with(scenario, first.zones()), areas(), ALL, 100))
                .isEqualTo(new MapZones(List.of(), 2, 0, List.of()));
    }

    @Test
    void anOutlineIsSimplifiedOnlyOutwards() {
        map.way(
                HOUSES,
                IntStream.rangeClosed(0, 400)
                        .mapToDouble(i -> i % 400 * Math.PI / 200)
                        .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle))
                                .map(unit -> 900 + unit * (500 + 3 * Math.sin(50 * angle))))
                        .toArray());
        MappedArea area = areas().near(WORLD, AreaKind.BUILT_UP).get(0);
        NoFlyZone zone =
                MapZones.of(map.scenario(0, 0), areas(), ALL, 20).zones().get(0);

        assertThat(zone.polygon().get(0)).hasSizeLessThan(100);
        assertThat(Polygons.of(zone.polygon(), at -> new Coordinate(at.x(), at.y()))
                        .covers(area.outline()))
                .isTrue();
    }

    @Test
    void atTheLimitTheNearestAreTaken() {
        IntStream.of(3, 1, 4, 2).forEach(i -> map.box(HOUSES + " name=" + i, 300 * i, 100, 300 * i + 100, 200));
        List<NoFlyZone> far = IntStream.range(2, Limit.ZONES.most())
                .mapToObj(i -> new NoFlyZone(
                        "far " + i,
                        List.of(List.of(map.at(20 * i, 50_000), map.at(20 * i + 9, 50_000), map.at(20 * i, 50_009)))))
                .toList();
        MapZones found = MapZones.of(with(map.scenario(0, 0), far), areas(), ALL, 20);

        assertThat(found.zones()).extracting(NoFlyZone::id).containsExactly("1 (built-up area)", "2 (built-up area)");
        assertThat(found.overLimit()).isEqualTo(2);
    }

    @Test
    void theTruckParksInTownOnlyForATaskWithNothingCloseOutside() {
        map.way("highway=unclassified", 100, 0, 6000, 0)
                .box(HOUSES, 1000, -200, 1600, 200)
                .box(HOUSES, 3000, -200, 6100, 200);
        Roads roads = map.open(folder).roadsFor(TestMap.FLEET);

        assertThat(eastings(roads.parkingCandidates(map.scenario(1300, 100))))
                .isNotEmpty()
                .allMatch(east -> east < 1000 || (east > 1600 && east < 3000));
        assertThat(eastings(roads.parkingCandidates(map.scenario(4000, 100))))
                .anyMatch(east -> Math.abs(east - 4000) < 130)
                .noneMatch(east -> east > 5200);
    }

    private List<Double> eastings(List<Parking> places) {
        return places.stream().map(place -> map.metres(place.at()).x).toList();
    }
}
