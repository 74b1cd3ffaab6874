package dev.roost.missions.live;

import dev.roost.model.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When a crew says something happened: by its own clock, in mission time, or else just now.
 *
 * @param sentAt what the same clock read when this was sent, which tells how wrong it is
 */
public record When(
        @Nullable Instant time,
        @Nullable Instant sentAt,
        @Nullable Double atS) {
    public static final When NOW = new When(null, null, null);
    private static final double LATEST_S = 1e8;
    /** A mission time no further ahead than this is a sender's drift rather than a mistake. */
    private static final double DRIFT_S = 300;

    public When {
        if (time != null && atS != null) {
            throw new BadInputException("give time or atS, not both");
        }
        if (sentAt != null && time == null) {
            throw new BadInputException("sentAt needs a time by the same clock");
        }
        if (atS != null && !(atS >= 0 && atS <= LATEST_S)) {
            throw new BadInputException("atS must be between 0 and 100000000");
        }
    }

    /** Kept between the start and now. A time of day is never refused, since a phone's clock may be far off. */
    double inMissionTime(Running running) {
        Instant startedAt = Objects.requireNonNull(running.mission().startedAt);
        // An ended run's clock stands still, but its drones have yet to land.
        double nowS =
                Math.max(running.run().nowS(), seconds(startedAt, running.run().now()));
        if (atS != null && atS > nowS + DRIFT_S) {
            throw new BadInputException(
                    "atS is " + Math.round(atS - nowS) + " s ahead of the mission's clock, which reads "
                            + Math.round(nowS) + " s; give a time that has passed, or none for now");
        }
        double saidS = Objects.requireNonNullElse(atS, nowS);
        if (time != null) {
            saidS = sentAt == null ? seconds(startedAt, time) : nowS - seconds(time, sentAt);
        }
        return Math.max(0, Math.min(nowS, saidS));
    }

    private static double seconds(Instant from, Instant to) {
        Duration between = Duration.between(from, to);
        return between.toSeconds() + between.toMillisPart() / 1000.0;
    }
}
