package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.TravelTimes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class DrivingTest {
    private static final String LANE = "highway=unclassified";
    private static final double LANE_MPS = 40 / 3.6;

    private final TestMap map = new TestMap();

    @TempDir
    Path folder;

    private Roads roads() {
        return map.open(folder).roadsFor(TestMap.FLEET);
    }

    @Test
    void aOneWayStreetSendsTheTruckRoundTheBlock() {
        map.way(LANE + " oneway=yes", 0, 0, 1000, 0).way(LANE, 1000, 0, 1000, 500, 0, 500, 0, 0);
        Roads roads = roads();
        TravelTimes times = roads.travelTimes(List.of(map.at(200, 0), map.at(700, 0)));

        assertThat(times.seconds(0, 1)).isCloseTo(500 / LANE_MPS, within(0.1));
        assertThat(times.seconds(1, 0)).isCloseTo(2500 / LANE_MPS, within(0.1));
        assertThat(roads.route(map.at(700, 0), map.at(200, 0)).path())
                .containsExactly(
                        map.at(700, 0),
                        map.at(1000, 0),
                        map.at(1000, 500),
                        map.at(0, 500),
                        map.at(0, 0),
                        map.at(200, 0));
    }

    @Test
    void aTruckAtAJunctionMayLeaveByAnyRoad() {
        map.way(LANE + " oneway=yes", 0, 0, 1000, 0).way(LANE, 0, 0, 0, 500, 1000, 500, 1000, 0);

        assertThat(roads().route(map.at(0, 0), map.at(0, 100)).distanceM()).isCloseTo(100, within(0.1));
    }

    @Test
    void eachVertexHasTheTimeOfItsOwnRoads() {
        map.way("highway=primary maxspeed=40", 0, 0, 1000, 0)
                .way("highway=tertiary surface=gravel", 1000, 0, 1000, 250);
        Route route = roads().route(map.at(0, 0), map.at(1000, 250));

        assertThat(route.path()).hasSize(3);
        assertThat(route.elapsedS().get(1)).isCloseTo(100, within(0.1));
        assertThat(route.seconds()).isCloseTo(136, within(0.1));
    }

    @Test
    void aSpeedCapMakesTheShortLaneQuickerThanTheBypass() {
        map.way(LANE, 0, 0, 2000, 0).way("highway=trunk", 0, 0, 0, 500, 2000, 500, 2000, 0);
        RoadNetwork network = map.open(folder);
        Route free = network.roadsFor(TestMap.FLEET).route(map.at(0, 0), map.at(2000, 0));
        Route capped = network.roadsFor(Fleet.of(1, 10, 4000, 12)).route(map.at(0, 0), map.at(2000, 0));

        assertThat(free.distanceM()).isCloseTo(3000, within(1.0));
        assertThat(capped.distanceM()).isCloseTo(2000, within(1.0));
        assertThat(capped.seconds()).isCloseTo(2000 / LANE_MPS, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 70, -70})
    void theCapHoldsInTrueMetresAtAnyLatitude(double latitude) {
        TestMap far = new TestMap(new Position(20, latitude)).way("highway=primary", 0, 0, 3000, 0, 3000, 3000);
        Route route = far.open(folder).roadsFor(Fleet.of(1, 10, 4000, 5)).route(far.at(0, 0), far.at(3000, 3000));

        assertThat(route.distanceM()).isCloseTo(6000, within(0.1));
        assertThat(route.seconds()).isBetween(route.distanceM() / 5, 1200.1);
    }

    @Test
    void aTruckDivertedOnAMotorwayBridgeDrivesOnToTheExit() {
        map.way("highway=motorway bridge=yes", 0, 0, 2000, 0)
                .way(LANE, 2000, 0, 2000, -500, 1000, -500, 1000, 500, 0, 500, 0, 0);
        Roads roads = roads();
        Position onBridge = map.at(998, 0);
        Route route = roads.route(onBridge, map.at(1000, -100));

        assertThat(route.distanceM()).isCloseTo(1002 + 500 + 1000 + 400, within(1.0));
        assertThat(roads.secondsFrom(onBridge, List.of(map.at(1000, -100), onBridge)))
                .containsExactly(route.seconds(), 0);
        assertThat(roads.route(onBridge, map.at(500, 0)).distanceM()).isGreaterThan(5000);
    }

    @Test
    void aCutOffRoadDrawnAcrossTheRouteDoesNotCatchADivertedTruck() {
        map.way("highway=service", 1000, -20, 1000, 20).way(LANE, 0, 0, 2000, 0);

        assertThat(roads().route(map.at(1000, 0), map.at(0, 0)).distanceM()).isCloseTo(1000, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route=ferry motorcar=yes",
                "route=ferry highway=primary",
                "highway=footway",
                "highway=service access=private",
                "highway=track tracktype=grade5",
                "highway=track 4wd_only=yes",
                "highway=primary maxheight=2.1",
                "highway=primary maxweight=3",
                "highway=primary maxwidth=1.8",
                "highway=primary maxheight=7′6″",
                "highway=primary maxheight=3.5 maxheight:physical=2.4",
                "highway=primary maxheight=2.4;4",
                "highway=primary maxheight:forward=2.4",
                "highway=primary maxweight=2,5t",
                "highway=primary maxweight=6,000lbs",
                "highway=primary maxlength=5",
                "highway=primary goods=delivery",
                "highway=primary goods:forward=no"
            })
    void theVanDoesNotCross(String gap) {
        map.way(LANE, 0, 0, 1000, 0).way(gap, 1000, 0, 2000, 0).way(LANE, 2000, 0, 3000, 0);
        Roads roads = roads();

        assertThat(roads.travelTimes(List.of(map.at(0, 0), map.at(2500, 0))).seconds(0, 1))
                .isInfinite();
        assertThatThrownBy(() -> roads.route(map.at(0, 0), map.at(2500, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no road leads");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"maxheight=2,6", "maxweight=3,500kg", "maxheight:backward=2", "hgv=no", "motorcar=no goods=yes"})
    void theVanPassesWhatIsNotMeantForIt(String tags) {
        map.way(LANE + " " + tags, 0, 0, 1000, 0);

        assertThat(roads().route(map.at(100, 0), map.at(900, 0)).distanceM()).isCloseTo(800, within(1.0));
    }

    @Test
    void aLimitOnAJunctionOrWhereTwoWaysMeetStopsTheVanToo() {
        map.way(LANE, 0, 0, 500, 0, 1000, 0).way(LANE, 500, 0, 500, 500).node("maxheight=2.2", 500, 0);
        map.way(LANE, 0, 0, 0, -500).way(LANE, 0, -500, 0, -1000).node("maxweight=2", 0, -500);
        List<Position> places = List.of(map.at(400, 0), map.at(900, 0), map.at(500, 400), map.at(0, -900));

        assertThat(roads().secondsFrom(map.at(100, 0), places))
                .satisfies(seconds -> assertThat(seconds[0]).isCloseTo(300 / LANE_MPS, within(0.1)))
                .endsWith(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"service, false", "primary, true"})
    void aHeightBarOfUnknownHeightClosesOnlyAServiceRoad(String highway, boolean passes) {
        map.way("highway=" + highway, 0, 0, 500, 0, 1000, 0).node("barrier=height_restrictor", 500, 0);

        assertThat(Double.isFinite(roads().secondsFrom(map.at(0, 0), List.of(map.at(1000, 0)))[0]))
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=bollard, false",
        "barrier=gate access=private, false",
        "barrier=cattle_grid, true",
        "barrier=gate goods=no, false",
        "barrier=gate access=yes maxwidth:physical=1.9, false",
        "barrier=height_restrictor maxheight=2.5, false",
        "barrier=height_restrictor maxheight=2.6, true"
    })
    void barriersAreObeyed(String barrier, boolean passes) {
        map.way(LANE + " maxheight=default maxweight=7.5", 0, 0, 500, 0, 1000, 0)
                .node(barrier, 500, 0);

        assertThat(roads().secondsFrom(map.at(0, 0), List.of(map.at(1000, 0)))[0] < 100)
                .isEqualTo(passes);
    }

    @Test
    void aRouteToTheSamePlaceHasTwoEndsAndNoLength() {
        map.way(LANE + " oneway=yes", 0, 0, 1000, 0);
        Position here = map.at(300, 0);

        assertThat(roads().route(here, here)).isEqualTo(new Route(List.of(here, here), List.of(0.0, 0.0), 0));
    }

    @Test
    void endsBesideTheRoadAreJoinedToIt() {
        map.way(LANE, 0, 0, 1000, 0);
        Route route = roads().route(map.at(100, 50), map.at(900, -50));

        assertThat(route.path()).hasSize(4).startsWith(map.at(100, 50)).endsWith(map.at(900, -50));
        assertThat(route.distanceM()).isCloseTo(900, within(0.5));
        assertThat(route.seconds()).isCloseTo(20 + 800 / LANE_MPS, within(0.2));
    }

    @Test
    void theBaseSkipsATunnelBelowItAndAYardThatLeadsNowhere() {
        map.way("highway=primary tunnel=yes", -1000, 0, 1000, 0)
                .way("highway=service", -20, 30, 20, 30)
                .way(LANE, -1000, 0, -1000, 200, 1000, 200, 1000, 0);

        assertThat(map.metres(roads().snapBase(map.at(0, 0))).distance(new Coordinate(0, 200)))
                .isLessThan(1);
    }

    @Test
    void aBaseFarFromAnyRoadIsRefused() {
        map.way(LANE, 0, 0, 2000, 0, 2000, 2000);
        RoadNetwork network = map.open(folder);
        Roads roads = network.roadsFor(TestMap.FLEET);

        assertThat(network.metresToRoad(map.at(1000, 600))).isCloseTo(600, within(0.5));
        assertThat(network.metresToRoad(map.at(-9000, 0))).isCloseTo(9000, within(0.5));
        assertThat(network.metresToRoad(new Position(50, 5))).isInfinite();
        assertThatThrownBy(() -> roads.snapBase(map.at(1000, 600))).hasMessageContainingAll("500 m", "move it");
        assertThatThrownBy(() -> roads.snapBase(new Position(50, 5))).hasMessageContaining("outside this region");
    }
}
