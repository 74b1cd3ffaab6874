package dev.roost.formats.zones;

import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Questions a layer whose positions no survey would give. */
final class Doubts {
    private static final int FEWEST_FEATURES = 3;

    private Doubts() {}

    static Optional<String> about(String name, Layer layer, SourceCrs crs) {
        List<Feature> placed = layer.features().stream()
                .filter(feature -> positions(feature).findAny().isPresent())
                .toList();
        if (crs.isProjected() && placed.stream().anyMatch(feature -> isOutside(feature, crs))) {
            return Optional.of("Some zones lie outside the area where " + crs.name()
                    + " is used: check the coordinate system, and the order of the coordinates.");
        }
        if (placed.size() < FEWEST_FEATURES) {
            return Optional.empty();
        }
        String all = "All the zones" + (name.isEmpty() ? "" : " of " + name);
        if (!crs.isProjected()
                && placed.stream().flatMap(Doubts::positions).allMatch(at -> at.x() % 1 == 0 && at.y() % 1 == 0)) {
            return Optional.of(all + " lie on whole degrees: their minutes or decimals may have been lost.");
        }
        if (placed.stream().flatMap(Doubts::positions).distinct().limit(2).count() == 1) {
            return Optional.of(all + " are centred on one spot: check that this is meant.");
        }
        return Optional.empty();
    }

    private static Stream<Position> positions(Feature feature) {
        return feature.shapes().stream().flatMap(shape -> shape.positions().stream());
    }

    /** What cannot be placed at all is reported as left out. */
    private static boolean isOutside(Feature feature, SourceCrs crs) {
        try {
            return positions(feature).limit(1).map(crs::toWgs84).noneMatch(crs::isUsedAt);
        } catch (BadInputException e) {
            return false;
        }
    }
}
