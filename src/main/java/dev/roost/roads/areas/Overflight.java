package dev.roost.roads.areas;

import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.roads.atlas.AreaKind;
import dev.roost.roads.atlas.MappedArea;
import dev.roost.roads.atlas.MappedAreas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * How much of a plan passes over one kind of area.
 *
 * @param sorties how many cross one or more, or launch in one
 * @param names of those areas that have one, in alphabetical order
 */
public record Overflight(AreaKind kind, int sorties, List<String> names) {
    /** Goes with everything that is said from the map. */
    public static final String NOTICE =
            "OpenStreetMap is no legal source: it may be wrong or incomplete. Check the official zones before you fly.";

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Leaves out the kinds that no sortie crosses. */
    public static List<Overflight> of(Plan plan, MappedAreas areas) {
        List<List<LineString>> tracksByStop = plan.stops().stream()
                .map(Stop::sorties)
                .map(sorties -> sorties.stream().map(Overflight::track).toList())
                .toList();
        List<Overflight> found = new ArrayList<>();
        for (AreaKind kind : AreaKind.values()) {
            Set<String> names = new TreeSet<>();
            int sorties = 0;
            for (List<LineString> tracks : tracksByStop) {
                sorties += countCrossing(tracks, areas, kind, names);
            }
            names.remove("");
            if (sorties > 0) {
                found.add(new Overflight(kind, sorties, List.copyOf(names)));
            }
        }
        return List.copyOf(found);
    }

    /** A warning for people, unless the plan crosses nothing. */
    public static Optional<String> warning(Plan plan, MappedAreas areas) {
        List<String> parts = of(plan, areas).stream()
                .map(over -> over.kind.noun() + ": " + over.sorties)
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("some of the " + plan.sorties().size() + " sorties overfly mapped areas ("
                        + String.join(", ", parts) + "). " + NOTICE);
    }

    private static int countCrossing(List<LineString> tracks, MappedAreas areas, AreaKind kind, Set<String> names) {
        Envelope flown = new Envelope();
        tracks.forEach(track -> flown.expandToInclude(track.getEnvelopeInternal()));
        Set<Integer> crossing = new TreeSet<>();
        for (MappedArea area : areas.near(flown, kind)) {
            PreparedGeometry outline = PreparedGeometryFactory.prepare(area.outline());
            for (int i = 0; i < tracks.size(); i++) {
                if (outline.intersects(tracks.get(i))) {
                    crossing.add(i);
                    names.add(area.name());
                }
            }
        }
        return crossing.size();
    }

    private static LineString track(Sortie sortie) {
        return GEOMETRY.createLineString(sortie.waypoints().stream()
                .map(waypoint -> new Coordinate(waypoint.at().x(), waypoint.at().y()))
                .toArray(Coordinate[]::new));
    }
}
