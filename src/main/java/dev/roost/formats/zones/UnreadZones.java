package dev.roost.formats.zones;

import dev.roost.formats.gis.OtherFormats;
import dev.roost.formats.gis.Shapefile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Adds to {@link OtherFormats} those that only zones come in, or that only tasks are read from. */
final class UnreadZones {
    private static final int HEAD_BYTES = 2000;
    private static final String ASK = "ask its publisher for ED-269, ED-318, KML or OpenAIR";
    private static final String TABLE = "convert it, with its radius column, by: "
            + "ogr2ogr -oo X_POSSIBLE_NAMES=lon* -oo Y_POSSIBLE_NAMES=lat* zones.geojson FILE.csv";

    private record Format(String said, Pattern name, Pattern start) {
        Format(String what, String endings, String start, String advice) {
            this(
                    what + ", which is not read; " + advice,
                    Pattern.compile("(?is).*\\.(" + endings + ")"),
                    Pattern.compile("(?s)" + start));
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("AIXM", "aixm|ofmx", "[^<]*<.*(AIXM|aixm\\.aero|OFMX)", ASK),
            new Format("GPX", "gpx", "[^<]*(<.*)?<gpx", "convert it with: ogr2ogr zones.geojson FILE.gpx tracks"),
            new Format("a PDF", "pdf", "%PDF", ASK + ", or draw the zones on the map"),
            new Format("a SeeYou or SUA airspace file", "cub|sua", ".*\nTITLE=.*\nPOINT=", ASK),
            new Format("a spreadsheet", "xlsx?|ods|rels", "\\xD0\\xCF", "save it as CSV, then " + TABLE),
            new Format("a table", "csv|tsv", "(?i)(?=[^\n]*[,;\t])[^\n{<]*\\b(lat|lon|wkt|x\\b)", TABLE));

    private UnreadZones() {}

    static Optional<String> of(byte[] content) {
        if (Shapefile.isShp(content)) {
            return Optional.of("this is one part of a Shapefile; zip the .shp together with its .dbf and .prj");
        }
        String head = new String(content, 0, Math.min(HEAD_BYTES, content.length), StandardCharsets.ISO_8859_1);
        return FORMATS.stream()
                .filter(format ->
                        !head.contains("<kml") && format.start().matcher(head).lookingAt())
                .findFirst()
                .map(Format::said)
                .or(() -> OtherFormats.ofContent(content))
                .map(said -> "this is " + said);
    }

    static Optional<String> named(String name) {
        return FORMATS.stream()
                .filter(format -> format.name().matcher(name).matches())
                .findFirst()
                .map(Format::said)
                .or(() -> OtherFormats.ofName(name));
    }
}
