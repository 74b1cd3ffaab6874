package dev.roost.cli.bench;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import dev.roost.roads.Region;
import dev.roost.roads.Roads;
import java.util.List;
import java.util.stream.IntStream;

/** Missions on real roads. */
final class RoadRows {
    private static final int CANDIDATES = 1000;
    private static final double SHORTEST_RANGE_M = 500;

    private RoadRows() {}

    static void truckTimes(Trial trial) {
        Region region = trial.data().region(MappedScenario.RUTLAND);
        Scenario scenario = trial.data().scenario(MappedScenario.RUTLAND, region);
        Roads roads = region.network().roadsFor(scenario.fleet());
        List<Position> places = manyCandidates(scenario, roads);
        String name = "truck times between 1,000 candidates in Rutland";
        trial.results().accept(new Result(name, "ms", 2000.0, null, tableMs(roads, places)));
        trial.results().accept(new Result(name + ", again", "ms", null, null, tableMs(roads, places)));
    }

    static void rutland(Trial trial) {
        Region region = trial.data().region(MappedScenario.RUTLAND);
        plan(trial, "Rutland", trial.data().scenario(MappedScenario.RUTLAND, region), region, Terrain.UNKNOWN);
    }

    static void andorra(Trial trial) {
        Region region = trial.data().region(MappedScenario.ANDORRA);
        plan(
                trial,
                "Andorra",
                MappedScenario.ANDORRA.generate(region),
                region,
                trial.data().terrain(MappedScenario.ANDORRAS_TILE));
    }

    private static void plan(Trial trial, String place, Scenario level, Region region, Terrain terrain) {
        Scenario scenario = MappedScenario.inRealFlight(level);
        Roads roads = region.network().roadsFor(scenario.fleet()).over(terrain);
        String name = "plan " + place + ", " + scenario.tasks().size() + " tasks, real flight";
        trial.compare(name, 10, "h", null, settings -> FinishRows.hours(Checked.plan(scenario, roads, settings)));
    }

    /** Shorter ranges get a finer grid of candidates. */
    private static List<Position> manyCandidates(Scenario scenario, Roads roads) {
        for (double rangeM = scenario.fleet().rangeM(); rangeM > SHORTEST_RANGE_M; rangeM *= 0.8) {
            List<Parking> found = roads.parkingCandidates(scenario.withFleet(Fleet.of(1, 10, rangeM, 15)));
            if (found.size() >= CANDIDATES) {
                return IntStream.range(0, CANDIDATES)
                        .mapToObj(i -> found.get(i * found.size() / CANDIDATES).at())
                        .toList();
            }
        }
        throw new BadInputException("these roads have fewer than " + CANDIDATES + " parking candidates");
    }

    /** Reads every time, so that none is left to be worked out later. */
    private static double tableMs(Roads roads, List<Position> places) {
        long startNanos = System.nanoTime();
        TravelTimes times = roads.travelTimes(places);
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                if (!Double.isFinite(times.seconds(from, to))) {
                    throw new IllegalStateException("No road joins two parking candidates");
                }
            }
        }
        return (System.nanoTime() - startNanos) / 1e6;
    }
}
