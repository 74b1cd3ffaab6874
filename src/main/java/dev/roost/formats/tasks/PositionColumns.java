package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import dev.roost.formats.gis.Wkt;
import dev.roost.formats.tasks.Heading.Axis;
import dev.roost.formats.tasks.Heading.Part;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a table keeps its positions: in two columns, or both parts in one. */
final class PositionColumns {
    private static final Pattern WKT_POINT =
            Pattern.compile("(?i)point\\s*[zm]{0,2}[\\s(]+(\\S+)\\s+([^\\s),]+)[^),]*\\)+$");
    private static final Pattern METRES = Pattern.compile("[-+]?(\\d{4}|\\d{1,3}[ ,.']\\d{3}[ ,.']).*");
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
    private static final String[] GRID_NAMES = {
        "mgrs", "usng", "utm", "utmref", "ngr", "osgr", "osgb", "bng", "grid", "gridref", "gridreference", "igr"
    };
    private static final int MOST_COLUMNS_AN_AXIS = 4;
    private static final Style ROUGH = new Style(NumberText.UNGROUPED, "E", false);

    /** How a file writes its coordinates. {@code letterO} is "E", "W", or "O" where nothing tells which it means. */
    record Style(NumberText numbers, String letterO, boolean swap) {}

    private final CoordinateColumn across;
    private final CoordinateColumn up;
    private final Heading acrossHeading;
    private final Heading upHeading;
    private final Notation notation;
    private final boolean isReference;
    private final boolean isOnePair;

    private PositionColumns(CoordinateColumn across, CoordinateColumn up, Sample table, boolean isOnePair) {
        this.across = across;
        this.up = up;
        this.isOnePair = isOnePair;
        acrossHeading = table.heading(x());
        upHeading = table.heading(y());
        notation = up.minutes() == CoordinateColumn.NONE ? Notation.of(y(), table) : Notation.PLAIN;
        List<String> texts = table.rows().stream()
                .map(this::reference)
                .filter(text -> !text.isBlank())
                .toList();
        boolean mayBeIrish = x() == y() && upHeading.has(GRID_NAMES);
        long references = texts.stream()
                .filter(text -> Grids.isReference(text, mayBeIrish))
                .count();
        isReference = references > 0 && 2 * references >= texts.size();
    }

    static PositionColumns of(int x, int y, Sample table) {
        return x == y
                ? new PositionColumns(CoordinateColumn.alone(x), CoordinateColumn.alone(y), table, true)
                : new PositionColumns(column(x, Axis.LONGITUDE, table), column(y, Axis.LATITUDE, table), table, true);
    }

    /** Only degrees have parts. */
    private static CoordinateColumn column(int first, Axis axis, Sample table) {
        return table.mostly(first, METRES) && !table.heading(first).names(axis)
                ? CoordinateColumn.alone(first)
                : CoordinateColumn.at(first, axis, table);
    }

    /** Every way to take positions from columns with these headings, the likeliest first. */
    static List<PositionColumns> choices(Sample table) {
        List<PositionColumns> choices = new ArrayList<>(pairs(Axis.LONGITUDE, Axis.LATITUDE, table));
        choices.addAll(pairs(Axis.EASTING, Axis.NORTHING, table));
        IntStream.range(0, table.headings().size())
                .filter(column -> table.heading(column).has(SHARED_NAMES)
                        || table.heading(column).has(GRID_NAMES))
                .mapToObj(column -> of(column, column, table))
                .filter(choice -> choice.isReference || choice.upHeading.has(SHARED_NAMES))
                .forEach(choices::add);
        return choices;
    }

    private static List<PositionColumns> pairs(Axis across, Axis up, Sample table) {
        List<CoordinateColumn> xs = naming(across, Axis.LONGITUDE, table);
        List<CoordinateColumn> ys = xs.isEmpty() ? List.of() : naming(up, Axis.LATITUDE, table);
        List<PositionColumns> pairs = new ArrayList<>();
        for (CoordinateColumn x : xs) {
            for (CoordinateColumn y : ys) {
                Heading ofX = table.heading(x.first());
                Heading ofY = table.heading(y.first());
                if (x.first() == y.first()) {
                    pairs.add(of(x.first(), x.first(), table));
                } else if (!ofX.names(up) && !ofY.names(across)) {
                    boolean isOnePair = ofX.isAboutSameAs(ofY) && rank(x, xs, table) == rank(y, ys, table);
                    pairs.add(new PositionColumns(x, y, table, isOnePair));
                }
            }
        }
        // One thing's latitude does not go with another's longitude.
        pairs.sort(Comparator.comparing(pair -> !pair.isOnePair));
        return pairs;
    }

