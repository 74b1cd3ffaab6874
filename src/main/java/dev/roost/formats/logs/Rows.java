package dev.roost.formats.logs;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlightDetector;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positions of a CSV log or of a GPX track, which may not say when the drone was in the air. */
final class Rows {
    /** A drone is on the ground this close to where its record begins or ends. */
    private static final double PAD_M = 30;

    private static final double LIFTED_M = 0.5;
    /** An end of the record that is higher above the ground is in the air. */
    private static final double DRIFT_M = 5;
    /** Where the record pauses for longer, the drone may have been moved. */
    private static final double PAUSE_S = 60;

    private static final double HIGHEST_M = 100_000;

    private final LogBuilder log;
    private final boolean isAboveLaunch;
    private final List<Row> rows = new ArrayList<>();

    private record Row(
            double timeS,
            Position at,
            double heightM,
            @Nullable Boolean isAirborne) {}

    /** @param isAboveLaunch whether heights count from the launch point, rather than from the sea */
    Rows(LogBuilder log, boolean isAboveLaunch) {
        this.log = log;
        this.isAboveLaunch = isAboveLaunch;
    }

    /** A height that is NaN stays as it was. */
    void add(double timeS, double lon, double lat, double heightM, @Nullable Boolean isAirborne) {
        if (Fix.isPlace(lon, lat) && Math.abs(timeS) < FlightLog.LATEST_DATE_S) {
            log.reserve();
            double beforeM =
                    rows.isEmpty() ? Double.NaN : rows.get(rows.size() - 1).heightM();
            rows.add(new Row(
                    timeS, new Position(lon, lat), Math.abs(heightM) < HIGHEST_M ? heightM : beforeM, isAirborne));
        }
    }

    /** Moves the times so far, when the log at last tells its date. */
    void delay(double seconds) {
        rows.replaceAll(row -> new Row(row.timeS() + seconds, row.at(), row.heightM(), row.isAirborne()));
    }

    void finish() {
        FlightDetector flights = log.detector(null);
        int from = 0;
        for (int i = 1; i <= rows.size(); i++) {
            if (i == rows.size() || isPause(rows.get(i - 1), rows.get(i), rows.get(from))) {
                detect(rows.subList(from, i), flights);
                from = i;
            }
        }
    }

    /** A pause high above the start is a lost signal. */
    private static boolean isPause(Row last, Row next, Row start) {
        double seconds = next.timeS() - last.timeS();
        return seconds < -FlightDetector.JITTER_S
                || (seconds > PAUSE_S && !(last.heightM() - start.heightM() > DRIFT_M));
    }

    private void detect(List<Row> stretch, FlightDetector flights) {
        List<Row> measured =
                stretch.stream().filter(row -> !Double.isNaN(row.heightM())).toList();
        DoubleSummaryStatistics heights =
                measured.stream().mapToDouble(Row::heightM).summaryStatistics();
        List<Row> ends = measured.isEmpty() ? List.of() : List.of(measured.get(0), measured.get(measured.size() - 1));
        double groundM = isAboveLaunch
                ? 0
                : ends.stream().mapToDouble(Row::heightM).min().orElse(0);
        // Heights that never change tell nothing of launching and landing.
        List<Row> grounded = ends.stream()
                .filter(end -> end.heightM() - groundM < DRIFT_M && heights.getMax() - heights.getMin() > LIFTED_M)
                .toList();
        for (int i = 0; i < stretch.size(); i++) {
            Row row = stretch.get(i);
            Fix fix = new Fix(row.timeS(), row.at(), Double.isNaN(row.heightM()) ? 0 : row.heightM() - groundM);
            // A flight begins with the last position on the ground.
            boolean isAirborne = row.isAirborne() != null
                    ? row.isAirborne()
                    : !isDown(row, grounded)
                            || (!flights.isFlying() && i + 1 < stretch.size() && !isDown(stretch.get(i + 1), grounded));
            log.count(fix);
            flights.observe(fix.timeS(), isAirborne, fix);
        }
        flights.finish();
    }

    private static boolean isDown(Row row, List<Row> grounded) {
        return grounded.stream()
                .anyMatch(end -> !(row.heightM() - end.heightM() >= LIFTED_M)
                        && Surface.EARTH.metres(row.at(), end.at()) < PAD_M);
    }
}
