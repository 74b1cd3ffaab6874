package dev.roost.formats.tasks;

import dev.roost.formats.tasks.Heading.Axis;
import dev.roost.formats.tasks.Heading.Part;
import dev.roost.model.BadInputException;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A coordinate's column, with those that hold its minutes, its seconds and its hemisphere; each {@link #NONE} if there
 * is none. A heading only suggests such a column, and its values must bear that out.
 *
 * @param needsSide whether a row that leaves out its hemisphere could lie in either
 * @param needsSeconds whether other rows have seconds
 */
record CoordinateColumn(int first, int minutes, int seconds, int side, boolean needsSide, boolean needsSeconds) {
    static final int NONE = -1;
    static final Pattern SIXTIETHS = Pattern.compile("-?0?([0-5]?\\d|60)([.,]\\d+)?\\s*['′’\"″”]{0,2}\\s*[NSEWO]?");
    static final Pattern NEGATIVE_SIDE = Pattern.compile("(?i)[SW]|south|west|s[uü][drl]|oeste|ouest|ovest|-1?");

    private static final Pattern WHOLE = Pattern.compile("[NSEWO]?\\s*[-+−]?\\d{1,3}([.,]0+)?\\s*[°º]?\\s*[NSEWO]?");
    private static final Pattern SIDE =
            Pattern.compile("(?i)[NEOL]|north|norte|nord|east|l?este?|oo?st|\\+|\\+?1|[北南东東西][纬緯经經]|" + NEGATIVE_SIDE);
    private static final Pattern NORTH_SOUTH = Pattern.compile("(?i)[NS]|north|south|norte|nord|s[uü][drl]");
    private static final Pattern LETTER = Pattern.compile("[NSEW]");
    private static final Pattern LETTERED = Pattern.compile("(?is)[NSEW].*|.*[NSEW]\\p{L}*");
    private static final int MOST_TRIED = 6;
    /** A part further off than this many columns is left for the doubts. */
    private static final int FARTHEST = 20;

    static CoordinateColumn alone(int column) {
        return new CoordinateColumn(column, NONE, NONE, NONE, false, false);
    }

    static CoordinateColumn at(int first, Axis axis, Sample table) {
        int minutes = table.mostly(first, WHOLE) ? fraction(first, first, Part.MINUTES, axis, table) : NONE;
        int seconds = minutes == NONE ? NONE : fraction(first, minutes, Part.SECONDS, axis, table);
        int side = side(first, Math.max(first, Math.max(minutes, seconds)), axis, table);
        return new CoordinateColumn(
                first,
                minutes,
                seconds,
                side,
                side != NONE && table.any(side, NEGATIVE_SIDE),
                seconds != NONE && table.values(seconds).findAny().isPresent());
    }

    private static int fraction(int first, int previous, Part part, Axis axis, Sample table) {
        Heading whole = table.heading(first);
        // Beside "Lat max", "Lat min" is a bound rather than minutes.
        if (whole.has("max")
                || (table.heading(first + 2).has("max")
                        && table.heading(first + 2).names(axis))) {
            return NONE;
        }
        return nearest(first, table, column -> {
                    Heading heading = table.heading(column);
                    // A heading merged over three cells leaves two of them blank.
                    boolean continues = heading.isOnly(part)
                            || (heading.isBlank() && whole.names(axis))
                            || (heading.gives(part) && whole.has(Part.DEGREES) && heading.isAboutSameAs(whole));
                    return (column == previous + 1 && continues && !heading.names(other(axis)))
                            || (column != previous && heading.names(axis) && heading.gives(part));
                })
                // Under its own heading, a cell that is no number must spoil its row rather than be passed over.
                .filter(column -> table.mostly(column, SIXTIETHS)
                        || !(table.heading(column).isBlank() || table.mostly(column, SIDE)))
                .findFirst()
                .orElse(NONE);
    }

