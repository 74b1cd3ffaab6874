package dev.roost.roads.graph;

import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.Arrays;

/** An edge's shape, measured on the ellipsoid. GraphHopper's sphere is up to 0.6% out, enough to break a speed cap. */
public final class RoadLine {
    /** A truck does not stand in a junction, and a point this far from one belongs to one road only. */
    private static final double JUNCTION_M = 5;

    private final Position[] vertices;
    private final double[] alongM;

    public RoadLine(EdgeIteratorState edge) {
        PointList points = edge.fetchWayGeometry(FetchMode.ALL);
        vertices = new Position[points.size()];
        alongM = new double[points.size()];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = rounded(points.getLon(i), points.getLat(i), 1e7);
            alongM[i] = i == 0 ? 0 : alongM[i - 1] + Surface.EARTH.metres(vertices[i - 1], vertices[i]);
        }
    }

    public int size() {
        return vertices.length;
    }

    public Position vertex(int index) {
        return vertices[index];
    }

    public double alongM(int index) {
        return alongM[index];
    }

    public double lengthM() {
        return alongM[alongM.length - 1];
    }

    public Position at(double metres) {
        int found = Arrays.binarySearch(alongM, Math.max(0, Math.min(lengthM(), metres)));
        if (found >= 0) {
            return vertices[found];
        }
        int next = -found - 1;
        double share = (metres - alongM[next - 1]) / (alongM[next] - alongM[next - 1]);
        return Surface.EARTH.between(vertices[next - 1], vertices[next], share);
    }

    /** Where a truck would stand near this point of the line: clear of its ends, and to six decimals. */
    public Position standAt(double metres) {
        double marginM = Math.min(JUNCTION_M, lengthM() / 2);
        Position exact = at(Math.max(marginM, Math.min(lengthM() - marginM, metres)));
        return rounded(exact.x(), exact.y(), 1e6);
    }

    private static Position rounded(double lon, double lat, double perDegree) {
        return new Position(Math.rint(lon * perDegree) / perDegree, Math.rint(lat * perDegree) / perDegree);
    }
}
