package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads OpenAIR, in its first form and with version 2's types and activation times. An instance is one airspace. */
final class OpenAir {
    private static final Pattern OPENING = Pattern.compile("(?im)^[ \\t]*+A[CN][ \\t]");
    private static final Pattern GEOMETRY = Pattern.compile("(?im)^[ \\t]*+D[PABCY][ \\t]*+[\\d.]");
    private static final Pattern RECORD = Pattern.compile("(?is)([a-z]{1,2})(?![a-z])\\s*(.*)");
    private static final String PART = "(\\d{1,3}(?:\\.\\d{1,12})?)";
    private static final String ANGLE = PART + "(?:[: ]{1,2}" + PART + ")?(?:[: ]{1,2}" + PART + ")? ?";
    private static final Pattern POSITION = Pattern.compile("(?i)" + ANGLE + "([NS])[ ,]{0,3}" + ANGLE + "([EW])");
    /** As aeronautical publications write an angle, with no colons. */
    private static final Pattern PACKED = Pattern.compile("(?<![\\d.:])(\\d{2,3})(\\d\\d)(\\d\\d)(?![\\d:])");
    /** How far an arc's chords may stray from it. */
    private static final double SAG_M = 1;

    private static final double FINEST_STEP = Math.toRadians(0.25);
    private static final double MOST_RADIUS_NM = 1000;
    private static final int POSITION_BYTES = 40;
    private static final int PERIOD_BYTES = 600;

    private final int line;
    private final ReadingBudget budget;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final ArrayNode periods = Json.MAPPER.createArrayNode();
    private final List<Shape> circles = new ArrayList<>();
    private final List<Position> ring = new ArrayList<>();
    private final List<Position> airway = new ArrayList<>();
    private @Nullable Position centre;
    private @Nullable String fault;
    private boolean isClockwise = true;
    private boolean isDrawn;

    private OpenAir(int line, ReadingBudget budget) {
        this.line = line;
        this.budget = budget;
    }

    static boolean isOpenAir(String text) {
        return OPENING.matcher(text).find() && GEOMETRY.matcher(text).find();
    }

