package dev.roost.roads.atlas;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.twkb.TWKBReader;
import org.locationtech.jts.io.twkb.TWKBWriter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Something on the map, in {@link Mercator} units. Its parts are lines, one point, or rings with the holes
 * wound against the outlines. Filling by the non-zero rule then asks nothing more of OSM's often invalid polygons.
 */
@SuppressWarnings("EnumOrdinal") // Atlas.FORMAT stands for the order of the kinds.
record Feature(Caption caption, List<Coordinate[]> parts) {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final double TOLERANCE_PIXELS = 0.4;
    private static final double SMALLEST_SQUARE_PIXELS = 5;

    static Feature point(Caption caption, Coordinate at) {
        return new Feature(caption, List.<Coordinate[]>of(new Coordinate[] {at}));
    }

    static Feature area(FeatureKind kind, List<Coordinate[]> outlines, List<Coordinate[]> holes) {
        List<Coordinate[]> rings = new ArrayList<>(outlines);
        rings.addAll(holes);
        for (int i = 0; i < rings.size(); i++) {
            if ((Area.ofRingSigned(rings.get(i)) < 0) != (i < outlines.size())) {
                CoordinateArrays.reverse(rings.get(i));
            }
        }
        return new Feature(Caption.of(kind), rings);
    }

    static Feature decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Caption caption = new Caption(
                    FeatureKind.values()[in.readByte()], in.readUTF(), in.readUTF(), in.readInt(), in.readBoolean());
            Geometry geometry = new TWKBReader(GEOMETRY).read(in.readAllBytes());
            List<Coordinate[]> parts = new ArrayList<>();
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                parts.add(geometry.getGeometryN(i).getCoordinates());
            }
            return new Feature(caption, parts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ParseException e) {
            throw new IllegalStateException("the map's store is damaged", e);
        }
    }

    byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeByte(caption.kind().ordinal());
        out.writeUTF(caption.name());
        out.writeUTF(caption.ref());
        out.writeInt(caption.rank());
        out.writeBoolean(caption.tunnel());
        Geometry geometry = shape() == FeatureKind.Shape.POINT
                ? GEOMETRY.createPoint(parts.get(0)[0])
                : GEOMETRY.createMultiLineString(
                        parts.stream().map(GEOMETRY::createLineString).toArray(LineString[]::new));
        out.write(new TWKBWriter()
                .setXYPrecision(0)
                .setEncodeZ(false)
                .setEncodeM(false)
                .write(geometry));
        return bytes.toByteArray();
    }

    FeatureKind.Shape shape() {
        return caption.kind().shape;
    }

    Envelope box() {
        Envelope box = new Envelope();
        for (Coordinate[] part : parts) {
            for (Coordinate point : part) {
                box.expandToInclude(point);
            }
        }
        return box;
    }

    /** Without the bends and rings too small to see where a pixel has this many units. It may have no parts left. */
    Feature generalised(double pixel) {
        if (shape() == FeatureKind.Shape.POINT) {
            return this;
        }
        List<Coordinate[]> kept = new ArrayList<>();
        for (Coordinate[] part : parts) {
            if (shape() == FeatureKind.Shape.LINE || Area.ofRing(part) >= SMALLEST_SQUARE_PIXELS * pixel * pixel) {
                LineString line = GEOMETRY.createLineString(part);
                kept.add(DouglasPeuckerSimplifier.simplify(line, TOLERANCE_PIXELS * pixel)
                        .getCoordinates());
            }
        }
        kept.removeIf(part -> part.length < (shape() == FeatureKind.Shape.LINE ? 2 : 4));
        return new Feature(caption, kept);
    }
}
