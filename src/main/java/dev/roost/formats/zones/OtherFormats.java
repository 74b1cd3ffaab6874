package dev.roost.formats.zones;

import dev.roost.formats.gis.Shapefile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the formats in which zones are published but not read, each with the way to convert it. */
final class OtherFormats {
    private static final int HEAD_BYTES = 2000;
    private static final String OGR = "convert it in QGIS, or with: ogr2ogr -t_srs EPSG:4326 zones.geojson FILE";

    private record Format(String what, String advice, Pattern name, Pattern start) {
        Format(String what, String endings, String start, String advice) {
            this(what, advice, Pattern.compile("(?is).*\\.(" + endings + ")"), Pattern.compile("(?s)" + start));
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "AIXM",
                    "aixm|ofmx",
                    "[^<]*<.*(AIXM|aixm\\.aero|OFMX)",
                    "ask its publisher for ED-269, ED-318, KML or OpenAIR, or convert its airspaces to GeoJSON"),
            new Format("GML", "gml", "[^<]*<(?!.*<kml).*opengis\\.net/(gml|wfs)", OGR),
            new Format("GPX", "gpx", "[^<]*<.*<gpx|[^<]*<gpx", OGR),
            new Format(
                    "a web page", "html?", "(?i)[^<]{0,9}<(!doctype html|html)", "download the data that it links to"),
            new Format("TopoJSON", "topojson", "[^{]*\\{.*\"Topology\"", OGR),
            new Format("FlatGeobuf", "fgb", "fgb", OGR),
            new Format("GeoParquet", "parquet", "PAR1", OGR),
            new Format("a File Geodatabase", "gdbtable", "(?!)", OGR),
            new Format("a MapInfo file", "tab|mif", "(?i)!table|version \\d+\\s+charset", OGR),
            new Format("a CAD drawing", "dxf|dwg", "\\s*0\\s+SECTION|AC10\\d\\d", "save it as DXF, then " + OGR),
            new Format("a PDF", "pdf", "%PDF", "ask its publisher for the data, or draw the zones on the map"),
            new Format("an archive other than zip", "gz|7z|rar|tar", "\\x1F\\x8B|7z\\xBC|Rar!", "unpack it first"),
            new Format("a SeeYou or SUA airspace file", "cub|sua", ".*\nTITLE=.*\nPOINT=", "get it as OpenAIR"),
            new Format("a spreadsheet", "xlsx?|ods|xlsx/.*|rels", "\\xD0\\xCF", "save it as CSV, then " + table()),
            new Format("a table", "csv|tsv", "(?i)(?=[^\n]*[,;\t])[^\n{<]*\\b(lat|lon|wkt|x\\b)", table()));

    private OtherFormats() {}

    private static String table() {
        return "convert it, with its radius column, by: ogr2ogr -oo X_POSSIBLE_NAMES=lon* -oo Y_POSSIBLE_NAMES=lat* zones.geojson FILE.csv";
    }

    static Optional<String> of(byte[] content) {
        if (Shapefile.isShp(content)) {
            return Optional.of("this is one part of a Shapefile; zip the .shp together with its .dbf and .prj");
        }
        String head = new String(content, 0, Math.min(HEAD_BYTES, content.length), StandardCharsets.ISO_8859_1);
        return FORMATS.stream()
                .filter(format ->
                        !head.contains("<kml") && format.start().matcher(head).lookingAt())
                .findFirst()
                .map(format -> "this is " + format.what() + ", which is not read for zones; " + format.advice());
    }

    static Optional<String> named(String name) {
        return FORMATS.stream()
                .filter(format -> format.name().matcher(name).matches())
                .findFirst()
                .map(format -> format.what() + "; " + format.advice());
    }
}
