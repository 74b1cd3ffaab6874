package dev.roost.formats.tasks;

import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Questions positions that a file hardly means, whatever its kind and whatever made them so. */
final class PositionDoubts {
    private static final List<ToDoubleFunction<Position>> AXES = List.of(Position::x, Position::y);
    /** With fewer, round figures may be chance. */
    private static final int MANY = 10;
    /** Each has three chances in five to pass for seconds. */
    private static final int MANY_FIGURES = 20;

    private static final double NEAR_ORIGIN = 10_000;

    private PositionDoubts() {}

    /** @param written as the file has them, in this system */
    static void raise(List<Position> written, SourceCrs crs, Remarks remarks) {
        if (written.isEmpty()) {
            return;
        }
        if (written.size() > 1 && written.stream().allMatch(written.get(0)::equals)) {
            remarks.doubt("all " + written.size() + " positions are at one spot; are they the right coordinates?");
        } else if (written.size() > 1 && written.stream().allMatch(at -> at.x() == at.y())) {
            remarks.doubt("both coordinates are the same in every position; was one column taken twice?");
        }
        if (!crs.isProjected()) {
            ofDegrees(written, remarks);
        }
        List<Position> outside =
                written.stream().filter(at -> isOutside(at, crs)).toList();
        if (!outside.isEmpty()) {
            Position first = crs.toWgs84(outside.get(0));
            remarks.doubt(String.format(
                    Locale.ROOT,
                    "%d of %d positions lie outside the area where %s is used, the first at latitude %.3f, longitude"
                            + " %.3f; check the coordinate system, its unit and the order of the coordinates",
                    outside.size(),
                    written.size(),
                    crs.name(),
                    first.y(),
                    first.x()));
        } else if (crs.isProjected()
                && written.stream().allMatch(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())) < NEAR_ORIGIN)) {
            remarks.doubt("coordinates such as " + written.get(0) + " are small for " + crs.name()
                    + "; are they kilometres, degrees or a site's own grid?");
        }
    }

    /** What cannot be placed at all is reported as skipped. */
    private static boolean isOutside(Position at, SourceCrs crs) {
        try {
            return !crs.isUsedAt(crs.toWgs84(at));
        } catch (BadInputException e) {
            return false;
        }
    }

    private static void ofDegrees(List<Position> all, Remarks remarks) {
        long wholeAxes =
                AXES.stream().filter(axis -> areMultiples(all, axis, 1)).count();
        if (wholeAxes == 2 || (wholeAxes == 1 && all.size() > 2)) {
            remarks.doubt("every "
                    + (wholeAxes == 2 ? "position" : areMultiples(all, Position::x, 1) ? "longitude" : "latitude")
                    + " is on whole degrees, which are up to 111 km apart; are minutes and seconds missing?");
        } else if (all.size() >= MANY && AXES.stream().allMatch(axis -> areMultiples(all, axis, 100))) {
            remarks.doubt("no position has more than two decimals, so each may be 500 m out; were they rounded?");
        } else if (all.size() >= MANY && AXES.stream().allMatch(axis -> areMultiples(all, axis, 60))) {
            remarks.doubt("every position is on whole minutes, so each may be 1 km out; are the seconds missing?");
        } else if (looksPacked(all)) {
            remarks.doubt("the decimals never pass 59, as minutes and seconds do not; if 42.3152 means 42° 31' 52\","
                    + " put dd.mmss in the columns' headings");
        }
        if (all.stream().allMatch(at -> (at.y() < -60 || at.y() > 81) && Math.abs(at.y()) <= 90)) {
            remarks.doubt("every position lies in the polar ice; are latitude and longitude swapped?");
        } else if (all.stream().allMatch(at -> Math.abs(at.x()) < 3.2 && Math.abs(at.y()) < 1.6)) {
            remarks.doubt("every position lies in the sea near latitude 0, longitude 0; are they really degrees?");
        }
    }

    private static boolean areMultiples(List<Position> all, ToDoubleFunction<Position> axis, int stepsADegree) {
        return all.stream().mapToDouble(axis).allMatch(value -> isMultiple(value, stepsADegree));
    }

    static boolean isMultiple(double degrees, int stepsADegree) {
        return Math.abs(Math.IEEEremainder(degrees * stepsADegree, 1)) < 1e-7;
    }

    /** Places close together share their digits by nature, so they must be spread over several "minutes". */
    private static boolean looksPacked(List<Position> all) {
        long[] digits = all.stream()
                .flatMap(at -> Stream.of(at.x(), at.y()))
                .mapToLong(value -> (long) (Math.abs(value) * 10_000 + 1e-6))
                .distinct()
                .toArray();
        return Arrays.stream(digits).allMatch(value -> value % 100 < 60 && value / 100 % 100 < 60)
                && Arrays.stream(digits).map(value -> value % 100).distinct().count() >= MANY_FIGURES
                && Arrays.stream(digits).map(value -> value / 100).distinct().count() >= 6;
    }
}
