package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.tasks.Heading.Axis;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a table keeps its positions: in two columns, or both parts in one. */
final class PositionColumns {
    private static final Pattern WKT_POINT =
            Pattern.compile("(?i)point\\s*[zm]{0,2}[\\s(]+(\\S+)\\s+([^\\s),]+)[^),]*\\)+$");
    private static final List<String> PART_SEPARATORS =
            List.of("\\s*[;/]\\s*", ",\\s+", ",", "(?<=[NSEW])\\s*(?=\\d)", "\\s+(?=[EW])", "\\s+");
    private static final String[] SHARED_NAMES = {
        "wkt",
        "geom",
        "geometry",
        "geometrie",
        "shape",
        "coordinates",
        "coordinate",
        "coords",
        "coord",
        "koordinaten",
        "coordonnees",
        "coordenadas",
        "coordinaten",
        "souradnice",
        "wspołrzedne",
        "координаты",
        "gps",
        "position",
        "location",
        "geo",
        "geopoint",
        "坐标",
        "经纬度"
    };
    private static final int MOST_COLUMNS_AN_AXIS = 4;

    /** How a file writes its coordinates. {@code letterO} is "E", "W", or "O" where nothing tells which it means. */
    record Style(NumberText numbers, String letterO, boolean swap) {}

    private final CoordinateColumn across;
    private final CoordinateColumn up;
    private final Heading acrossHeading;
    private final Heading upHeading;

    private PositionColumns(int x, int y, List<Heading> headings) {
        acrossHeading = headings.get(x);
        upHeading = headings.get(y);
        boolean mayContinue = x != y && namedAsDegrees();
        across = mayContinue ? CoordinateColumn.at(x, headings) : new CoordinateColumn(x, x);
        up = mayContinue ? CoordinateColumn.at(y, headings) : new CoordinateColumn(y, y);
    }

    static PositionColumns of(int x, int y, List<Heading> headings) {
        return new PositionColumns(x, y, headings);
    }

    /** Every way to take positions from columns with these headings, the likeliest first. */
    static List<PositionColumns> choices(Row header) {
        List<Heading> headings = header.cells().stream().map(Heading::of).toList();
        List<PositionColumns> choices = new ArrayList<>();
        for (boolean degrees : new boolean[] {true, false}) {
            Axis across = degrees ? Axis.LONGITUDE : Axis.EASTING;
            Axis up = degrees ? Axis.LATITUDE : Axis.NORTHING;
            for (int x : naming(across, headings)) {
                for (int y : naming(up, headings)) {
                    boolean eitherNamesBoth =
                            headings.get(x).indexOf(up) >= 0 || headings.get(y).indexOf(across) >= 0;
                    if (x == y || !eitherNamesBoth) {
                        choices.add(of(x, y, headings));
                    }
                }
            }
        }
        IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).has(SHARED_NAMES))
                .forEach(column -> choices.add(of(column, column, headings)));
        return choices;
    }

    /** "Longitud" is likelier a longitude than "Longitud del vano" is. */
    private static List<Integer> naming(Axis axis, List<Heading> headings) {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        headings.get(column).indexOf(axis) >= 0 && !CoordinateColumn.isFraction(column, headings))
                .boxed()
                .sorted(Comparator.comparingInt(
                        column -> headings.get(column).words().size()))
                .limit(MOST_COLUMNS_AN_AXIS)
                .toList();
    }

    int x() {
        return across.first();
    }

    int y() {
        return up.first();
    }

    boolean holds(int column) {
        return across.holds(column) || up.holds(column);
    }

    /** Whether the headings say latitude and longitude, rather than x and y. */
    boolean namedAsDegrees() {
        return acrossHeading.indexOf(Axis.LONGITUDE) >= 0 && upHeading.indexOf(Axis.LATITUDE) >= 0;
    }

    boolean namedBeyondDoubt() {
        return acrossHeading.has("lon", "lng", "long", "longitude") && upHeading.has("lat", "latitude");
    }

    /** One column whose heading names neither part. */
    boolean assumesOrder() {
        return x() == y()
                && !namedAsDegrees()
                && (upHeading.indexOf(Axis.EASTING) < 0 || upHeading.indexOf(Axis.NORTHING) < 0);
    }

    /** O is east (Ost, oost) or west (ouest, oeste, ovest): the heading's language or the column's other letter tells. */
    String meaningOfO(List<Row> rows) {
        if (acrossHeading.has("lange", "laenge", "langengrad", "laengengrad", "lengte", "lengtegraad")) {
            return "E";
        }
        String letters = rows.stream().map(across::text).collect(Collectors.joining());
        if (acrossHeading.has("longitud", "longitudine") || letters.contains("E") != letters.contains("W")) {
            return letters.contains("W") && !acrossHeading.has("longitud", "longitudine") ? "E" : "W";
        }
        return "O";
    }

    /** The row's position in the file's own system. */
    Position read(Row row, Style style) {
        List<String> parts = x() == y() ? parts(row.cell(x())) : List.of(across.text(row), up.text(row));
        boolean degrees = namedAsDegrees() || assumesOrder();
        double east =
                CoordinateText.eastward(parts.get(style.swap() ? 1 : 0), style.letterO(), degrees, style.numbers());
        double north = CoordinateText.northward(parts.get(style.swap() ? 0 : 1), degrees, style.numbers());
        // A heading such as "Longitude (°W)" carries the sign for its whole column.
        boolean countsWest = acrossHeading.has("w", "west", "oeste", "ouest") && !acrossHeading.has("e", "east");
        boolean countsSouth = upHeading.has("s", "south", "sur", "sul", "sud") && !upHeading.has("n", "north", "m");
        return new Position(
                countsWest && namedAsDegrees() ? -Math.abs(east) : east,
                countsSouth && namedAsDegrees() ? -Math.abs(north) : north);
    }

    private boolean isNorthFirst() {
        if (assumesOrder()) {
            return !upHeading.has("经纬度");
        }
        return namedAsDegrees()
                ? upHeading.indexOf(Axis.LATITUDE) < upHeading.indexOf(Axis.LONGITUDE)
                : upHeading.indexOf(Axis.NORTHING) < upHeading.indexOf(Axis.EASTING);
    }

    private List<String> parts(String cell) {
        if (cell.length() > Limit.LABEL.most()) {
            throw new BadInputException(NumberText.quote(cell) + " is not one position");
        }
        Matcher point = WKT_POINT.matcher(cell);
        if (point.find()) {
            return List.of(point.group(1), point.group(2));
        }
        String bare = cell.replaceAll("[()\\[\\]]", "").strip();
        // One number with a decimal comma is not a position.
        for (String separator : bare.matches("-?\\d+,\\d+") && assumesOrder() ? List.<String>of() : PART_SEPARATORS) {
            String[] parts = bare.split(separator, -1);
            if (parts.length == 2) {
                return isNorthFirst() ? List.of(parts[1], parts[0]) : List.of(parts);
            }
        }
        throw new BadInputException(
                cell.isEmpty() ? "no coordinates" : NumberText.quote(cell) + " is not one position");
    }
}
