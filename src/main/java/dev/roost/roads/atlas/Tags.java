package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What OSM's tags mean for the map. */
final class Tags {
    static final List<String> BUILT_UP_LAND = List.of("residential", "commercial", "retail", "industrial");

    private static final int LONGEST_TEXT = 255;
    private static final List<String> KEYS =
            List.of("highway", "waterway", "railway", "power", "natural", "landuse", "amenity", "place");
    private static final Map<String, FeatureKind> KINDS = new HashMap<>();

    static {
        mean(FeatureKind.MOTORWAY, "highway", "motorway", "motorway_link");
        mean(FeatureKind.TRUNK, "highway", "trunk", "trunk_link");
        mean(FeatureKind.PRIMARY, "highway", "primary", "primary_link");
        mean(FeatureKind.SECONDARY, "highway", "secondary", "secondary_link");
        mean(FeatureKind.TERTIARY, "highway", "tertiary", "tertiary_link");
        mean(FeatureKind.LANE, "highway", "unclassified", "road");
        mean(FeatureKind.STREET, "highway", "residential", "living_street");
        mean(FeatureKind.SERVICE, "highway", "service", "pedestrian");
        mean(FeatureKind.TRACK, "highway", "track");
        mean(FeatureKind.RIVER, "waterway", "river", "canal");
        mean(FeatureKind.STREAM, "waterway", "stream");
        mean(FeatureKind.WATER, "waterway", "riverbank", "dock");
        mean(FeatureKind.WATER, "natural", "water");
        mean(FeatureKind.WATER, "landuse", "reservoir", "basin");
        mean(FeatureKind.COAST, "natural", "coastline");
        mean(FeatureKind.WOOD, "natural", "wood");
        mean(FeatureKind.WOOD, "landuse", "forest");
        mean(FeatureKind.BUILT_UP, "landuse", BUILT_UP_LAND.toArray(String[]::new));
        mean(FeatureKind.RAILWAY, "railway", "rail", "light_rail", "narrow_gauge");
        mean(FeatureKind.POWER_LINE, "power", "line");
        mean(FeatureKind.MINOR_POWER_LINE, "power", "minor_line");
        mean(FeatureKind.SUBSTATION, "power", "substation", "sub_station");
        mean(FeatureKind.CAR_PARK, "amenity", "parking");
        mean(FeatureKind.CITY, "place", "city");
        mean(FeatureKind.TOWN, "place", "town");
        mean(FeatureKind.VILLAGE, "place", "village");
        mean(FeatureKind.SUBURB, "place", "suburb");
        mean(FeatureKind.HAMLET, "place", "hamlet");
    }

    private Tags() {}

    /** The element's kind among those of a shape, or null if the map does not show it so. */
    static @Nullable FeatureKind kind(ReaderElement element, FeatureKind.Shape shape) {
        for (String key : KEYS) {
            String value = element.getTag(key);
            FeatureKind kind = value == null ? null : KINDS.get(key + "=" + value);
            if (kind != null && kind.shape == shape) {
                return kind;
            }
        }
        boolean building = element.getTag("building") != null && !element.hasTag("building", "no");
        return building && shape == FeatureKind.Shape.AREA ? FeatureKind.BUILDING : null;
    }

    /** Orders the places of one kind: the population, or 0 where none is given. */
    static int rank(ReaderElement element) {
        String population = text(element, "population").replaceAll("[ ,.]", "");
        return population.matches("\\d{1,9}") ? Integer.parseInt(population) : 0;
    }

    /** A tag's value on one line, no longer than OSM allows; empty if absent. */
    static String text(ReaderElement element, String key) {
        String value = element.getTag(key);
        StringBuilder text = new StringBuilder();
        if (value != null) {
            value.codePoints()
                    .limit(LONGEST_TEXT)
                    .forEach(c -> text.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        }
        return text.toString().strip();
    }

    private static void mean(FeatureKind kind, String key, String... values) {
        for (String value : values) {
            KINDS.put(key + "=" + value, kind);
        }
    }
}
