package dev.roost.roads.areas;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Polygons;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.Airspace;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.atlas.AreaKind;
import dev.roost.roads.atlas.MappedArea;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.simplify.PolygonHullSimplifier;

/**
 * The zones that would keep a mission's drones off some kinds of mapped area.
 *
 * @param zones those that the mission lacks, nearest to its work first
 * @param known how many it has already, with whatever margin
 * @param overLimit how many more there are than the limits on zones allow
 * @param shutIn the ids of the tasks that these zones would bar, and that none bars yet
 */
public record MapZones(List<NoFlyZone> zones, int known, int overLimit, List<String> shutIn) {
    /** Simplifying moves an outline outwards by about this much on average. */
    private static final double GROWTH_M = 3;

    private static final int LONGEST_NAME = 60;

    private record Near(MappedArea area, double metres) {}

    public static MapZones of(Scenario scenario, MappedAreas areas, Set<AreaKind> kinds, double marginM) {
        List<NoFlyZone> old = scenario.airspace().noFly();
        Set<List<List<Position>>> oldShapes = new HashSet<>();
        old.forEach(zone -> oldShapes.add(zone.polygon()));
        List<NoFlyZone> wanted = new ArrayList<>();
        Set<List<List<Position>>> seen = new HashSet<>();
        int known = 0;
        for (MappedArea area : nearWork(scenario, areas, kinds, marginM)) {
            List<List<Position>> shape = Polygons.rings(simplified(area.outline()), at -> new Position(at.x, at.y));
            if (!seen.add(shape)) {
                continue;
            }
            if (oldShapes.contains(shape)) {
                known++;
            } else {
                wanted.add(new NoFlyZone(nameOf(area), shape, marginM));
            }
        }
        List<NoFlyZone> zones = List.copyOf(wanted.subList(0, mostThatFit(old, wanted)));
        return new MapZones(zones, known, wanted.size() - zones.size(), shutIn(scenario, zones));
    }

    private static List<Task> tasksOf(Scenario scenario) {
        return scenario.tasks().stream()
                .filter(task -> task.cancelledS() == null)
                .toList();
    }

    /** Every point of a sortie is within a drone's reach of one of its tasks. */
    private static List<MappedArea> nearWork(
            Scenario scenario, MappedAreas areas, Set<AreaKind> kinds, double marginM) {
        List<Task> tasks = tasksOf(scenario);
        List<Position> work = tasks.isEmpty()
                ? List.of(scenario.base())
                : tasks.stream().map(Task::at).toList();
        double nearM = scenario.fleet().reachM(0) + marginM;
        Envelope box = new Envelope();
        work.forEach(at -> box.expandToInclude(at.x(), at.y()));
        LocalProjection local = new LocalProjection(Surface.EARTH, scenario.base());
        Geometry points = new GeometryFactory()
                .createMultiPointFromCoords(work.stream().map(local::toMetres).toArray(Coordinate[]::new));
        IndexedFacetDistance toWork = new IndexedFacetDistance(points);
        return kinds.stream()
                .sorted()
                .flatMap(kind -> areas.near(RoadIndex.widen(box, nearM), kind).stream())
                .map(area -> {
                    Geometry outline = area.outline().copy();
                    outline.apply((Coordinate at) -> at.setCoordinate(local.toMetres(new Position(at.x, at.y))));
                    outline.geometryChanged();
                    double edgeM = toWork.distance(outline);
                    boolean holdsWork = outline.getEnvelopeInternal().minExtent() >= 2 * edgeM
                            && PreparedGeometryFactory.prepare(outline).intersects(points);
                    return new Near(area, holdsWork ? 0 : edgeM);
                })
                .filter(near -> near.metres <= nearM)
                .sorted(Comparator.comparingDouble(Near::metres))
                .map(Near::area)
                .toList();
    }

    /** Holds the whole outline. It depends on nothing else, so that an area is known again by its zone's shape. */
    private static Polygon simplified(Polygon outline) {
        double growth = GROWTH_M / RoadGraph.MEAN_DEGREE_M * outline.getLength() / outline.getArea();
        Geometry hull = PolygonHullSimplifier.hullByAreaDelta(outline, true, growth);
        double share = (double) Limit.ZONE_VERTICES.most() / hull.getNumPoints();
        return (Polygon) (share >= 1 ? hull : PolygonHullSimplifier.hull(hull, true, share / 2));
    }

    private static String nameOf(MappedArea area) {
        String name = area.name();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return area.kind().noun() + " " + area.osmId();
        }
        return name + " (" + area.kind().noun() + ")";
    }

    private static int mostThatFit(List<NoFlyZone> old, List<NoFlyZone> wanted) {
        int fitting = 0;
        int tooMany = wanted.size() + 1;
        for (int tried = wanted.size(); tried > fitting; tried = (fitting + tooMany) / 2) {
            try {
                ScenarioLimits.requireZones(joined(old, wanted.subList(0, tried)));
                fitting = tried;
            } catch (BadInputException overLimit) {
                tooMany = tried;
            }
        }
        return fitting;
    }

    private static List<String> shutIn(Scenario scenario, List<NoFlyZone> zones) {
        if (zones.isEmpty()) {
            return List.of();
        }
        List<NoFlyZone> all = joined(scenario.airspace().noFly(), zones);
        // Names may clash until the mission takes the zones.
        List<NoFlyZone> numbered = IntStream.range(0, all.size())
                .mapToObj(i -> new NoFlyZone(
                        Integer.toString(i), all.get(i).polygon(), all.get(i).marginM()))
                .toList();
        Sky before = new Sky(scenario);
        Sky after = new Sky(
                scenario.withAirspace(new Airspace(numbered, scenario.airspace().wind())));
        return tasksOf(scenario).stream()
                .filter(task -> after.zoneBarring(task.at()).isPresent()
                        && before.zoneBarring(task.at()).isEmpty())
                .map(Task::id)
                .toList();
    }

    private static List<NoFlyZone> joined(List<NoFlyZone> old, List<NoFlyZone> more) {
        return Stream.concat(old.stream(), more.stream()).toList();
    }
}
