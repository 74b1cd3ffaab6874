package dev.roost.formats.terrain;

import dev.roost.formats.gis.GeoKeys;
import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** A GeoTIFF of heights. Opening it reads only its tags. */
final class GeoTiff {
    private static final int KEYS = 34_735;
    private static final int KEY_DOUBLES = 34_736;
    private static final int KEY_TEXTS = 34_737;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;
    /** Tiles of a whole degree overlap their neighbours by a few pixels, which are not worth a tile of their own. */
    private static final double OVERLAP_DEGREES = 0.005;

    private static final int FEWEST_ROWS_A_BAND = 128;

    /** Consecutive rows of heights in metres, with NaN where there is none. */
    record Band(int top, List<float[]> rows) {
        int bottom() {
            return top + rows.size() - 1;
        }
    }

    final String name;
    final int width;
    final int height;
    final RasterPlace place;

    private final TiffPixels pixels;
    private final Envelope bounds;
    private final float noData;
    private final double scaleM;
    private final double offsetM;

    private GeoTiff(String name, TiffTags tags) {
        this.name = name;
        pixels = new TiffPixels(tags);
        width = pixels.width;
        height = pixels.height;
        GeoKeys keys = new GeoKeys(tags.numbers(KEYS), tags.numbers(KEY_DOUBLES), tags.text(KEY_TEXTS));
        place = new RasterPlace(tags, keys, width, height);
        bounds = place.bounds(-0.5, -0.5, width - 0.5, height - 0.5);
        noData = (float) number(tags.text(GDAL_NO_DATA), Double.NaN);
        String metadata = tags.text(GDAL_METADATA);
        double unitM =
                keys.heightUnitM().or(() -> unitM(item(metadata, "unittype"))).orElseGet(this::unstatedUnitM);
        scaleM = unitM * number(item(metadata, "scale"), 1);
        offsetM = unitM * number(item(metadata, "offset"), 0);
    }

    static GeoTiff open(String name, ByteBuffer content) {
        try {
            return new GeoTiff(name, new TiffTags(content));
        } catch (BadInputException e) {
            throw e.at(name);
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw TiffPixels.damaged().at(name);
        }
    }

    private static String item(String metadata, String role) {
        return Pattern.compile("role=\"" + role + "\">([^<]{1,40})<")
                .matcher(metadata)
                .results()
                .findFirst()
                .map(item -> item.group(1).strip())
                .orElse("");
    }

    private static double number(String text, double otherwise) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    private static Optional<Double> unitM(String unit) {
        if (unit.matches("(?i).*(ft|foot|feet).*")) {
            return Optional.of(0.3048);
        }
        if (unit.matches("(?i)(cm|centimet|dm|decimet).*")) {
            return Optional.of(unit.matches("(?i)c.*") ? 0.01 : 0.1);
        }
        return unit.matches("(?i)m|met(er|re)s?") ? Optional.of(1.0) : Optional.empty();
    }

    /** A survey that is mapped in feet may have its heights in either unit. */
    private double unstatedUnitM() {
        if (place.crs.isProjected() && !place.crs.isInMetres()) {
            throw new BadInputException("it is mapped in feet, and does not say whether its heights are too;"
                    + " say so with: gdal_edit.py -units ft FILE (or -units m)");
        }
        return 1;
    }

    /** The longer side of a pixel, in degrees. */
    double pixelDegrees() {
        return Math.max(bounds.getWidth() / width, bounds.getHeight() / height);
    }

    /** The shorter side. */
    double finestDegrees() {
        return Math.min(bounds.getWidth() / width, bounds.getHeight() / height);
    }

    /** The squares that it reaches into. */
    List<TileName> squares() {
        double margin = Math.min(bounds.getWidth(), bounds.getHeight()) > 0.9 ? OVERLAP_DEGREES : 1e-9;
        List<TileName> squares = new ArrayList<>();
        int west = (int) Math.floor(bounds.getMinX() + margin);
        for (int south = (int) Math.max(-90, Math.floor(bounds.getMinY() + margin));
                south < Math.min(90, bounds.getMaxY() - margin);
                south++) {
            for (int east = 0; west + east < bounds.getMaxX() - margin && east < 360; east++) {
                squares.add(new TileName(south, Math.floorMod(west + east + 180, 360) - 180));
            }
        }
        return squares;
    }

    /** Gives the bands that reach into an area, in order. Each starts with the last row of the one before. */
    void forEachBand(Envelope degrees, Consumer<Band> reader) {
        int rowsABand = pixels.blockHeight * ((FEWEST_ROWS_A_BAND - 1) / pixels.blockHeight + 1);
        List<float[]> rows = new ArrayList<>();
        for (int top = 0; top < height; top += rowsABand) {
            int end = Math.min(height, top + rowsABand);
            boolean isWanted = place.bounds(-1, top - 2.0, width, end + 1.0).intersects(degrees);
            rows = new ArrayList<>(
                    isWanted && !rows.isEmpty() ? rows.subList(rows.size() - 1, rows.size()) : List.of());
            int first = top - rows.size();
            for (int block = top; isWanted && block < end; block += pixels.blockHeight) {
                rows.addAll(Arrays.asList(metres(block)));
            }
            if (isWanted) {
                reader.accept(new Band(first, rows));
            }
        }
    }

    private float[][] metres(int top) {
        try {
            float[][] rows = pixels.rowsFrom(top);
            for (float[] row : rows) {
                for (int x = 0; x < row.length; x++) {
                    double metres = row[x] * scaleM + offsetM;
                    row[x] = row[x] != noData && HeightTile.isLand(metres) ? (float) metres : Float.NaN;
                }
            }
            return rows;
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw TiffPixels.damaged();
        }
    }
}
