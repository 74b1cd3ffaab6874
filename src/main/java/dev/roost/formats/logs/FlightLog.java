package dev.roost.formats.logs;

import dev.roost.execution.flown.Track;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a log holds.
 *
 * @param format tlog, dji, airdata, litchi, csv or gpx
 * @param positions how many it has, on the ground too
 * @param spanS from the first of them to the last
 * @param box west, south, east and north of them
 * @param notes what was passed over
 */
public record FlightLog(
        String name,
        String format,
        int positions,
        double spanS,
        List<Double> box,
        List<Flight> flights,
        List<String> notes) {
    /** 2005: a clock that reads less was never set, or counts from the log's start. */
    static final double EARLIEST_DATE_S = 1_104_537_600;

    /** 2100. */
    static final double LATEST_DATE_S = 4_102_444_800.0;

    /** A flight, with its MAVLink system id in a .tlog. */
    public record Flight(@Nullable Integer system, Track track) {
        /** Null if the log's clock tells no date, or none with a time zone. */
        public @Nullable Instant launchedAt() {
            double timeS = track.launchS();
            return timeS >= EARLIEST_DATE_S && timeS < LATEST_DATE_S
                    ? Instant.ofEpochMilli(Math.round(timeS * 1000))
                    : null;
        }
    }
}
