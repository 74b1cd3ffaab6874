package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Features in one coordinate system: a file, a sheet, or one of an archive's files.
 *
 * @param declaredCrs what the file says of its system, as {@link SourceCrs#named} takes it
 */
public record Layer(List<Feature> features, @Nullable String declaredCrs) {
    public static final String DEGREES = "WGS84";

    /** Counts it against a budget. */
    public Layer keptIn(ReadingBudget budget) {
        features.forEach(feature -> feature.keptIn(budget));
        return this;
    }

    /** The system that a person gave, else the file's own, else WGS84 where the numbers can be degrees. */
    public SourceCrs crs(@Nullable SourceCrs given) {
        List<Position> positions = features.stream()
                .flatMap(feature -> feature.shapes().stream())
                .flatMap(shape -> shape.positions().stream())
                .toList();
        List<Position> large =
                positions.stream().filter(at -> !SourceCrs.looksLikeDegrees(at)).toList();
        boolean inDegrees = 2 * large.size() <= positions.size();
        // A table may hold both kinds of column, and an archive both kinds of file.
        if (given != null && !(given.isProjected() && inDegrees && DEGREES.equals(declaredCrs))) {
            return given;
        }
        SourceCrs own = declaredCrs == null ? SourceCrs.WGS84 : SourceCrs.named(declaredCrs);
        // Tools label projected coordinates as WGS84 by default, so that label proves nothing.
        if (!own.isProjected() && !inDegrees) {
            throw UnknownCrsException.because("coordinates such as " + large.get(0) + " are not degrees");
        }
        if (own.isProjected() && large.isEmpty() && !positions.isEmpty()) {
            throw UnknownCrsException.because("the file says " + own.name() + ", but coordinates such as "
                    + positions.get(0) + " look like degrees, which would be EPSG:4326");
        }
        return own;
    }
}
