package dev.roost.formats;

import dev.roost.model.Maximum;
import dev.roost.roads.osm.OsmLimits;

/** How much the readers and writers of files take. */
public final class FileLimits {
    public static final Maximum UNZIPPED_MIB = new Maximum(256, "MiB in a zip, once unzipped", "split it");
    public static final Maximum ZIP_ENTRIES = new Maximum(10_000, "files in a zip", "zip only those needed");
    public static final Maximum ZIP_DEPTH = new Maximum(3, "zips inside one another", "unzip it first");
    public static final Maximum LAYERS = new Maximum(200, "sheets or map files in one file", "keep only those needed");
    public static final Maximum COLUMNS = new Maximum(1_000, "columns in a table", "keep only those needed");
    public static final Maximum JSON_DEPTH = new Maximum(64, "levels of nesting in JSON", "flatten it");
    public static final Maximum CRS_TEXT =
            new Maximum(10_000, "characters in a coordinate system's definition", "give its EPSG code instead");
    public static final Maximum RASTER_MEGAPIXELS = new Maximum(
            1_000, "million pixels in a GeoTIFF", "cut out the part that is needed, as with gdal_translate -projwin");
    public static final Maximum TERRAIN_SQUARES =
            new Maximum(36, "square degrees of GeoTIFF in one upload", RASTER_MEGAPIXELS.advice());
    public static final Maximum READING_PERCENT = new Maximum(
            50,
            "per cent of Java's heap for one file or export",
            "split it, leave out what is not needed, or give Roost more, as with ROOST_JAVA_OPTS=-Xmx4g");
    public static final Maximum FLIGHTS =
            new Maximum(2_000, "flights in a log, or in all of a mission's logs", "send only this mission's");
    public static final Maximum PROFILE_KM =
            new Maximum(5_000, "km of flight in one request for height profiles", "ask for one stop's");
    public static final Maximum PHOTOS =
            new Maximum(20_000, "photos in a mission", "remove some, or split the work into several missions");
    public static final Maximum PHOTO_HEAD_MIB =
            new Maximum(60, "MiB in a photo before the end of its tags", "save it as a JPEG");
    public static final Maximum PHOTO_MEGAPIXELS =
            new Maximum(150, "megapixels in a photo whose thumbnail Roost makes", "send a thumbnail");
    /** The same for every XML reader. */
    public static final Maximum XML_DEPTH = OsmLimits.XML_DEPTH;

    private FileLimits() {}
}
