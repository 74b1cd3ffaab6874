package dev.roost.formats.terrain;

import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes one square's .hgt tile from GeoTIFFs. Each post takes the height at its own place. Then, wherever a pixel
 * stands above the ground between four posts, they are raised by as much: a slope stays true, and no summit is lost.
 */
final class Resampling {
    private static final int FINE = 3600;
    private static final int COARSE = 1200;
    /** Of a pixel or a post: what is nearer than this to a whole number is on it. */
    private static final double SNAP = 1e-4;

    private static final double QUARTERS = 4;

    private final TileName square;
    private final int cells;
    private final int side;
    private final float[] posts;
    private boolean hasNewHeights;

    private Resampling(TileName square, int cells) {
        this.square = square;
        this.cells = cells;
        side = cells + 1;
        posts = new float[side * side];
        Arrays.fill(posts, Float.NaN);
    }

    /**
     * Empty if none of them has a height in the square. Where they overlap, the finest counts.
     *
     * @param before the square's tile so far, which stays where they have no heights
     */
    static Optional<byte[]> tile(TileName square, List<GeoTiff> rasters, byte @Nullable [] before) {
        HeightTile old = before == null ? null : new HeightTile(square, before);
        boolean isCoarse = (old == null || old.arcSeconds() > 1)
                && rasters.stream().allMatch(raster -> raster.finestDegrees() * COARSE > 1 - SNAP);
        Resampling tile = new Resampling(square, isCoarse ? COARSE : FINE);
        if (old != null) {
            tile.startFrom(old);
        }
        List<GeoTiff> finestLast = rasters.stream()
                .sorted(Comparator.comparingDouble(raster -> -raster.pixelDegrees()))
                .toList();
        finestLast.forEach(raster -> tile.forEachBand(raster, band -> tile.sample(raster, band)));
        if (!tile.hasNewHeights) {
            return Optional.empty();
        }
        short[] lifts = new short[tile.posts.length];
        finestLast.stream()
                .filter(raster -> !tile.hasPostOnEachPixel(raster))
                .forEach(raster -> tile.forEachBand(raster, band -> tile.lift(raster, band, lifts)));
        return Optional.of(tile.bytes(lifts));
    }

