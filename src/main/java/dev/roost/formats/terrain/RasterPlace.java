package dev.roost.formats.terrain;

import dev.roost.formats.gis.GeoKeys;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Where a GeoTIFF's pixels lie. Whole pixel coordinates are centres, and longitudes run on past the antimeridian. */
final class RasterPlace {
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINT = 33_922;
    private static final int MATRIX = 34_264;
    private static final int STEPS_AN_EDGE = 32;

    final SourceCrs crs;

    private final AffineTransformation toMap;
    private final AffineTransformation toRaster;
    private final double middleLongitude;

    RasterPlace(TiffTags tags, GeoKeys keys, int width, int height) {
        AffineTransformation written = written(tags);
        crs = keys.crs();
        double toCentre = keys.isPixelAPoint() ? 0 : 0.5;
        toMap = AffineTransformation.translationInstance(toCentre, toCentre).compose(written);
        Coordinate middle = toMap.transform(new Coordinate(width / 2.0, height / 2.0), new Coordinate());
        // Proj4J takes turns off an angle one at a time, which for an absurd number never ends.
        Coordinate corner = toMap.transform(new Coordinate(-1, height), new Coordinate());
        double largest = crs.isProjected() ? 1e8 : 400;
        if (!(Math.abs(middle.x) + Math.abs(middle.y) < 2 * largest && middle.distance(corner) < largest)) {
            throw outside();
        }
        double[] degrees =
                crs.transform(crs.isProjected() ? middle.x : Math.IEEEremainder(middle.x, 360), middle.y, true);
        if (!(Math.abs(degrees[1]) < 90) || !crs.isUsedAt(new Position(degrees[0], degrees[1]))) {
            throw outside();
        }
        middleLongitude = degrees[0];
        if (!crs.isProjected()) {
            // One datum's shift from another hardly changes across a raster.
            toMap.translate(degrees[0] - middle.x, degrees[1] - middle.y);
        }
        try {
            toRaster = toMap.getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new BadInputException("its pixels have no size", e);
        }
    }

    private static AffineTransformation written(TiffTags tags) {
        double[] matrix = tags.numbers(MATRIX);
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINT);
        if (scale.length >= 2 && tie.length >= 6) {
            return new AffineTransformation(
                    scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]);
        }
        if (matrix.length >= 8) {
            return new AffineTransformation(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]);
        }
        throw new BadInputException("this TIFF does not say where it lies; if a .tfw file does, join them with:"
                + " gdal_translate -a_srs EPSG:N FILE out.tif");
    }

    private BadInputException outside() {
        return new BadInputException("it lies outside the area of its coordinate system, " + crs.name()
                + "; give it the right one with: gdal_translate -a_srs EPSG:N FILE out.tif");
    }

    /** Longitude and latitude. */
    double[] toDegrees(double column, double row) {
        Coordinate at = toMap.transform(new Coordinate(column, row), new Coordinate());
        double[] degrees = crs.isProjected() ? crs.transform(at.x, at.y, true) : new double[] {at.x, at.y};
        degrees[0] = crs.isProjected() ? near(degrees[0]) : degrees[0];
        return degrees;
    }

    /** Column and row. */
    double[] toPixel(double longitude, double latitude) {
        double[] map = crs.isProjected()
                ? crs.transform(Math.IEEEremainder(longitude, 360), latitude, false)
                : new double[] {longitude, latitude};
        Coordinate pixel = toRaster.transform(new Coordinate(map[0], map[1]), new Coordinate());
        return new double[] {pixel.x, pixel.y};
    }

    /** The same meridian, within half a turn of the raster's middle. */
    double near(double longitude) {
        return longitude + 360 * Math.rint((middleLongitude - longitude) / 360);
    }

    /** The degrees round a box of pixel coordinates. */
    Envelope bounds(double left, double top, double right, double bottom) {
        Envelope bounds = new Envelope();
        for (int step = 0; step <= STEPS_AN_EDGE; step++) {
            double x = left + (right - left) * step / STEPS_AN_EDGE;
            double y = top + (bottom - top) * step / STEPS_AN_EDGE;
            for (double[] at :
                    new double[][] {toDegrees(x, top), toDegrees(x, bottom), toDegrees(left, y), toDegrees(right, y)}) {
                if (!Double.isFinite(at[0] + at[1])) {
                    throw outside();
                }
                bounds.expandToInclude(at[0], at[1]);
            }
        }
        return bounds;
    }
}
