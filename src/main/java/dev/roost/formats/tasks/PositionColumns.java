package dev.roost.formats.tasks;

import dev.roost.formats.tasks.Heading.Axis;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table keeps its positions: in two columns, or both parts in one.
 *
 * @param namedAsDegrees whether the headings say latitude and longitude, rather than x and y
 * @param latitudeFirst the order of the parts in a shared column
 */
record PositionColumns(int x, int y, boolean namedAsDegrees, boolean latitudeFirst, List<Heading> headings) {
    private static final Pattern WKT_POINT =
            Pattern.compile("(?i)point\\s*[zm]{0,2}\\s*\\(\\s*(\\S+)\\s+([^\\s)]+)[^)]*\\)");
    private static final List<String> PART_SEPARATORS =
            List.of("\\s*[;/]\\s*", ",\\s+", ",", "(?<=[NSEW])\\s+", "\\s+");
    private static final int MOST_COLUMNS_AN_AXIS = 4;

    /** Every way to take positions from columns with these headings, the likeliest first. */
    static List<PositionColumns> choices(Row header) {
        List<Heading> headings = header.cells().stream().map(Heading::of).toList();
        List<PositionColumns> choices = new ArrayList<>();
        for (boolean degrees : new boolean[] {true, false}) {
            Axis across = degrees ? Axis.LONGITUDE : Axis.EASTING;
            Axis up = degrees ? Axis.LATITUDE : Axis.NORTHING;
            for (int x : naming(across, headings)) {
                for (int y : naming(up, headings)) {
                    boolean latitudeFirst =
                            headings.get(x).indexOf(up) < headings.get(x).indexOf(across);
                    boolean eitherNamesBoth =
                            headings.get(x).indexOf(up) >= 0 || headings.get(y).indexOf(across) >= 0;
                    if (x == y || !eitherNamesBoth) {
                        choices.add(new PositionColumns(x, y, degrees, latitudeFirst, headings));
                    }
                }
            }
        }
        IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).has("wkt", "geom", "geometry"))
                .forEach(column -> choices.add(new PositionColumns(column, column, false, false, headings)));
        return choices;
    }

    /** "Longitud" is likelier a longitude than "Longitud del vano" is. */
    private static List<Integer> naming(Axis axis, List<Heading> headings) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).indexOf(axis) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(
                        column -> headings.get(column).words().size()))
                .limit(MOST_COLUMNS_AN_AXIS)
                .toList();
    }

    boolean holds(int column) {
        return column == x || column == y;
    }

    /** The row's position in the file's own system. */
    Position read(Row row, NumberText numbers) {
        List<String> parts = x == y ? parts(row.cell(x)) : List.of(row.cell(x), row.cell(y));
        double east = CoordinateText.eastward(parts.get(0), numbers);
        double north = CoordinateText.northward(parts.get(1), numbers);
        // A heading such as "Longitude (°W)" carries the sign for its whole column.
        boolean countsWest =
                headings.get(x).has("w", "west") && !headings.get(x).has("e", "east");
        boolean countsSouth =
                headings.get(y).has("s", "south") && !headings.get(y).has("n", "north", "m");
        return new Position(
                countsWest && namedAsDegrees ? -Math.abs(east) : east,
                countsSouth && namedAsDegrees ? -Math.abs(north) : north);
    }

    private List<String> parts(String cell) {
        Matcher point = WKT_POINT.matcher(cell);
        if (point.find()) {
            return List.of(point.group(1), point.group(2));
        }
        String bare = cell.replaceAll("[()\\[\\]]", "").strip();
        for (String separator : PART_SEPARATORS) {
            String[] parts = bare.split(separator, -1);
            if (parts.length == 2) {
                return latitudeFirst ? List.of(parts[1], parts[0]) : List.of(parts);
            }
        }
        throw new BadInputException(
                cell.isEmpty() ? "no coordinates" : NumberText.quote(cell) + " is not one position");
    }
}