    private void startFrom(HeightTile old) {
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                posts[row * side + column] = (float) old.groundM((double) column / cells, (double) row / cells);
            }
        }
    }

    private void forEachBand(GeoTiff raster, Consumer<GeoTiff.Band> reader) {
        try {
            double west = westFor(raster);
            raster.forEachBand(new Envelope(west, west + 1, square.south(), square.south() + 1.0), reader);
        } catch (BadInputException e) {
            throw e.at(raster.name);
        }
    }

    private double westFor(GeoTiff raster) {
        return raster.place.near(square.west() + 0.5) - 0.5;
    }

    /** A post's column and row. */
    private double[] toPost(GeoTiff raster, double column, double row) {
        double[] degrees = raster.place.toDegrees(column, row);
        return new double[] {(degrees[0] - westFor(raster)) * cells, (square.south() + 1 - degrees[1]) * cells};
    }

    private boolean hasPostOnEachPixel(GeoTiff raster) {
        return !raster.place.crs.isProjected()
                && Arrays.stream(new double[][] {
                            toPost(raster, 0, 0), toPost(raster, 1, 1), toPost(raster, raster.width, raster.height)
                        })
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(at -> Math.abs(at - Math.rint(at)) < 100 * SNAP);
    }

    private void sample(GeoTiff raster, GeoTiff.Band band) {
        // Copernicus leaves a degree's last row and column to the next tile, so an edge is carried on for one pixel.
        double firstY = band.top() == 0 ? -1 : band.top();
        double lastY = band.bottom() == raster.height - 1 ? raster.height : band.bottom();
        Envelope box = raster.place.bounds(-1, firstY, raster.width, lastY);
        double west = westFor(raster);
        int left = clamped((box.getMinX() - west) * cells - 2);
        int right = clamped((box.getMaxX() - west) * cells + 2);
        Warp warp = new Warp(
                (column, row) -> raster.place.toPixel(west + column / cells, square.south() + 1 - row / cells),
                left,
                right - left + 1);
        int last = clamped((square.south() + 1 - box.getMinY()) * cells + 2);
        for (int row = clamped((square.south() + 1 - box.getMaxY()) * cells - 2); row <= last; row++) {
            warp.moveTo(row);
            for (int i = 0; i < warp.xs.length; i++) {
                double x = snapped(warp.xs[i]);
                double y = snapped(warp.ys[i]);
                if (!(x >= -1 && x <= raster.width && y >= firstY && y <= lastY)) {
                    continue;
                }
                int post = row * side + left + i;
                boolean isInside =
                        Math.min(x, y) >= -0.5 - SNAP && Math.max(x - raster.width, y - raster.height) <= -0.5 + SNAP;
                double metres = heightAt(band, x, y - band.top());
                if (!Double.isNaN(metres) && (isInside || Float.isNaN(posts[post]))) {
                    posts[post] = (float) metres;
                    hasNewHeights |= isInside;
                }
            }
        }
    }

    /** Bilinear, and beyond the last pixels along their slope. Beside a void, the nearest pixel counts alone. */
    private static double heightAt(GeoTiff.Band band, double x, double y) {
        int lastColumn = band.rows().get(0).length - 1;
        int lastRow = band.rows().size() - 1;
        int column = Math.max(0, Math.min(lastColumn - 1, (int) x));
        int row = Math.max(0, Math.min(lastRow - 1, (int) y));
        int next = Math.min(lastColumn, column + 1);
        float[] upper = band.rows().get(row);
        float[] lower = band.rows().get(Math.min(lastRow, row + 1));
        double metres = between(upper[column], upper[next], lower[column], lower[next], x - column, y - row);
        return Double.isNaN(metres) ? (y - row <= 0.5 ? upper : lower)[x - column <= 0.5 ? column : next] : metres;
    }

    private void lift(GeoTiff raster, GeoTiff.Band band, short[] lifts) {
        Warp warp = new Warp((column, row) -> toPost(raster, column, row), 0, raster.width);
        for (int row = 0; row < band.rows().size(); row++) {
            float[] pixels = band.rows().get(row);
            warp.moveTo(band.top() + row);
            for (int i = 0; i < pixels.length; i++) {
                double x = warp.xs[i];
                double y = warp.ys[i];
                if (x >= 0 && x <= cells && y >= 0 && y <= cells && !Float.isNaN(pixels[i])) {
                    lift(x, y, pixels[i], lifts);
                }
            }
        }
    }

    private void lift(double x, double y, float metres, short[] lifts) {
        int column = Math.min(cells - 1, (int) x);
        int row = Math.min(cells - 1, (int) y);
        int upper = row * side + column;
        int lower = upper + side;
        double ground = between(posts[upper], posts[upper + 1], posts[lower], posts[lower + 1], x - column, y - row);
        if (Double.isNaN(ground)) {
            // A later file may bring the missing posts, when this pixel is no longer at hand.
            ground = highest(highest(posts[upper], posts[upper + 1]), highest(posts[lower], posts[lower + 1]));
        }
        if (metres > ground) {
            short quarters = (short) Math.min(Short.MAX_VALUE, Math.rint(QUARTERS * (metres - ground)));
            for (int corner = 0; corner < 4; corner++) {
                int post = (corner < 2 ? upper : lower) + corner % 2;
                lifts[post] = (short) Math.max(lifts[post], quarters);
            }
        }
    }

    private byte[] bytes(short[] lifts) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * posts.length);
        ShortBuffer heights = bytes.asShortBuffer();
        for (int post = 0; post < posts.length; post++) {
            double metres = posts[post] + lifts[post] / QUARTERS;
            heights.put(HeightTile.isLand(metres) ? (short) Math.round(metres) : Short.MIN_VALUE);
        }
        return bytes.array();
    }

    private static double between(
            double northWest, double northEast, double southWest, double southEast, double east, double south) {
        double north = northWest + east * (northEast - northWest);
        return north + south * (southWest + east * (southEast - southWest) - north);
    }

    private static float highest(float a, float b) {
        return Float.isNaN(a) || b > a ? b : a;
    }

    private static double snapped(double value) {
        return Math.abs(value - Math.rint(value)) < SNAP ? Math.rint(value) : value;
    }

    private int clamped(double post) {
        return (int) Math.max(0, Math.min(cells, post));
    }
}
