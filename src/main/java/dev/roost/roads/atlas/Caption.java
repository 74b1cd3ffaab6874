package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;

/**
 * All that is said of a feature but where it is. The name and the ref may be empty.
 *
 * @param rank the higher of two places of one kind is labelled first
 * @param tunnel whether a road, railway or watercourse runs underground
 */
public record Caption(FeatureKind kind, String name, String ref, int rank, boolean tunnel) {
    private static final int FIRST_REF_ZOOM = 10;
    private static final int FIRST_STREET_NAME_ZOOM = 13;
    private static final int FIRST_WATER_NAME_ZOOM = 11;

    static Caption of(FeatureKind kind) {
        return new Caption(kind, "", "", 0, false);
    }

    static Caption of(FeatureKind kind, ReaderElement element) {
        String name = Tags.text(element, "name");
        return switch (kind.shape) {
            case POINT -> new Caption(kind, name, "", Tags.rank(element), false);
            case LINE ->
                new Caption(
                        kind, name, kind.isRoad() ? Tags.text(element, "ref") : "", 0, element.hasTag("tunnel", "yes"));
            case AREA -> of(kind);
        };
    }

    /** Without the words that this zoom has no room for, so that more lines merge. */
    Caption atZoom(int zoom) {
        if (kind.shape != FeatureKind.Shape.LINE) {
            return this;
        }
        boolean named = zoom >= (kind == FeatureKind.RIVER ? FIRST_WATER_NAME_ZOOM : FIRST_STREET_NAME_ZOOM);
        return new Caption(kind, named ? name : "", zoom >= FIRST_REF_ZOOM ? ref : "", rank, tunnel);
    }
}
