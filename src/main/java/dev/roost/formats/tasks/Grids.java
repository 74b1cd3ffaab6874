package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places, in WGS84, the rows that name their own grid: by a UTM zone, an EPSG code or a lettered square. */
final class Grids {
    private static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";
    private static final String ZONE = "(?:UTM\\s*)?(?:ZONE\\s*)?(0?[1-9]|[1-5]\\d|60)(?:\\.0)?\\s*";
    static final Pattern ZONE_CELL = Pattern.compile("(?i)" + ZONE + "([C-HJ-NP-X]|NORTH|SOUTH|NORTE|NORD|SU[DRL])?");

    private static final String METRES = "(?:[.]\\d+|,\\d{1,3}(?!\\d))?)\\s*M?\\s*";
    private static final Pattern UTM = Pattern.compile(ZONE + "([C-HJ-NP-X])[\\s,;/]*(?:E[\\s:]*)?(0?\\d{6}" + METRES
            + "E?[\\s,;/]+(?:N[\\s:]*)?(\\d{1,8}" + METRES + "[NS]?");
    private static final String DIGITS = "\\s*(\\d{2,10}|\\d{1,5}[\\s,]+\\d{1,5})";
    private static final Pattern MGRS =
            Pattern.compile(ZONE + "([C-HJ-NP-X])\\s*([A-HJ-NP-Z])\\s*([A-HJ-NP-V])" + DIGITS);
    private static final Pattern BRITISH = Pattern.compile("([HNOST])([A-HJ-Z])" + DIGITS);
    private static final Pattern IRISH = Pattern.compile("I?([A-DF-HJL-OQ-TV-Y])\\s*(\\d{6,10}|\\d{3,5}\\s+\\d{3,5})");
    private static final int LONGEST = 60;
    private static final int MOST_SYSTEMS = 200;
    private static final int SQUARE_M = 100_000;
    /** MGRS's row letters come round again after this. */
    private static final int CYCLE_M = 2_000_000;

    private final @Nullable SourceCrs given;
    private final Map<Integer, SourceCrs> zones = new HashMap<>();
    private final Map<String, Optional<SourceCrs>> byCode = new HashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private int coarsestM;
    private boolean guessedAtS;

    /** @param given if it is a UTM zone, its datum and its hemisphere hold for every zone */
    Grids(@Nullable SourceCrs given) {
        this.given = given != null && given.utmZone() != 0 ? given : null;
    }

    /** The names of the systems that rows were in. */
    Set<String> used() {
        return used;
    }

    /** The side of the largest square that a reference named. */
    int coarsestM() {
        return coarsestM;
    }

    /** Whether a zone's S had to be taken as a band of latitude in the north, or as south. */
    boolean guessedAtS() {
        return guessedAtS;
    }

    /** Whether the cell has the form of a reference. One letter and six digits are too like other things to count. */
    static boolean isReference(String cell, boolean mayBeIrish) {
        String text = cell.toUpperCase(Locale.ROOT);
        return text.length() <= LONGEST
                && (UTM.matcher(text).matches()
                        || MGRS.matcher(text).matches()
                        || BRITISH.matcher(text).matches()
                        || (mayBeIrish && IRISH.matcher(text).matches()));
    }

    /** The south-west corner of the square that a reference names, which is where maps and converters put it. */
    Position reference(String cell) {
        String text = cell.length() > LONGEST ? "" : cell.toUpperCase(Locale.ROOT);
        Matcher match = UTM.matcher(text);
        if (match.matches()) {
            return utm(
                    Integer.parseInt(match.group(1)),
                    match.group(2),
                    new Position(metres(match.group(3)), metres(match.group(4))));
        }
        if (match.usePattern(MGRS).matches()) {
            return mgrs(match);
        }
        if (match.usePattern(BRITISH).matches()) {
            int large = lettered(match.group(1));
            int small = lettered(match.group(2));
            return in(
                    "EPSG:27700",
                    inSquare((large % 5 - 2) * 5 + small % 5, (3 - large / 5) * 5 + 4 - small / 5, match.group(3)));
        }
        if (match.usePattern(IRISH).matches()) {
            int square = lettered(match.group(1));
            return in("EPSG:29903", inSquare(square % 5, 4 - square / 5, match.group(2)));
        }
        throw new BadInputException(
                cell.isBlank() ? "no coordinates" : NumberText.quote(cell) + " is not a grid reference");
    }

    Position in(String code, Position at) {
        SourceCrs crs = named(code);
        used.add(crs.name());
        return inArea(crs, at);
    }