    /** Tells "lat 1" from "lat 2". */
    private static long rank(CoordinateColumn column, List<CoordinateColumn> all, Sample table) {
        return all.stream()
                .filter(other -> other.first() < column.first()
                        && table.heading(other.first()).isAboutSameAs(table.heading(column.first())))
                .count();
    }

    /** "Longitud" is likelier a longitude than "Longitud del vano" is. Minutes are never a whole coordinate. */
    private static List<CoordinateColumn> naming(Axis axis, Axis inDegrees, Sample table) {
        List<CoordinateColumn> named = IntStream.range(0, table.headings().size())
                .filter(column -> table.heading(column).names(axis))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(column -> isFraction(table.heading(column)))
                        .thenComparing(column -> table.heading(column).words().size()))
                .limit(3L * MOST_COLUMNS_AN_AXIS)
                .map(column -> column(column, inDegrees, table))
                .toList();
        List<CoordinateColumn> whole = new ArrayList<>();
        for (CoordinateColumn column : named) {
            if (named.stream().noneMatch(other -> other.side() == column.first())
                    && whole.stream().noneMatch(earlier -> earlier.holds(column.first()))) {
                whole.add(column);
            }
        }
        return whole.subList(0, Math.min(whole.size(), MOST_COLUMNS_AN_AXIS));
    }

    private static boolean isFraction(Heading heading) {
        return (heading.gives(Part.MINUTES) || heading.gives(Part.SECONDS))
                && (heading.names(Axis.LATITUDE) || heading.names(Axis.LONGITUDE));
    }

    /** Whether the two headings are about the same thing. */
    boolean isOnePair() {
        return isOnePair;
    }

    /** Whether the cells are grid references, which name their own system. */
    boolean isReference() {
        return isReference;
    }

    Notation notation() {
        return notation;
    }

    boolean hasSide(Axis axis) {
        return (axis == Axis.LATITUDE ? up : across).side() != CoordinateColumn.NONE;
    }

    /** A UTM reference may be split, with its zone before the easting. */
    String reference(Row row) {
        return x() == y() ? row.cell(x()) : row.cell(x()) + " " + row.cell(y());
    }

    /** Without what only the whole table can tell, for comparing choices. */
    Optional<Position> roughly(Row row) {
        try {
            return shapes(row, ROUGH).stream()
                    .flatMap(shape -> shape.positions().stream())
                    .findFirst();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** The row's point in the file's own system, or whatever else its well-known text gives. */
    List<Shape> shapes(Row row, Style style) {
        return hasShapes(row) ? Wkt.shapes(row.cell(x())) : List.of(new Shape.Point(read(row, style)));
    }

    boolean hasShapes(Row row) {
        return x() == y() && Wkt.isMoreThanAPoint(row.cell(x()));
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
        String letters = rows.stream().map(across::written).collect(Collectors.joining());
        if (acrossHeading.has("longitud", "longitudine") || letters.contains("E") != letters.contains("W")) {
            return letters.contains("W") && !acrossHeading.has("longitud", "longitudine") ? "E" : "W";
        }
        return "O";
    }

    private Position read(Row row, Style style) {
        List<String> parts = x() == y() ? parts(row.cell(x())) : List.of(across.text(row), up.text(row));
        boolean isNotated = parts.stream().allMatch(notation::appliesTo);
        boolean degrees = !isNotated && (namedAsDegrees() || assumesOrder());
        double east =
                CoordinateText.eastward(parts.get(style.swap() ? 1 : 0), style.letterO(), degrees, style.numbers());
        double north = CoordinateText.northward(parts.get(style.swap() ? 0 : 1), degrees, style.numbers());
        if (isNotated) {
            east = notation.plain(east);
            north = notation.plain(north);
        }
        east = (style.swap() ? up : across).signed(east, row);
        north = (style.swap() ? across : up).signed(north, row);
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
