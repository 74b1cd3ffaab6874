package dev.roost.missions.live;

import dev.roost.model.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When a crew says something happened: by its own clock, in mission time, or else just now. */
public record When(@Nullable Instant time, @Nullable Double atS) {
    public static final When NOW = new When(null, null);
    private static final double LATEST_S = 1e8;

    public When {
        if (time != null && atS != null) {
            throw new BadInputException("give time or atS, not both");
        }
        if (atS != null && !(atS >= 0 && atS <= LATEST_S)) {
            throw new BadInputException("atS must be between 0 and 100000000");
        }
    }

    /** A phone's clock may be off, so its time is kept between the start and now. */
    double inMissionTime(Running running) {
        if (atS != null) {
            return atS;
        }
        double nowS = running.run().nowS();
        if (time == null) {
            return nowS;
        }
        Duration since = Duration.between(Objects.requireNonNull(running.mission().startedAt), time);
        return Math.max(0, Math.min(nowS, since.toSeconds() + since.toMillisPart() / 1000.0));
    }
}
