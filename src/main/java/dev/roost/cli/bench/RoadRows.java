package dev.roost.cli.bench;

import dev.roost.model.Airspace;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import dev.roost.model.TravelTimes;
import dev.roost.roads.Region;
import dev.roost.roads.Regions;
import dev.roost.roads.Roads;
import dev.roost.roads.atlas.AssetKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Missions on real roads. */
final class RoadRows {
    private static final int CANDIDATES = 1000;
    private static final double SHORTEST_RANGE_M = 500;
    private static final Position ANDORRA_LA_VELLA = new Position(1.5218, 42.5063);
    private static final double DWELL_S = 30;

    private RoadRows() {}

    static void rutland(Trial trial) {
        plan(trial, "Rutland", trial.scenario("rutland"), region(trial, "rutland"));
    }

    /** Its towers, poles and masts, with Rutland's fleet and dwell. */
    static void andorra(Trial trial) {
        Fleet fleet = trial.scenario("rutland").fleet();
        Region region = region(trial, "andorra");
        Polygon everywhere = (Polygon) new GeometryFactory().toGeometry(region.bounds());
        List<Task> tasks = new ArrayList<>();
        for (TaskDraft asset :
                region.atlas().assetsIn(everywhere, Set.of(AssetKind.TOWER, AssetKind.POLE, AssetKind.MAST))) {
            tasks.add(Task.of("t" + (tasks.size() + 1), asset.at()).withDwellS(DWELL_S));
        }
        Scenario scenario = new Scenario(
                "Andorra", Crs.WGS84, ANDORRA_LA_VELLA, null, fleet, ParkingRules.GENERATED, tasks, Airspace.OPEN);
        plan(trial, "Andorra", scenario, region);
    }

    static void truckTimes(Trial trial) {
        Scenario scenario = trial.scenario("rutland");
        Roads roads = region(trial, "rutland").network().roadsFor(scenario.fleet());
        List<Position> places = manyCandidates(scenario, roads);
        String name = "truck times between 1,000 candidates in Rutland";
        trial.results().accept(new Result(name, "ms", 2000.0, null, tableMs(roads, places)));
        trial.results().accept(new Result(name + ", again", "ms", null, null, tableMs(roads, places)));
    }

    private static void plan(Trial trial, String place, Scenario scenario, Region region) {
        Roads roads = region.network().roadsFor(scenario.fleet());
        String name = "plan " + place + ", " + scenario.tasks().size() + " tasks";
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

    /** Imported afresh, so that no row gains from another's caches. */
    private static Region region(Trial trial, String name) {
        Path file = trial.file("osm/" + name + ".osm.pbf");
        try {
            return new Regions(trial.regions()).add(name, file, progress -> {});
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }
}
