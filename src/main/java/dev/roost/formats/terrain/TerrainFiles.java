package dev.roost.formats.terrain;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a file of terrain holds: .hgt tiles, whose places are known only from their names, and GeoTIFFs. */
record TerrainFiles(Map<TileName, byte[]> tiles, List<GeoTiff> rasters) {
    /** The masks, error estimates and previews that come with Copernicus, ASTER and ALOS tiles. */
    private static final Pattern NOT_HEIGHTS =
            Pattern.compile("(?is).*(_(num|msk|stk|hem|edm|flm|wbm|acm|src)\\.tiff?|(^|/)preview/[^/]*)");

    private static final String CONVERT =
            ", which is not read; convert it with: gdal_translate -a_srs EPSG:N FILE out.tif";
    private static final Pattern TEXT_GRID =
            Pattern.compile("(?i)\\W*ncols\\s|(\\s*-?\\d[\\d.]*[ ,;\\t]+){2}-?\\d[\\d.]*\\s");
    private static final int START_BYTES = 200;

    static boolean isRasterName(String name) {
        return name.matches("(?is).*\\.tiff?") && !NOT_HEIGHTS.matcher(name).matches();
    }

    static TerrainFiles of(String fileName, byte[] content) {
        TerrainFiles held = new TerrainFiles(new LinkedHashMap<>(), new ArrayList<>());
        if (TiffTags.isTiff(ByteBuffer.wrap(content))) {
            held.rasters.add(GeoTiff.open(fileName, ByteBuffer.wrap(content)));
            return held;
        }
        try {
            if (Archive.isZip(content)) {
                held.addZipped(content);
            } else {
                held.addTile(fileName, content);
            }
            return held;
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }

    private void addZipped(byte[] content) {
        ReadingBudget budget = new ReadingBudget();
        Archive archive = Archive.of(content, budget);
        for (String name : archive.endingIn(".hgt")) {
            byte[] tile = archive.bytes(name);
            budget.spend(tile.length);
            addTile(name, tile);
        }
        // Beside .hgt tiles, a TIFF is a picture of them.
        for (String name : tiles.isEmpty() ? archive.endingIn(".tif", ".tiff") : List.<String>of()) {
            if (isRasterName(name)) {
                byte[] raster = archive.bytes(name);
                budget.spend(raster.length);
                rasters.add(GeoTiff.open(name, ByteBuffer.wrap(raster)));
            }
        }
        if (tiles.isEmpty() && rasters.isEmpty()) {
            throw new BadInputException("this zip holds no .hgt tile and no GeoTIFF"
                    + archive.endingIn("").stream()
                            .flatMap(name -> otherRaster(name, "").map(kind -> "; " + name + " is " + kind).stream())
                            .findFirst()
                            .orElse(""));
        }
    }

    private void addTile(String fileName, byte[] content) {
        try {
            TileName name = TileName.in(fileName)
                    .orElseThrow(
                            () -> new BadInputException(
                                    "this is no GeoTIFF, and a tile must be named for its south-west corner, as in N42E001.hgt"));
            tiles.put(new HeightTile(name, content).name(), content);
        } catch (BadInputException e) {
            String start = new String(content, 0, Math.min(content.length, START_BYTES), StandardCharsets.ISO_8859_1);
            throw otherRaster(fileName, start)
                    .map(kind -> new BadInputException("this is " + kind, e))
                    .orElse(e);
        }
    }

    private static Optional<String> otherRaster(String name, String start) {
        if (TEXT_GRID.matcher(start).lookingAt() || name.matches("(?is).*\\.(asc|xyz)")) {
            return Optional.of("a grid of heights as text" + CONVERT);
        }
        if (start.startsWith("LASF") || name.matches("(?is).*\\.la[sz]")) {
            return Optional.of("a point cloud, which is not read; make a GeoTIFF of it with QGIS or PDAL");
        }
        if (start.startsWith("\u001F\u008B") || name.matches("(?is).*\\.(gz|tar|7z|rar)")) {
            return Optional.of("an archive other than a zip, which is not read; unpack it first");
        }
        return name.matches("(?is).*\\.(dt[012]|img|bil|flt|dem|adf|nc|jp2|gpkg|vrt|grd)")
                ? Optional.of("a raster in another format" + CONVERT)
                : Optional.empty();
    }
}
