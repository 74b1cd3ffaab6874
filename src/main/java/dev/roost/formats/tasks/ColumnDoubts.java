package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.formats.tasks.Heading.Axis;
import dev.roost.formats.tasks.Heading.Part;
import dev.roost.model.Position;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions a table's reading where a heading, or a column that was not used, suggests another. */
final class ColumnDoubts {
    /** These lie from tens to hundreds of metres off WGS84. */
    private static final Pattern OLD_DATUM =
            Pattern.compile("(?i).*(?<![a-z])(NAD[ _-]?(19)?27|ED[ _-]?(19)?50|OSGB|P?SAD[ _-]?[56][69]"
                    + "|AGD[ _-]?(66|84)|NZGD[ _-]?49|DHDN|NTF|Pulkovo|Tokyo|GCJ|BD[ _-]?09).*");

    private static final double APART_DEGREES = 0.003;
    private static final double APART_METRES = 300;

    private final Sample table;
    private final List<String> names;
    private final PositionColumns chosen;
    private final List<Position> read;
    private final Remarks remarks;

    ColumnDoubts(Sample table, List<String> names, PositionColumns chosen, Remarks remarks) {
        this.table = table;
        this.names = names;
        this.chosen = chosen;
        this.remarks = remarks;
        this.read = table.rows().stream()
                .flatMap(row -> chosen.roughly(row).stream())
                .toList();
    }

    /** Not a second form of the same place, as in degrees beside metres, or decimals beside minutes and seconds. */
    void ofOtherPairs() {
        PositionColumns.choices(table).stream()
                .filter(other -> other.isOnePair() && !chosen.holds(other.x()) && !chosen.holds(other.y()))
                .filter(other -> other.namedAsDegrees() == chosen.namedAsDegrees())
                .filter(other -> 2
                                * table.rows().stream()
                                        .filter(row -> liesElsewhere(other, row))
                                        .count()
                        > read.size())
                .findFirst()
                .ifPresent(other -> remarks.doubt("there are two pairs of coordinates: " + quoted(chosen)
                        + " were read, and not " + quoted(other)
                        + "; choose the columns if that is wrong (on the command line, with --x and --y)"));
    }

    private boolean liesElsewhere(PositionColumns other, Row row) {
        Position here = chosen.roughly(row).orElse(null);
        Position there = other.roughly(row).orElse(null);
        if (here == null || there == null || Header.score(there, other) < 2) {
            return false;
        }
        boolean inDegrees = SourceCrs.looksLikeDegrees(here);
        return inDegrees == SourceCrs.looksLikeDegrees(there)
                && Math.hypot(here.x() - there.x(), here.y() - there.y()) > (inDegrees ? APART_DEGREES : APART_METRES);
    }

    void ofUnusedColumns(@Nullable SourceCrs given, boolean hasOwnSystem) {
        boolean inDegrees = read.stream().allMatch(SourceCrs::looksLikeDegrees);
        IntStream.range(0, names.size())
                .filter(column -> !read.isEmpty() && !chosen.holds(column))
                .forEach(column -> {
                    String part = inDegrees ? partOfDegrees(column) : hasOwnSystem ? "" : partOfGrid(column, given);
                    if (!part.isEmpty()) {
                        remarks.doubt("the column " + NumberText.quote(names.get(column)) + " looks like " + part
                                + ", but was not used; check the tasks on a map");
                    }
                });
    }

    private String partOfDegrees(int column) {
        Heading heading = table.heading(column);
        boolean isOfAxis = heading.names(Axis.LATITUDE) || heading.names(Axis.LONGITUDE);
        for (Part part : List.of(Part.MINUTES, Part.SECONDS)) {
            int stepsADegree = part == Part.MINUTES ? 1 : 60;
            if (heading.gives(part)
                    && table.mostly(column, CoordinateColumn.SIXTIETHS)
                    && (areMultiples(read.stream().map(Position::x), stepsADegree)
                            || areMultiples(read.stream().map(Position::y), stepsADegree))) {
                return "a coordinate's " + (part == Part.MINUTES ? "minutes" : "seconds");
            }
        }
        for (Axis axis : List.of(Axis.LATITUDE, Axis.LONGITUDE)) {
            if (!chosen.hasSide(axis)
                    && read.stream().allMatch(at -> (axis == Axis.LATITUDE ? at.y() : at.x()) >= 0)
                    && table.any(column, CoordinateColumn.NEGATIVE_SIDE)
                    && CoordinateColumn.hasLetters(column, axis, table)
                    && (isOfAxis
                            || heading.namesSidesOf(axis)
                            || hasLettersBeside(column, CoordinateColumn.other(axis)))) {
                return "a hemisphere";
            }
        }
        return "";
    }

    /** One column of compass letters may be anything; one for each axis is hardly chance. */
    private boolean hasLettersBeside(int column, Axis axis) {
        return IntStream.range(Math.max(0, column - 8), Math.min(names.size(), column + 9))
                .anyMatch(other -> CoordinateColumn.hasLetters(other, axis, table));
    }

    private String partOfGrid(int column, @Nullable SourceCrs given) {
        Heading heading = table.heading(column);
        boolean inUtm = given != null && given.utmZone() != 0;
        if (SystemColumn.looksLikeZones(column, table) && (inUtm || SystemColumn.namesUtm(heading))) {
            return "a UTM zone";
        }
        if (heading.has("epsg", "srid", "crs", "srs", "projection", "projektion", "proyeccion")
                && table.values(column).distinct().count() > 1) {
            return "a coordinate system for each row";
        }
        boolean isInOneSquare = read.stream().allMatch(at -> at.x() < 100_000 && at.y() < 100_000);
        return isInOneSquare && table.mostly(column, Pattern.compile("[HNOST][A-Z]")) ? "a grid square's letters" : "";
    }

    void ofUnitsAndDatum(@Nullable SourceCrs given) {
        Heading heading = table.heading(chosen.y());
        if (heading.has("rad", "radians", "gon", "gons")
                || (heading.has("ft", "feet", "usft") && given != null && given.isInMetres())) {
            remarks.doubt("the heading " + NumberText.quote(names.get(chosen.y()))
                    + " names another unit than the coordinate system's, in which it was read");
        }
        Stream<String> datums = IntStream.range(0, names.size())
                .filter(column -> table.heading(column).has("datum", "datums", "crs", "srs"))
                .boxed()
                .flatMap(table::values);
        if (given == null && !chosen.isReference()) {
            Stream.concat(Stream.of(names.get(chosen.y())), datums)
                    .filter(text ->
                            text.length() < 100 && OLD_DATUM.matcher(text).matches())
                    .findFirst()
                    .ifPresent(datum -> remarks.doubt(NumberText.quote(datum)
                            + " names another datum than WGS84, so the tasks may be hundreds of metres out;"
                            + " name the coordinate system (on the command line, with --crs)"));
        }
    }

    private static boolean areMultiples(Stream<Double> values, int stepsADegree) {
        return values.allMatch(value -> PositionDoubts.isMultiple(value, stepsADegree));
    }

    private String quoted(PositionColumns pair) {
        return NumberText.quote(names.get(pair.y()))
                + (pair.x() == pair.y() ? "" : " and " + NumberText.quote(names.get(pair.x())));
    }
}