    private static int side(int first, int last, Axis axis, Sample table) {
        return nearest(first, table, column -> {
                    Heading heading = table.heading(column);
                    if (heading.names(axis) || heading.namesSidesOf(axis)) {
                        return heading.has(Part.SIDE) || heading.namesSidesOf(axis) || hasLetters(column, axis, table);
                    }
                    // "Direction" alone may as well be a road's, unless it stands right beside the coordinate.
                    boolean isBeside = (column == last + 1 || column == first - 1)
                            && (heading.isBlank() || heading.isOnly(Part.SIDE));
                    return !heading.names(other(axis))
                            && (isBeside || heading.has("hemisphere", "hemisferio", "hemi", "hem", "hemis"))
                            && hasLetters(column, axis, table);
                })
                .filter(column -> table.mostly(column, SIDE) || table.any(column, LETTER))
                .findFirst()
                .orElse(NONE);
    }

    static Axis other(Axis axis) {
        return axis == Axis.LATITUDE ? Axis.LONGITUDE : Axis.LATITUDE;
    }

    /** Whether a column holds the compass letters of this axis. */
    static boolean hasLetters(int column, Axis axis, Sample table) {
        return table.mostly(column, SIDE)
                && !table.any(column, Sample.NUMBER)
                && table.mostly(column, NORTH_SOUTH) == (axis == Axis.LATITUDE);
    }

    /** Those about the same thing come first, and those after the coordinate before those ahead of it. */
    private static IntStream nearest(int first, Sample table, IntPredicate isNamed) {
        Heading whole = table.heading(first);
        return IntStream.range(
                        Math.max(0, first - FARTHEST), Math.min(table.headings().size(), first + FARTHEST + 1))
                .filter(column -> column != first && isNamed.test(column))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                column -> !table.heading(column).isAboutSameAs(whole))
                        .thenComparing(column -> column > first ? column - first : 4 * (first - column) + 1))
                .limit(MOST_TRIED)
                .mapToInt(Integer::intValue);
    }

    boolean holds(int column) {
        return column == first || column == minutes || column == seconds || column == side;
    }

    /** Its cells as they stand. */
    String written(Row row) {
        return IntStream.of(first, minutes, seconds, side)
                .filter(column -> column != NONE)
                .mapToObj(row::cell)
                .collect(Collectors.joining(" "));
    }

    /** As if it were written in one cell. */
    String text(Row row) {
        String text = row.cell(first);
        if (text.isEmpty()) {
            return text;
        }
        String minute = minutes == NONE ? "" : row.cell(minutes);
        String second = seconds == NONE ? "" : row.cell(seconds);
        if (needsSeconds && second.isEmpty() && WHOLE.matcher(text).matches() && minute.matches("-?\\d*")) {
            throw new BadInputException("no seconds, though other rows have them");
        }
        if (!minute.isEmpty() || !second.isEmpty()) {
            // Within a degree of the equator or of Greenwich, the sign has to go on the minutes.
            boolean lacksSign = (minute.startsWith("-") || second.startsWith("-")) && text.matches("\\d.*");
            String degrees = unpadded(text);
            String letter = degrees.replaceFirst("(?s).*?([NSEWO]?)$", "$1");
            text = String.join(
                            " ",
                            (lacksSign ? "-" : "") + degrees.substring(0, degrees.length() - letter.length()),
                            minute.isEmpty() ? "0" : unpadded(minute.replaceFirst("^-", "")),
                            second.replaceFirst("^-", "").replaceFirst("^0(?=\\d\\d)", ""),
                            letter)
                    .strip();
        }
        return side == NONE || LETTERED.matcher(text).matches() ? text : (text + " " + sideOf(row)).strip();
    }

    private String sideOf(Row row) {
        return row.cell(side).matches("[-+]?1?") ? "" : row.cell(side);
    }

    /** Heeds a hemisphere that is given as a sign, or is missing. */
    double signed(double value, Row row) {
        if (side == NONE) {
            return value;
        }
        if (needsSide
                && row.cell(side).isEmpty()
                && value > 0
                && !LETTERED.matcher(text(row)).matches()) {
            throw new BadInputException("no hemisphere, though other rows have one");
        }
        return row.cell(side).matches("-1?") ? -Math.abs(value) : value;
    }

    private static String unpadded(String number) {
        return number.replaceFirst("[.,]0+(?!\\d)", "").replaceFirst("^0(?=\\d\\d)", "");
    }
}
