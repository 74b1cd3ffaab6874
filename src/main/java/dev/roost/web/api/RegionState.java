package dev.roost.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.roads.ImportProgress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A region as the list shows it. One that is being replaced keeps its bounds, and stays in use meanwhile.
 *
 * @param bounds west, south, east, north; absent until the first import ends
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RegionState(
        String name,
        boolean fictional,
        @Nullable List<Double> bounds,
        String state,
        @Nullable String step,
        @Nullable Double share,
        @Nullable String detail) {

    static RegionState ready(StoredRegion region) {
        Envelope box = region.bounds();
        List<Double> bounds = List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        return new RegionState(region.name(), region.fictional(), bounds, "ready", null, null, null);
    }

    static RegionState importing(String name, ImportProgress progress) {
        return new RegionState(
                name, false, null, "importing", progress.step(), Math.floor(progress.share() * 100) / 100, null);
    }

    static RegionState failed(String name, String detail) {
        return new RegionState(name, false, null, "failed", null, null, detail);
    }

    RegionState replacing(RegionState old) {
        return new RegionState(name, old.fictional, old.bounds, state, step, share, detail);
    }
}
