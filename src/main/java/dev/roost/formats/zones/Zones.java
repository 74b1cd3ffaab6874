package dev.roost.formats.zones;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Circles;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.BadInputException;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns features into zones. A zone bars every height at all times, so whatever narrows one is reported, not heeded. */
final class Zones {
    private static final int LONGEST_NAME = 120;
    /** Enough for a circle's corners. */
    private static final int ZONE_BYTES = 4000;

    private static final int VERTEX_BYTES = 48;
    private static final List<String> NAME_KEYS = List.of(
            "name",
            "title",
            "nom",
            "nombre",
            "nome",
            "naam",
            "nazwa",
            "bezeichnung",
            "label",
            "名称",
            "identifier",
            "id");
    private static final Pattern RADIUS_KEY = Pattern.compile("(?i)radius[ _(]*(m|metres|meters|km|ft|nm)?\\)?");
    private static final Map<String, Double> METRES_A_UNIT = Map.of("km", 1000.0, "ft", 0.3048, "nm", 1852.0);
    private static final Pattern LIMIT_KEY = Pattern.compile(
            "(?i)lower.*|upper.*|floor|ceiling|(min|max)_?(alt|height).*|valid.*|(start|end)_?(date|time).*");

    private final @Nullable SourceCrs given;
    private final ReadingBudget budget;
    private final Set<String> names;
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final List<NoFlyZone> zones = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> assumed = new ArrayList<>();

    Zones(@Nullable SourceCrs given, Set<String> takenNames, ReadingBudget budget) {
        this.budget = budget;
        this.given = given;
        this.names = new HashSet<>(takenNames);
    }

    void add(Layer layer) {
        SourceCrs crs = layer.crs(given);
        for (Feature feature : layer.features()) {
            String name = name(feature.fields());
            String place =
                    feature.where() + (name.isEmpty() || feature.where().endsWith(")") ? "" : " (\"" + name + "\")");
            if (feature.fields().getOrDefault(GeoZones.RESTRICTION, "").equalsIgnoreCase("NO_RESTRICTION")) {
                leftOut.add(place + ": it restricts nothing");
                continue;
            }
            int before = zones.size();
            for (Shape shape : feature.shapes()) {
                budget.spend(
                        ZONE_BYTES + (long) VERTEX_BYTES * shape.positions().size());
                requireSimple(shape, place);
                try {
                    List<List<Position>> rings = rings(shape, feature.fields(), crs);
                    zones.add(new NoFlyZone(unique(name.isEmpty() ? "Zone" : name), rings));
                } catch (BadInputException e) {
                    leftOut.add(place + ": " + e.getMessage());
                }
            }
            if (zones.size() > before) {
                assumptions(feature.fields())
                        .forEach(note -> assumed.add(zones.get(before).id() + ": " + note));
            }
        }
    }

    /** Past a limit the whole file is refused: left out, the zone would be flown through. */
    private static void requireSimple(Shape shape, String place) {
        List<Position> all = shape.positions();
        try {
            if (shape instanceof Shape.Area area) {
                ScenarioLimits.requireOutline(area.rings());
            } else if (all.size() > 2) {
                ScenarioLimits.requireOutline(List.of(all));
            }
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    ZoneFile toFile(String kind) {
        return new ZoneFile(kind, zones, leftOut, assumed);
    }

    private static List<List<Position>> rings(Shape shape, Map<String, String> fields, SourceCrs crs) {
        if (shape instanceof Shape.Unreadable fault) {
            throw new BadInputException(fault.reason());
        }
        if (shape instanceof Shape.Circle circle) {
            return List.of(Circles.around(crs.toWgs84(circle.centre()), circle.radiusM()));
        }
        if (shape instanceof Shape.Point point) {
            return List.of(Circles.around(crs.toWgs84(point.at()), radiusM(fields)));
        }
        List<Position> all = shape.positions();
        // Circle generators and CAD exports write an outline as a line that ends where it starts.
        if (shape instanceof Shape.Line
                && Surface.EARTH.metres(crs.toWgs84(all.get(0)), crs.toWgs84(all.get(all.size() - 1))) > 1) {
            throw new BadInputException("a line that encloses nothing");
        }
        List<List<Position>> rings = (shape instanceof Shape.Area area ? area.rings() : List.of(all))
                .stream()
                        .map(ring -> closed(ring.stream().map(crs::toWgs84).toList()))
                        .toList();
        if (rings.stream().anyMatch(ring -> ring.stream().distinct().count() < 3)
                || Antimeridian.cutArea(rings).isEmpty()) {
            throw new BadInputException("an outline that encloses nothing");
        }
        return rings;
    }

    private static List<Position> closed(List<Position> ring) {
        boolean isClosed = ring.isEmpty() || ring.get(0).equals(ring.get(ring.size() - 1));
        return isClosed
                ? ring
                : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
    }

    private static double radiusM(Map<String, String> fields) {
        for (Map.Entry<String, String> field : fields.entrySet()) {
            Matcher key = RADIUS_KEY.matcher(field.getKey());
            if (key.matches()) {
                String unit = String.valueOf(key.group(1)).toLowerCase(Locale.ROOT);
                return METRES_A_UNIT.getOrDefault(unit, 1.0) * NumberText.UNGROUPED.parse(field.getValue());
            }
        }
        throw new BadInputException("a point without a radius");
    }

    private static List<String> assumptions(Map<String, String> fields) {
        List<String> notes = new ArrayList<>();
        String restriction = fields.getOrDefault(GeoZones.RESTRICTION, "").toUpperCase(Locale.ROOT);
        if (restriction.matches("REQ_AUTHORI[SZ]ATION|CONDITIONAL|USPACE")) {
            notes.add("flying there is allowed "
                    + (restriction.equals("CONDITIONAL") ? "on conditions" : "with an authorisation")
                    + "; taken as forbidden");
        }
        fields.forEach((key, value) -> {
            if (value.isEmpty()) {
                return;
            }
            switch (key) {
                case GeoZones.HEIGHTS -> notes.add("applies " + value + "; taken at every height");
                case GeoZones.TIMES -> notes.add("applies " + value + "; taken at all times");
                case GeoZones.RADIUS_IN_DOUBT ->
                    notes.add("its heights are in feet; its radius is taken in metres, the larger reading");
                default -> {
                    if (LIMIT_KEY.matcher(key).matches()) {
                        notes.add(key + " is " + NumberText.quote(value) + "; taken at every height and at all times");
                    }
                }
            }
        });
        return notes;
    }

    private static String name(Map<String, String> fields) {
        return NAME_KEYS.stream()
                .flatMap(key -> fields.entrySet().stream()
                        .filter(field -> field.getKey().equalsIgnoreCase(key)))
                .map(field -> field.getValue()
                        .replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ")
                        .strip())
                .filter(name -> !name.isEmpty())
                .map(name -> name.replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1…"))
                .findFirst()
                .orElse("");
    }

    private String unique(String name) {
        String numbered = name;
        while (!names.add(numbered)) {
            numbered = name + " (" + (1 + lastNumber.merge(name, 1, Integer::sum)) + ")";
        }
        return numbered;
    }
}
