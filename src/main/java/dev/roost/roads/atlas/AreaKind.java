package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Land that drones are often kept from. The store keeps the ordinals. */
public enum AreaKind {
    BUILT_UP("built-up area", 0),
    AERODROME("aerodrome", 500),
    MILITARY("military land", 0),
    PRISON("prison", 100),
    NATURE("nature reserve", 0);

    private static final List<String> MILITARY_LAND =
            List.of("airfield", "barracks", "base", "danger_area", "naval_base", "range", "training_area");

    /** The other classes protect landscapes, resources and monuments. */
    private static final List<String> WILDLIFE_CLASSES = List.of("", "1", "1a", "1b", "2", "3", "4", "7", "97", "98");

    private final String noun;

    /** How far one that is mapped as a mere point is taken to reach; 0 to leave it out. */
    final double pointRadiusM;

    AreaKind(String noun, double pointRadiusM) {
        this.noun = noun;
        this.pointRadiusM = pointRadiusM;
    }

    /** The name in the API: {@code built-up}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name for people: {@code built-up area}. */
    public String noun() {
        return noun;
    }

    /** An air base is of two kinds. */
    static List<AreaKind> of(ReaderElement element) {
        return element.hasTags()
                ? Arrays.stream(values())
                        .filter(kind -> kind.describes(element))
                        .toList()
                : List.of();
    }

    private boolean describes(ReaderElement element) {
        return switch (this) {
            case BUILT_UP -> element.hasTag("landuse", Tags.BUILT_UP_LAND);
            case AERODROME ->
                element.hasTag("aeroway", "aerodrome", "airstrip", "heliport")
                        || element.hasTag("military", "airfield");
            case MILITARY -> element.hasTag("landuse", "military") || element.hasTag("military", MILITARY_LAND);
            case PRISON -> element.hasTag("amenity", "prison");
            case NATURE ->
                element.hasTag("leisure", "nature_reserve")
                        || element.hasTag("boundary", "national_park")
                        || (element.hasTag("boundary", "protected_area")
                                && WILDLIFE_CLASSES.contains(element.getTag("protect_class", "")));
        };
    }
}
