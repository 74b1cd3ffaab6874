package dev.roost.formats.zones;

import dev.roost.formats.gis.Shape;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.formats.zones.Notes.Note;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Circles;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/** The outlines that one feature's shapes give. */
final class Outlines {
    static final String NOTHING_ENCLOSED = "an outline that encloses nothing";

    final List<Outline> found = new ArrayList<>();
    /** Why a shape gave none. */
    final List<String> faults = new ArrayList<>();
    /** What may make the outlines too small. */
    final Set<Note> doubts = new HashSet<>();

    final Set<Note> assumed = new HashSet<>();

    private final Fields fields;
    private final SourceCrs crs;
    private final boolean swap;

    Outlines(List<Shape> shapes, Fields fields, SourceCrs crs, boolean swap, IntConsumer spend) {
        this.fields = fields;
        this.crs = crs;
        this.swap = swap;
        for (Shape shape : shapes) {
            List<Outline> outlines = List.of();
            try {
                outlines = of(shape);
            } catch (BadInputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
            outlines.forEach(outline -> spend.accept(outline.vertices()));
            found.addAll(outlines);
        }
        // Seen from above, a solid's walls enclose nothing, and its roof repeats its floor.
        if (!found.isEmpty() && faults.removeIf(NOTHING_ENCLOSED::equals)) {
            Set<Set<Position>> seen = new HashSet<>();
            List<Outline> faces = List.copyOf(found);
            found.clear();
            faces.stream()
                    .filter(face -> seen.add(Set.copyOf(
                            face.rings().stream().flatMap(List::stream).toList())))
                    .forEach(found::add);
        }
    }

    private List<Outline> of(Shape shape) {
        if (shape instanceof Shape.Unreadable fault) {
            throw new BadInputException(fault.reason());
        }
        if (shape instanceof Shape.Circle circle) {
            return circle(circle.centre(), circle.radiusM());
        }
        if (shape instanceof Shape.Point point) {
            return circle(point.at(), radiusM("a point without a radius"));
        }
        if (shape instanceof Shape.Area area) {
            return area(area.rings().stream().map(this::placed).toList());
        }
        List<Position> line = placed(shape.positions());
        // Circle generators and CAD exports write an outline as a line that ends where it starts.
        return line.isEmpty() || Surface.EARTH.metres(line.get(0), line.get(line.size() - 1)) <= 1
                ? area(List.of(line))
                : Outwards.corridor(line, radiusM("a line that encloses nothing"));
    }

    private List<Outline> circle(Position centre, double radiusM) {
        return List.of(Outline.of(List.of(Circles.around(placed(List.of(centre)).get(0), radiusM))));
    }

    private List<Outline> area(List<List<Position>> rings) {
        if (rings.isEmpty() || Outline.isFlat(rings.get(0))) {
            throw new BadInputException(NOTHING_ENCLOSED);
        }
        Radius.besideOutline(fields).ifPresent(assumed::add);
        return List.of(Outline.of(rings));
    }

    private double radiusM(String otherwise) {
        Radius radius = Radius.of(fields).orElseThrow(() -> new BadInputException(otherwise));
        if (radius.doubt() != null) {
            doubts.add(radius.doubt());
        }
        return radius.metres();
    }

    private List<Position> placed(List<Position> written) {
        List<Position> ring =
                swap ? written.stream().map(at -> new Position(at.y(), at.x())).toList() : written;
        // Web maps draw a mask well beyond the world's edges.
        boolean overshoots = !crs.isProjected()
                && ring.stream().anyMatch(at -> at.x() <= -180)
                && ring.stream().anyMatch(at -> at.x() >= 180);
        return ring.stream()
                .map(at -> overshoots ? new Position(Math.max(-180, Math.min(180, at.x())), at.y()) : at)
                .map(crs::toWgs84)
                .toList();
    }
}
