package dev.roost.geo.shapes;

import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Cuts shapes at ±180°, for formats that draw straight lines in longitude and latitude. */
public final class Antimeridian {
    private Antimeridian() {}

    /** The line in pieces, none of which crosses. */
    public static List<List<Position>> cutLine(List<Position> line) {
        List<List<Position>> pieces = new ArrayList<>();
        List<Position> piece = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Position from = line.get(i - 1);
            Position to = line.get(i);
            if (Math.abs(to.x() - from.x()) > 180) {
                double edge = Math.copySign(180, from.x());
                double step = Math.IEEEremainder(to.x() - from.x(), 360);
                double latitude = from.y() + (step == 0 ? 0 : (to.y() - from.y()) * (edge - from.x()) / step);
                piece.add(new Position(edge, latitude));
                pieces.add(piece);
                piece = new ArrayList<>(List.of(new Position(-edge, latitude)));
            }
            piece.add(to);
        }
        pieces.add(piece);
        return pieces;
    }

    /** The area as polygons of which none crosses. */
    public static List<Polygon> cutArea(List<List<Position>> rings) {
        double first = rings.get(0).get(0).x();
        Geometry area =
                Polygons.of(rings, at -> new Coordinate(at.x() - 360 * Math.rint((at.x() - first) / 360), at.y()));
        Envelope box = area.getEnvelopeInternal();
        if (area.isEmpty() || (box.getMinX() >= -180 && box.getMaxX() <= 180)) {
            return Polygons.in(area);
        }
        return DoubleStream.of(-360, 0, 360)
                .mapToObj(shift ->
                        AffineTransformation.translationInstance(shift, 0).transform(area))
                .flatMap(shifted -> Polygons.in(Polygons.between(shifted, -180, 180)).stream())
                .toList();
    }
}
