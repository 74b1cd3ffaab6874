package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column that gives each row's UTM zone or EPSG code, for eastings and northings.
 *
 * @param hemisphere the column of the zone's band or hemisphere, where that stands apart
 */
record SystemColumn(int column, boolean isZone, int hemisphere) {
    private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG[:\\s]*)?(\\d{4,5})(?:\\.0)?");
    private static final Pattern LETTERED = Pattern.compile(".*\\d\\s*\\p{L}+");
    private static final Pattern HEMISPHERE = Pattern.compile("(?i)[C-HJ-NP-X]|north|south|norte|nord|su[drl]");
    /** A country spans few zones, so numbers further than this from the given zone count something else. */
    private static final int FARTHEST_ZONE = 3;

    static Optional<SystemColumn> find(Sample table, List<Row> body, @Nullable SourceCrs given) {
        int hemisphere = IntStream.range(0, table.headings().size())
                .filter(column -> table.heading(column)
                                .has("hemisphere", "hemisferio", "hemi", "hem", "band", "banda", "letter", "ns")
                        || table.heading(column).is("n s"))
                .filter(column -> table.mostly(column, HEMISPHERE))
                .findFirst()
                .orElse(CoordinateColumn.NONE);
        for (int column = 0; column < table.headings().size(); column++) {
            if (givesCodes(column, table, body, given)) {
                return Optional.of(new SystemColumn(column, false, CoordinateColumn.NONE));
            }
            if (givesZones(column, table, hemisphere != CoordinateColumn.NONE, given)) {
                return Optional.of(new SystemColumn(column, true, hemisphere));
            }
        }
        return Optional.empty();
    }

    /** One code for all rows is the file's own system, which a person may overrule. */
    private static boolean givesCodes(int column, Sample table, List<Row> body, @Nullable SourceCrs given) {
        return table.heading(column).has("epsg", "srid", "crs", "wkid", "srs")
                && table.mostly(column, CODE)
                && table.values(column).noneMatch(code -> code.endsWith("4326"))
                && (given == null
                        || body.stream()
                                        .map(row -> row.cell(column))
                                        .filter(CODE.asMatchPredicate())
                                        .distinct()
                                        .count()
                                > 1);
    }

    static boolean looksLikeZones(int column, Sample table) {
        return (namesUtm(table.heading(column)) || table.heading(column).has("zone", "zona", "zon", "sone", "strefa"))
                && table.mostly(column, Grids.ZONE_CELL);
    }

    static boolean namesUtm(Heading heading) {
        return heading.has("utm", "utmzone", "huso", "fuso", "fuseau", "gzd");
    }

    private static boolean givesZones(int column, Sample table, boolean hasHemisphere, @Nullable SourceCrs given) {
        if (!looksLikeZones(column, table)) {
            return false;
        }
        if (given == null) {
            return hasHemisphere || table.mostly(column, LETTERED);
        }
        return given.utmZone() != 0
                && (namesUtm(table.heading(column))
                        || table.values(column)
                                .map(Grids.ZONE_CELL::matcher)
                                .filter(Matcher::matches)
                                .map(zone -> Integer.parseInt(zone.group(1)) - Math.abs(given.utmZone()))
                                .allMatch(apart -> Math.abs(apart) <= FARTHEST_ZONE));
    }

    Position toWgs84(Position at, Row row, Grids grids) {
        String cell = row.cell(column);
        if (isZone) {
            return grids.inZone(cell, hemisphere == CoordinateColumn.NONE ? "" : side(row.cell(hemisphere)), at);
        }
        Matcher code = CODE.matcher(cell);
        if (!code.matches()) {
            throw new BadInputException(NumberText.quote(cell) + " is not an EPSG code");
        }
        return grids.in("EPSG:" + code.group(1), at);
    }

    private static String side(String cell) {
        return HEMISPHERE.matcher(cell).matches() ? cell : "";
    }
}
