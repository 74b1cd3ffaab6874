package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.roads.parking.ParkingCandidates;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class ParkingCandidatesTest {
    private static final String LANE = "highway=unclassified";

    private final TestMap map = new TestMap();

    @TempDir
    Path folder;

    private List<Parking> candidates(Scenario scenario) {
        return map.open(folder).roadsFor(scenario.fleet()).parkingCandidates(scenario);
    }

    private List<Coordinate> metres(Scenario scenario) {
        return candidates(scenario).stream()
                .map(place -> map.metres(place.at()))
                .toList();
    }

    private static Scenario reaching(double reachM, Scenario scenario) {
        return scenario.withFleet(new Fleet(2, 10, 2 * reachM, 0, 0, 0, null, null));
    }

    @ParameterizedTest
    @CsvSource({
        "highway=motorway oneway=no, a motorway",
        "highway=trunk, a trunk road",
        "highway=primary_link, a slip road",
        "highway=primary junction=roundabout, a roundabout",
        "highway=tertiary bridge=viaduct, a bridge",
        "highway=tertiary tunnel=yes, a tunnel",
        "highway=unclassified ford=yes, a ford",
        "highway=service service=driveway, a private road",
        "highway=residential access=customers, a private road",
        "highway=residential parking:both:restriction=no_stopping, stopping is forbidden",
        "highway=residential access=private, no public road"
    })
    void theTruckNeverStopsOn(String tags, String reason) {
        map.way(LANE, 0, 0, 1000, 0).way(tags, 1000, 0, 2000, 0).way(LANE, 2000, 0, 3000, 0, 3000, 900, 0, 900, 0, 0);
        Scenario scenario = map.scenario(1500, 0);

        assertThat(metres(scenario)).isNotEmpty().noneMatch(at -> at.x > 1000 && at.x < 2000 && at.y < 100);
        assertThatThrownBy(() -> map.open(folder).snapParking(scenario, map.at(1500, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"route=ferry motorcar=yes", LANE + " oneway=yes", LANE + " oneway=-1", "natural=water"})
    void placesWithNoRoundTripDoNotCount(String link) {
        map.way(LANE, 0, 0, 1000, 0).way(link, 1000, 0, 2000, 0).way(LANE, 2000, 0, 9000, 0);
        Scenario scenario = map.scenario(1500, 0, 8000, 0);

        assertThat(metres(scenario)).isNotEmpty().allMatch(at -> at.x < 1000);
        assertThatThrownBy(() -> map.open(folder).snapParking(scenario, map.at(3000, 0)))
                .hasMessageContaining("from the base and back");
    }

    @Test
    void mappedCarParksAndLayBysWinTheirCellsUnlessPrivate() {
        map.way(LANE, 0, 0, 1000, 0, 5000, 0, 9000, 0)
                .way("highway=service service=parking_aisle", 1000, 0, 1000, 90)
                .way("amenity=parking", 970, 40, 1030, 40, 1030, 100, 970, 100, 970, 40)
                .node("amenity=parking parking=layby", 3333, 8)
                .way("highway=service service=parking_aisle", 5000, 0, 5000, 500)
                .way("amenity=parking access=private", 4900, 20, 5100, 20, 5100, 600, 4900, 600, 4900, 20);
        Scenario scenario = reaching(8000, map.scenario(4000, 0));

        assertThat(metres(scenario))
                .anyMatch(at -> at.distance(new Coordinate(1000, 70)) < 2)
                .anyMatch(at -> at.distance(new Coordinate(3333, 0)) < 6)
                .noneMatch(at -> at.y > 100);
        assertThatThrownBy(() -> map.open(folder).snapParking(scenario, map.at(5000, 400)))
                .hasMessageContaining("a private road");
    }

    @Test
    void candidatesAreInReachAndStayPutWhenTasksChange() {
        map.streets(10, 600, row -> LANE);
        List<Parking> before = candidates(map.scenario(1000, 1000));

        assertThat(before)
                .hasSizeGreaterThan(100)
                .allMatch(p -> Surface.EARTH.metres(p.at(), map.at(1000, 1000)) <= 2000);
        assertThat(candidates(map.scenario(5000, 5000, 1000, 1000)))
                .hasSizeGreaterThan(before.size())
                .containsAll(before);
        assertThat(candidates(map.scenario())).isEmpty();
        assertThat(candidates(map.scenario(90_000, 0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 52, 70, -45})
    void thereIsOneCandidateForEachCellInTrueMetres(double latitude) {
        TestMap town = new TestMap(new Position(-21, latitude)).streets(40, 200, row -> "highway=residential");
        Scenario scenario = reaching(3600, town.scenario(4000, 4000));
        List<Parking> found = town.open(folder).roadsFor(scenario.fleet()).parkingCandidates(scenario);

        assertThat((double) found.size()).isCloseTo(Math.PI * 3600 * 3600 / (250 * 250), withinPercentage(3));
    }

    @Test
    void aVeryLargeMissionIsThinnedWithoutLosingATask() {
        map.streets(30, 500, row -> LANE);
        Scenario scenario = map.scenario(new Random(1).doubles(600, 0, 15_000).toArray());
        List<Parking> found = candidates(scenario);

        assertThat(found).hasSizeBetween(500, ParkingCandidates.MOST_FROM_GRID);
        assertThat(scenario.tasks())
                .allMatch(task -> found.stream().anyMatch(p -> Surface.EARTH.metres(p.at(), task.at()) < 2000));
    }

    @Test
    void aTaskThatTheGridMissesGetsTheNearestLegalPoint() {
        map.way(LANE, 0, 0, 1000, 0).way("highway=track", 1000, 0, 9000, 0);

        assertThat(metres(map.scenario(6000, 1990)))
                .singleElement()
                .matches(at -> at.distance(new Coordinate(6000, 0)) < 5);
    }

    @Test
    void aForbiddenCircleRemovesItsCandidatesAndMovesNoOther() {
        map.way(LANE, 0, 0, 3000, 0);
        Scenario scenario = map.scenario(1500, 0);
        NoParking circle = new NoParking("c", map.at(1500, 0), 400);
        List<Parking> outside = candidates(scenario).stream()
                .filter(place -> Surface.EARTH.metres(place.at(), circle.at()) > 400)
                .toList();
        Scenario forbidding = scenario.withParking(new ParkingRules(null, List.of(), List.of(circle)));

        assertThat(candidates(forbidding))
                .isEqualTo(outside)
                .hasSizeLessThan(candidates(scenario).size());
        assertThatThrownBy(() -> map.open(folder).snapParking(forbidding, map.at(1500, 0)))
                .hasMessageContaining("parking is forbidden");
    }

    @Test
    void theNearestLegalPointLiesJustOutsideAForbiddenCircle() {
        map.way(LANE, 0, 0, 1000, 0).way("highway=track", 1000, 0, 9000, 0);
        ParkingRules rules = new ParkingRules(null, List.of(), List.of(new NoParking("c", map.at(6100, 0), 300)));

        assertThat(metres(map.scenario(6000, 500).withParking(rules)))
                .singleElement()
                .matches(at -> at.x > 5785 && at.x < 5800);
    }

    @Test
    void listedAndAddedPlacesAreSnappedAndUnusableOnesDropOut() {
        map.way(LANE, 0, 0, 3000, 0);
        List<Parking> listed = List.of(new Parking("yard", map.at(500, 150)), new Parking("lake", map.at(900, 250)));
        List<Parking> added = List.of(new Parking("gate", map.at(2000, -20)));
        Scenario scenario = map.scenario(1000, 0).withParking(new ParkingRules(listed, added, List.of()));
        List<Parking> found = candidates(scenario);

        assertThat(found).extracting(Parking::id).containsExactly("yard", "gate");
        assertThat(map.metres(found.get(0).at()).distance(new Coordinate(500, 0)))
                .isLessThan(1);
        assertThat(map.open(folder).snapParking(scenario, map.at(2000, -20)))
                .isEqualTo(found.get(1).at());
        assertThat(candidates(scenario.withParking(new ParkingRules(null, added, List.of()))))
                .hasSizeGreaterThan(10)
                .contains(found.get(1));
    }
}
