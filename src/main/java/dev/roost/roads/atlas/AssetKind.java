package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The mapped structures that can be taken as tasks. The store keeps the ordinals. */
public enum AssetKind {
    TOWER(FeatureKind.TOWER),
    POLE(FeatureKind.POLE),
    MAST(FeatureKind.MAST),
    TURBINE(FeatureKind.TURBINE);

    final FeatureKind symbol;

    AssetKind(FeatureKind symbol) {
        this.symbol = symbol;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable AssetKind of(ReaderElement node) {
        if (node.hasTag("power", "tower")) {
            return TOWER;
        }
        if (node.hasTag("power", "pole")) {
            return POLE;
        }
        if (node.hasTag("power", "generator")
                && (node.hasTag("generator:source", "wind") || node.hasTag("generator:method", "wind_turbine"))) {
            return TURBINE;
        }
        // A mast is for radio unless it says otherwise (floodlights); a tower only if it says so (church towers).
        String use = node.getTag("tower:type", "");
        boolean radio = use.contains("communication");
        boolean mast = (node.hasTag("man_made", "mast") && (radio || use.isEmpty()))
                || (node.hasTag("man_made", "tower") && radio)
                || node.hasTag("man_made", "communications_tower");
        return mast ? MAST : null;
    }
}