    static Layer read(String text, ReadingBudget budget) {
        List<Feature> features = new ArrayList<>();
        OpenAir airspace = null;
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String content = lines.next()
                    .replaceFirst("(?s)\\*.*", "")
                    .replaceAll("[\\s\\p{Z}\\x1A]+", " ")
                    .strip();
            Matcher record = RECORD.matcher(content);
            String kind = record.matches() ? record.group(1).toUpperCase(Locale.ROOT) : "";
            boolean opens = kind.matches("A[CN]") && (airspace == null || airspace.isEndedBy(kind));
            // TO and TC start a drawing of the terrain, which is no airspace.
            if (opens || kind.matches("T[OC]")) {
                if (airspace != null) {
                    features.add(airspace.feature());
                }
                airspace = opens ? new OpenAir(line, budget) : null;
            }
            if (airspace != null && !kind.isEmpty()) {
                airspace.take(kind, record.group(2), line);
            } else if (airspace != null && POSITION.matcher(content).find()) {
                airspace.fail(line, NumberText.quote(content) + " is not an OpenAIR record");
            }
        }
        if (airspace != null) {
            features.add(airspace.feature());
        }
        return new Layer(features, Layer.DEGREES);
    }

    /** Some files give the name before the class, and some give no class. */
    private boolean isEndedBy(String kind) {
        return kind.equals("AC") ? isDrawn || fields.containsKey("class") : isDrawn && fields.containsKey("name");
    }

    private void take(String kind, String rest, int at) {
        String value =
                kind.equals("AN") ? rest : rest.replaceFirst("(?s);.*", "").strip();
        switch (kind) {
            case "AC" -> {
                fields.put("class", value);
                fields.putIfAbsent("type", value);
            }
            case "AY" -> fields.put("type", value);
            case "AN" -> fields.put("name", value);
            case "AL" -> fields.merge("lower", value, (one, other) -> NumberText.quote(one + " / " + other));
            case "AH" -> fields.put("upper", value);
            case "AA" -> activate(value.replace("NONE", "").split("/", -1));
            default -> {
                // The other records that start with A, and those with S, are for radios, labels and colours.
                if (kind.startsWith("D") || kind.equals("V")) {
                    draw(kind, value, at);
                }
            }
        }
    }

    private void activate(String[] ends) {
        budget.spend(PERIOD_BYTES);
        periods.addObject()
                .put("startDateTime", ends[0].strip())
                .put("endDateTime", ends.length == 2 ? ends[1].strip() : "");
    }

    private void draw(String kind, String value, int at) {
        isDrawn |= !kind.equals("V");
        try {
            switch (kind) {
                case "V" -> set(value);
                case "DP" -> add(ring, positions(value, 1).get(0));
                case "DY" -> add(airway, positions(value, 1).get(0));
                case "DC" -> {
                    budget.spend(2L * POSITION_BYTES);
                    circles.add(new Shape.Circle(centre(), lengthM(value)));
                }
                case "DA" -> arcByBearings(value.split(",", -1));
                case "DB" -> arcBetween(positions(value, 2));
                default -> throw new Fault("the record " + kind + " is not known");
            }
        } catch (Fault e) {
            fail(at, String.valueOf(e.getMessage()));
        }
    }

    /** A fault in one airspace, which unlike a passed limit does not refuse the file. */
    private static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Fault(String message) {
            super(message, null, false, false);
        }
    }

    private void fail(int at, String reason) {
        fault = fault == null ? "in line " + at + ", " + reason : fault;
    }

    private void set(String assignment) {
        String[] sides = assignment.split(" ?= ?", 2);
        String value = sides.length == 2 ? sides[1] : "";
        switch (sides[0].toUpperCase(Locale.ROOT)) {
            case "X" -> centre = positions(value, 1).get(0);
            case "D" -> isClockwise = !value.startsWith("-");
            case "W" -> fields.put("buffer_m", String.valueOf(Math.round(lengthM(value) / 2)));
            case "Z", "T" -> {}
            default -> throw new Fault(NumberText.quote(assignment) + " sets nothing that is known");
        }
    }

    private Position centre() {
        if (centre == null) {
            throw new Fault("a circle or an arc has no centre");
        }
        return centre;
    }

    private void arcByBearings(String[] parts) {
        if (parts.length != 3) {
            throw new Fault("an arc needs a radius and two bearings");
        }
        double radiusM = lengthM(parts[0]);
        arc(radiusM, Math.toRadians(number(parts[1])), radiusM, Math.toRadians(number(parts[2])));
    }

    private void arcBetween(List<Position> ends) {
        LocalProjection local = new LocalProjection(Surface.EARTH, centre());
        Coordinate from = local.toMetres(ends.get(0));
        Coordinate to = local.toMetres(ends.get(1));
        arc(Math.hypot(from.x, from.y), Math.atan2(from.x, from.y), Math.hypot(to.x, to.y), Math.atan2(to.x, to.y));
    }

    /** Rounded ends lie at different distances from the centre, so the radius changes steadily between them. */
    private void arc(double fromM, double fromBearing, double toM, double toBearing) {
        double side = isClockwise ? 1 : -1;
        double turn = side * (toBearing - fromBearing);
        turn -= 2 * Math.PI * Math.floor(turn / (2 * Math.PI));
        turn = turn == 0 ? 2 * Math.PI : turn;
        double step = Math.max(FINEST_STEP, 2 * Math.acos(1 - SAG_M / Math.max(SAG_M, Math.max(fromM, toM))));
        int steps = (int) Math.ceil(turn / step);
        LocalProjection local = new LocalProjection(Surface.EARTH, centre());
        for (int i = 0; i <= steps; i++) {
            double radiusM = fromM + (toM - fromM) * i / steps;
            double bearing = fromBearing + side * turn * i / steps;
            add(ring, local.toPosition(new Coordinate(radiusM * Math.sin(bearing), radiusM * Math.cos(bearing))));
        }
    }

    private void add(List<Position> corners, Position at) {
        budget.requireRoom((corners.size() + 1L) * POSITION_BYTES);
        // An arc's end repeats the corner beside it, but for rounding.
        if (corners.isEmpty() || Surface.EARTH.metres(corners.get(corners.size() - 1), at) > SAG_M / 10) {
            corners.add(at);
        }
    }

    private static double lengthM(String miles) {
        double length = number(miles.replaceFirst("(?i) ?nm$", ""));
        if (length <= 0 || length > MOST_RADIUS_NM) {
            throw new Fault(NumberText.quote(miles) + " is not a length in nautical miles");
        }
        return length * Unit.NAUTICAL_MILE.metres;
    }

    private static double number(String text) {
        if (!text.strip().matches("[+-]?(\\d{1,4}([.,]\\d{0,20})?|\\.\\d{1,20})")) {
            throw new Fault(NumberText.quote(text) + " is not a number");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static List<Position> positions(String written, int count) {
        String text = PACKED.matcher(written).replaceAll("$1:$2:$3");
        List<Position> found = new ArrayList<>();
        Matcher match = POSITION.matcher(text);
        int from = 0;
        while (found.size() <= count && match.region(from, text.length()).lookingAt()) {
            found.add(new Position(degrees(match, 5, 180), degrees(match, 1, 90)));
            from = match.end();
            while (from < text.length() && " ,".indexOf(text.charAt(from)) >= 0) {
                from++;
            }
        }
        if (found.size() != count) {
            throw new Fault(NumberText.quote(text) + (count == 1 ? " is not a position" : " is not two positions"));
        }
        return found;
    }

    /** Rounding leaves 60 minutes or seconds in real files. */
    private static double degrees(Matcher match, int group, double most) {
        double degrees = 0;
        for (int part = 0; part < 3 && match.group(group + part) != null; part++) {
            double value = Double.parseDouble(match.group(group + part));
            degrees += value / Math.pow(60, part);
            if (degrees > most || (part > 0 && value > 60)) {
                throw new Fault(NumberText.quote(match.group()) + " is not a position");
            }
        }
        return match.group(group + 3).matches("(?i)[SW]") ? -degrees : degrees;
    }

    private Feature feature() {
        List<Shape> shapes = new ArrayList<>(circles);
        List<Position> ends = ring.stream().distinct().limit(3).toList();
        if (!airway.isEmpty()) {
            shapes.add(new Shape.Line(airway));
        } else {
            fields.remove("buffer_m");
        }
        // Cables are published as outlines of two points.
        if (ends.size() == 2) {
            shapes.add(new Shape.Line(ends));
            fields.putIfAbsent("buffer_m", "1");
        } else if (!ring.isEmpty()) {
            shapes.add(new Shape.Area(List.of(ring)));
        }
        // The format's heights are in feet unless they say otherwise.
        fields.put("uom", "ft");
        if (!periods.isEmpty()) {
            fields.put("applicability", periods.toString());
        }
        return new Feature("line " + line, fault == null ? shapes : List.of(new Shape.Unreadable(fault)), fields)
                .keptIn(budget);
    }
}
