package dev.roost.roads.parking;

import dev.roost.geo.Surface;
import dev.roost.geo.Vector3;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadIndex;
import dev.roost.roads.parking.ParkingGrid.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;

/** Chooses where a mission's truck may stop: the operator's places, a grid, and a roadside for each task left over. */
public final class ParkingCandidates {
    public static final int MOST_FROM_GRID = 2500;

    private static final double SNAP_M = 200;

    /** A task at the very edge of a candidate's reach gets a nearer one, if there is any. */
    private static final double SURE_SHARE = 0.98;

    /** A task with a place outside the towns within this share of its reach is offered none inside. */
    private static final double NEAR_SHARE = 0.25;

    private final RoadGraph graph;
    private final ParkingSnapper snapper;
    private final GridPoints gridPoints;

    public ParkingCandidates(RoadGraph graph) {
        this.graph = graph;
        this.snapper = new ParkingSnapper(graph);
        this.gridPoints = new GridPoints(graph, snapper);
    }

    public Position snapBase(Position base) {
        return snapper.base(base).at();
    }

    public List<Parking> of(Scenario scenario) {
        int component = component(scenario);
        List<NoParking> forbidden = scenario.parking().forbidden();
        List<Parking> named = new ArrayList<>();
        for (Parking place : scenario.parking().named()) {
            snap(place.at(), component, forbidden).ifPresent(at -> named.add(new Parking(place.id(), at)));
        }
        if (scenario.parking().listed() != null) {
            return List.copyOf(named);
        }
        List<ParkingPoint> generated = new ArrayList<>(outOfTown(scenario, fromGrid(scenario, component)));
        generated.addAll(forTasksLeftOver(scenario, component, generated, named));
        Set<String> ids = new HashSet<>();
        scenario.parking().named().forEach(place -> ids.add(place.id()));
        List<Parking> all = new ArrayList<>();
        for (ParkingPoint place : generated) {
            if (ids.add(place.parking().id())) {
                all.add(place.parking());
            }
        }
        all.addAll(named);
        return List.copyOf(all);
    }

    public Position snapOrExplain(Scenario scenario, Position place) {
        int component = component(scenario);
        return snap(place, component, scenario.parking().forbidden()).orElseThrow(() -> {
            String reason = snap(place, component, List.of()).isPresent()
                    ? "it lies in a circle where parking is forbidden"
                    : snapper.whyNone(place, SNAP_M, component);
            return new BadInputException("the truck cannot park at " + place + ": " + reason);
        });
    }

    public OptionalDouble metresToCutOffRoad(Position base, Position at, double withinM) {
        return snapper.metresToCutOffRoad(at, withinM, snapper.base(base).component());
    }

    private int component(Scenario scenario) {
        if (scenario.crs() == Crs.PLANE) {
            throw new BadInputException("a scenario on the plane cannot use roads: give longitudes and latitudes");
        }
        return snapper.base(scenario.base()).component();
    }

    private Optional<Position> snap(Position place, int component, List<NoParking> forbidden) {
        return snapper.nearest(place, SNAP_M, component, List.of())
                .map(ParkingPoint::at)
                .filter(at -> !Surface.EARTH.isInAny(at, forbidden) && !Surface.EARTH.isInAny(place, forbidden));
    }

    private List<ParkingPoint> fromGrid(Scenario scenario, int component) {
        Fleet fleet = scenario.fleet();
        ParkingGrid grid = ParkingGrid.forReach(fleet.reachM(0));
        DiscIndex reach = new DiscIndex(fleet.reachM(0));
        for (Task task : scenario.tasks()) {
            reach.add(Surface.EARTH.embed(task.at()), fleet.reachM(task.dwellS()));
        }
        List<ParkingPoint> found = new ArrayList<>();
        for (Tile tile : tilesInReach(scenario, grid)) {
            for (ParkingPoint place : gridPoints.in(grid, tile, component)) {
                if (reach.anyWithin(place.point(), 0)) {
                    found.add(place);
                }
            }
        }
        while (found.size() > MOST_FROM_GRID) {
            grid = grid.coarser();
            found = GridPoints.thin(found, grid);
        }
        // Last, so that forbidding one place moves no other.
        return found.stream()
                .filter(place ->
                        !Surface.EARTH.isInAny(place.at(), scenario.parking().forbidden()))
                .toList();
    }

    /** Keeps a place in a built-up area only where it is nearer than any outside to a task that has none close by. */
    private static List<ParkingPoint> outOfTown(Scenario scenario, List<ParkingPoint> places) {
        if (places.stream().noneMatch(ParkingPoint::isBuiltUp)) {
            return places;
        }
        Fleet fleet = scenario.fleet();
        DiscIndex outside = new DiscIndex(fleet.reachM(0));
        places.stream().filter(place -> !place.isBuiltUp()).forEach(place -> outside.add(place.point(), 0));
        DiscIndex needed = new DiscIndex(fleet.reachM(0));
        for (Task task : scenario.tasks()) {
            double reachM = fleet.reachM(task.dwellS());
            Vector3 point = Surface.EARTH.embed(task.at());
            if (!outside.anyWithin(point, NEAR_SHARE * reachM)) {
                needed.add(point, outside.metresToNearest(point, reachM));
            }
        }
        return places.stream()
                .filter(place -> !place.isBuiltUp() || needed.anyWithin(place.point(), 0))
                .toList();
    }

    private Set<Tile> tilesInReach(Scenario scenario, ParkingGrid grid) {
        Map<Tile, Envelope> clusters = new HashMap<>();
        for (Task task : scenario.tasks()) {
            clusters.computeIfAbsent(grid.spot(task.at()).tile(), tile -> new Envelope())
                    .expandToInclude(task.at().x(), task.at().y());
        }
        Set<Tile> tiles = new TreeSet<>();
        for (Envelope cluster : clusters.values()) {
            Envelope inReach = RoadIndex.widen(cluster, scenario.fleet().reachM(0));
            tiles.addAll(grid.tilesIn(inReach.intersection(graph.bounds())));
        }
        return tiles;
    }

    private List<ParkingPoint> forTasksLeftOver(
            Scenario scenario, int component, List<ParkingPoint> grid, List<Parking> named) {
        Fleet fleet = scenario.fleet();
        DiscIndex taken = new DiscIndex(fleet.reachM(0));
        grid.forEach(place -> taken.add(place.point(), 0));
        named.forEach(place -> taken.add(Surface.EARTH.embed(place.at()), 0));
        // A round trip is shortened most when it lies along the wind, and then by this factor.
        double wind = scenario.airspace().wind().speedMps() / fleet.droneSpeedMps();
        double sureShare = SURE_SHARE * (1 - wind * wind);
        List<ParkingPoint> extra = new ArrayList<>();
        for (Task task : scenario.tasks()) {
            double reachM = fleet.reachM(task.dwellS());
            Vector3 point = Surface.EARTH.embed(task.at());
            if (!taken.anyWithin(point, sureShare * reachM)) {
                snapper.nearest(task.at(), reachM, component, scenario.parking().forbidden())
                        .ifPresent(place -> {
                            extra.add(place);
                            taken.add(place.point(), 0);
                        });
            }
        }
        return extra;
    }
}
