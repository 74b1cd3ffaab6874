package dev.roost.formats.gis;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file is that Roost does not read, and how to convert it. */
public final class OtherFormats {
    private static final int START_BYTES = 2000;
    private static final String OGR = "convert it with QGIS, or with: ogr2ogr out.gpkg FILE";
    private static final String CAD = "convert it with QGIS, or with: ogr2ogr -a_srs EPSG:N out.gpkg FILE.dxf";
    private static final String SAVE = "save it as XLSX or CSV";
    private static final String UNPACK = "unpack it first, or zip its files";
    private static final String XML = "[^<\\w]{0,9}(<[?!][^>]*>\\s*){0,9}<(\\w+:)?";

    /** Known by how its content starts, or by how the name of one of its files ends. */
    private record Format(String what, String advice, Pattern start, Pattern name) {
        Format(String what, String advice, String start, String endings) {
            this(
                    what,
                    advice,
                    Pattern.compile(start.isEmpty() ? "(?!)" : start, Pattern.DOTALL),
                    Pattern.compile("(?is).*\\.(" + (endings.isEmpty() ? "(?!)" : endings) + ")"));
        }

        String described() {
            return what + ", which is not read; " + advice;
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("an Esri file geodatabase", OGR, "", "gdbtable"),
            new Format(
                    "an Access database", "export its table as XLSX or CSV", ".{4}Standard (Jet|ACE) DB", "mdb|accdb"),
            new Format("a DXF drawing", CAD, "\\s*(999\\s+[^\\n]*\\s+)?0\\s+SECTION\\s|AutoCAD Binary DXF", "dxf"),
            new Format("a DWG drawing", "save it as DXF, then " + CAD, "AC10\\d\\d\\x00", "dwg"),
            new Format("a MapInfo file", OGR, "(?i)!table\\s|version \\d+\\s+charset", "tab|mif"),
            new Format("FlatGeobuf", OGR, "fgb\\x03", "fgb"),
            new Format("Parquet", OGR, "PAR1\\x15", "(geo)?parquet"),
            new Format(
                    "GML", OGR, XML + "FeatureCollection|" + XML + "(?!kml|gpx|Document)[^>]*opengis.net/gml", "gml"),
            new Format("TopoJSON", OGR, "\\s*\\{\\s*\"type\"\\s*:\\s*\"Topology\"", "topojson"),
            new Format(
                    "OpenStreetMap data",
                    "add it as a region and take its assets from the map, or " + OGR,
                    ".{6}OSMHeader|" + XML + "osm\\b|\\s*\\{[^\\[]*\"generator\"\\s*:\\s*\"Overpass",
                    "osm|pbf"),
            new Format("a point cloud", "mark the places in a GIS, and export them as GeoPackage", "LASF", "la[sz]"),
            new Format("a Garmin file", "convert it to GPX with BaseCamp or GPSBabel", "MsRcf|.{8}\\.FIT", "gdb|fit"),
            new Format(
                    "a dBASE table",
                    "zip it with its .shp and .prj, or " + SAVE,
                    "\\x03.[\\x01-\\x0C][\\x01-\\x1F].{8}\\x00\\x00",
                    "dbf"),
            new Format("a binary Excel workbook", SAVE, "", "xlsb|(?<=xl/workbook\\.)bin"),
            new Format("a Numbers spreadsheet", SAVE, "", "numbers|iwa"),
            new Format("a spreadsheet saved as XML", SAVE, XML + "(Workbook|(?<=office:)document)\\s", "fods"),
            new Format("a QGIS project", "export its layer as GeoPackage", XML + "qgis\\b", "qg[sz]"),
            new Format(
                    "a web page",
                    "download the file itself, or open its table in a spreadsheet and " + SAVE,
                    "(?i)[^<\\w]{0,9}<!doctype html|" + XML + "(html|table)\\b",
                    ""),
            new Format("a Word document", "copy its table into a spreadsheet", "", "docx?|(?<=word/document\\.)xml"),
            new Format("a PDF", "copy its table into a spreadsheet", "%PDF-", ""),
            new Format("a TIFF image", "if it holds heights, add it as terrain", "II[*+]\\x00|MM\\x00[*+]", ""),
            new Format("a picture", "list the places in a spreadsheet", "\\xFF\\xD8\\xFF|\\x89PNG", ""),
            new Format("a gzip file", UNPACK, "\\x1F\\x8B", "gz|tgz"),
            new Format("a 7z, RAR or tar archive", UNPACK, "7z\\xBC\\xAF|Rar!\\x1A|.{257}ustar", "7z|rar|tar"));

    private OtherFormats() {}

    /** As in "a DXF drawing, which is not read; convert it with …". */
    public static Optional<String> ofContent(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, START_BYTES), StandardCharsets.ISO_8859_1);
        return FORMATS.stream()
                .filter(format -> format.start.matcher(start).lookingAt())
                .findFirst()
                .map(Format::described);
    }

    /** The same for a file in a zip, if its name says that it may hold places. */
    public static Optional<String> ofName(String path) {
        return FORMATS.stream()
                .filter(format -> format.name.matcher(path).matches())
                .findFirst()
                .map(Format::described);
    }
}
