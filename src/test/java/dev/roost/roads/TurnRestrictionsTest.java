package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.TravelTimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnRestrictionsTest {
    private static final String LANE = "highway=unclassified";
    private static final String NO_LEFT = "type=restriction restriction=no_left_turn";

    private final TestMap map = new TestMap();

    @TempDir
    Path folder;

    private Roads roads() {
        return map.open(folder).roadsFor(TestMap.FLEET);
    }

    /** Way 1 comes from the west, 2 turns north, and 3 and 4 go on east and round the block to the same place. */
    private TestMap block() {
        return map.way(LANE, -500, 0, 0, 0)
                .way(LANE, 0, 0, 0, 500)
                .way(LANE, 0, 0, 20, 0)
                .way(LANE, 20, 0, 500, 0, 500, 500, 0, 500)
                .way(LANE, 0, 500, 0, 1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type=restriction restriction=no_left_turn | to:2 | 1700",
                "type=restriction restriction=only_straight_on | to:3 | 1700",
                "type=restriction restriction=only_left_turn | to:2 | 700",
                "type=restriction restriction=no_left_turn except=psv;bicycle | to:2 | 1700",
                "type=restriction restriction=no_left_turn except=psv;motorcar | to:2 | 700",
                "type=restriction restriction=no_left_turn except=goods | to:2 | 700",
                "type=restriction restriction:hgv=no_left_turn | to:2 | 700",
                "type=restriction:hgv restriction=no_left_turn | to:2 | 700",
                "type=restriction restriction:motorcar=no_left_turn | to:2 | 1700",
                "type=restriction:motorcar restriction=no_left_turn | to:2 | 1700",
                "type=restriction restriction:conditional=no_left_turn@(07:00-09:00) | to:2 | 1700",
                "type=restriction restriction:conditional=no_left_turn@(weight&gt;7.5) | to:2 | 700",
                "type=restriction restriction=no_left_turn_on_red | to:2 | 700",
                "type=restriction restriction=only_straight_on | to:99 | 700",
                "type=restriction restriction=no_left_turn | to:5 | 700"
            })
    void aRestrictionThatBindsTheVanSendsItRoundTheBlock(String tags, String to, double metres) {
        block().relation(tags, "from:1 via:0,0 " + to);

        assertThat(roads().route(map.at(-100, 0), map.at(0, 600)).distanceM()).isCloseTo(metres, within(1.0));
    }

    @Test
    void whereThereIsNoOtherWayTheTruckTurnsRoundAndThatTakesTime() {
        map.way(LANE, -500, 0, 0, 0).way(LANE, 0, 0, 0, 500).way(LANE, 0, 0, 100, 0);
        map.relation(NO_LEFT, "from:1 via:0,0 to:2");
        Route route = roads().route(map.at(-100, 0), map.at(0, 100));

        assertThat(route.path()).contains(map.at(100, 0));
        assertThat(route.seconds()).isCloseTo(400 / (40 / 3.6) + 180, within(0.1));
    }

    @Test
    void aRoadThatOnlyABannedTurnEntersOffersNoParking() {
        map.way(LANE, -500, 0, 0, 0).way(LANE, 0, 0, 0, 1000).relation(NO_LEFT, "from:1 via:0,0 to:2");
        List<Parking> candidates =
                roads().parkingCandidates(TestMap.scenario(map.at(-300, 0), TestMap.FLEET, List.of(map.at(0, 900))));

        assertThat(candidates).isNotEmpty().allMatch(place -> map.metres(place.at()).y < 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 40, 150, 25", "2, 40, 150, 60", "3, 8, 150, 40", "4, 40, 700, 6", "5, 12, 450, 4"})
    void randomTownsAgreeWithASearchOfEveryLegalWay(long seed, double capMps, double blockM, int restrictions) {
        Random random = new Random(seed);
        RestrictedTown town = new RestrictedTown(map, blockM, restrictions, random);
        Roads roads = map.open(folder).roadsFor(Fleet.of(1, 10, 4000, capMps));
        List<Position> places = town.middles();
        TravelTimes times = roads.travelTimes(places);
        int detours = 0;
        for (int from = 0; from < places.size(); from += 2) {
            double[] expected = town.secondsFrom(from, capMps, true);
            double[] unrestricted = town.secondsFrom(from, capMps, false);
            for (int to = 0; to < places.size(); to++) {
                assertThat(times.seconds(from, to)).as("%d to %d", from, to).isCloseTo(expected[to], within(0.5));
                if (expected[to] > unrestricted[to] + 1 && Double.isFinite(expected[to])) {
                    Route route = roads.route(places.get(from), places.get(to));
                    assertThat(route.seconds()).isEqualTo(times.seconds(from, to));
                    assertThat(town.secondsAlong(from, route.path(), to, capMps))
                            .isCloseTo(expected[to], within(0.5));
                    detours++;
                }
            }
        }
        assertThat(detours).isGreaterThan(10);

        Position base = places.get(random.nextInt(places.size()));
        List<Position> stops = new ArrayList<>(List.of(roads.snapBase(base)));
        roads.parkingCandidates(TestMap.scenario(base, TestMap.FLEET, places)).forEach(place -> stops.add(place.at()));
        assertThat(stops.stream().flatMap(stop -> Stream.of(roads.secondsFrom(stop, stops))))
                .allSatisfy(row -> assertThat(row).doesNotContain(Double.POSITIVE_INFINITY));
    }
}