    /** @param hemisphere another cell's word for it, or nothing */
    Position inZone(String zone, String hemisphere, Position at) {
        Matcher match = ZONE_CELL.matcher(zone);
        if (!match.matches()) {
            throw new BadInputException(zone.isEmpty() ? "no UTM zone" : NumberText.quote(zone) + " is not a UTM zone");
        }
        String letter = match.group(2) != null ? match.group(2) : hemisphere;
        return utm(Integer.parseInt(match.group(1)), letter.toUpperCase(Locale.ROOT), at);
    }

    /** @param letter a band of latitude, a word for north or south, or nothing */
    private Position utm(int zone, String letter, Position at) {
        boolean isBand = letter.length() == 1 && BANDS.contains(letter) && !"NS".contains(letter);
        if (letter.isEmpty() && given == null) {
            throw new BadInputException("zone " + zone + " does not say north or south");
        }
        boolean isSouth = given != null && given.utmZone() < 0;
        if (isBand) {
            isSouth = letter.charAt(0) < 'N';
        } else if (letter.equals("S")) {
            // Band S runs from 32° to 40° north. In the south, only Patagonia and the Falklands have such northings.
            boolean fitsBand = at.y() > 3_535_000 && at.y() < 4_440_000;
            guessedAtS |= fitsBand && given == null;
            isSouth = !fitsBand || (given == null ? zone >= 19 && zone <= 21 : isSouth);
        } else if (!letter.isEmpty()) {
            isSouth = letter.startsWith("S");
        }
        Position degrees = inArea(zone(isSouth ? -zone : zone), at);
        return isBand ? inBand(degrees, letter) : degrees;
    }

    private Position mgrs(Matcher match) {
        int zone = Integer.parseInt(match.group(1));
        String band = match.group(2);
        int column = "ABCDEFGHJKLMNPQRSTUVWXYZ".indexOf(match.group(3)) - (zone - 1) % 3 * 8 + 1;
        int row = Math.floorMod("ABCDEFGHJKLMNPQRSTUV".indexOf(match.group(4)) - (zone % 2 == 0 ? 5 : 0), 20);
        if (column < 1 || column > 8) {
            throw new BadInputException("zone " + zone + " has no square " + match.group(3) + match.group(4));
        }
        Position at = inSquare(column, row, match.group(5));
        double middle = bandSouth(band) + 4;
        double roughNorthingM = middle * 111_000 + (middle < 0 ? 10_000_000 : 0);
        double northingM = at.y() + CYCLE_M * Math.rint((roughNorthingM - at.y()) / CYCLE_M);
        return inBand(inArea(zone(middle < 0 ? -zone : zone), new Position(at.x(), northingM)), band);
    }

    private SourceCrs zone(int zone) {
        SourceCrs crs = given == null
                ? named("EPSG:" + (zone < 0 ? 32_700 - zone : 32_600 + zone))
                : zones.computeIfAbsent(zone, given::inUtmZone);
        used.add(crs.name());
        return crs;
    }

    /** Looking a system up takes long, and longest where there is none. */
    private SourceCrs named(String code) {
        if (!byCode.containsKey(code) && byCode.size() < MOST_SYSTEMS) {
            byCode.put(code, Optional.empty());
            byCode.put(code, Optional.of(SourceCrs.named(code)));
        }
        return byCode.getOrDefault(code, Optional.empty())
                .orElseThrow(() -> new BadInputException(code + " is not a coordinate system that Roost knows"));
    }

    private static Position inArea(SourceCrs crs, Position at) {
        Position degrees = crs.toWgs84(at);
        if (!crs.isUsedAt(degrees)) {
            throw new BadInputException(at + " lies outside the area of " + crs.name());
        }
        return degrees;
    }

    private static Position inBand(Position at, String band) {
        double intoBand = at.y() - bandSouth(band);
        if (intoBand < -0.5 || intoBand > (band.equals("X") ? 12.5 : 8.5)) {
            throw new BadInputException("the northing does not lie in the zone's band " + band);
        }
        return at;
    }

    private static int bandSouth(String band) {
        return 8 * BANDS.indexOf(band) - 80;
    }

    private Position inSquare(int column, int row, String digits) {
        String[] halves = digits.split("[\\s,]+", -1);
        String all = String.join("", halves);
        int half = all.length() / 2;
        if (all.length() % 2 != 0 || (halves.length == 2 && halves[0].length() != half)) {
            throw new BadInputException("a grid reference needs as many digits north as east");
        }
        int stepM = (int) Math.pow(10, 5 - half);
        coarsestM = Math.max(coarsestM, stepM);
        return new Position(
                column * SQUARE_M + stepM * Integer.parseInt(all.substring(0, half)),
                row * SQUARE_M + stepM * Integer.parseInt(all.substring(half)));
    }

    /** The British and Irish grids letter their squares five to a row, from the north-west, without I. */
    private static int lettered(String letter) {
        return "ABCDEFGHJKLMNOPQRSTUVWXYZ".indexOf(letter);
    }

    private static double metres(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
