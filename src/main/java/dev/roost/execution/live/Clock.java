package dev.roost.execution.live;

import dev.roost.model.BadInputException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Mission time as a function of real time, so that whoever holds these four values reads the same.
 *
 * @param readS what it read at {@code since}
 * @param since null while it stands still
 * @param limitS where it waits until the limit is raised
 */
public record Clock(double readS, @Nullable Instant since, double speed, double limitS) {
    public static final double FASTEST = 3600;
    /** After a wait of up to this long it jumps to where it would have been, so that replans do not slow it. */
    private static final double CATCH_UP_S = 1;

    public Clock {
        if (!(speed >= 1 && speed <= FASTEST)) {
            throw new BadInputException("speed must be between 1 and 3600 times real time");
        }
    }

    public double nowS(Instant now) {
        return Math.min(limitS, unlimitedS(now));
    }

    public Clock stopped(Instant now) {
        return new Clock(nowS(now), null, speed, limitS);
    }

    public Clock going(Instant now) {
        return new Clock(nowS(now), now, speed, limitS);
    }

    public Clock atSpeed(double newSpeed, Instant now) {
        return new Clock(nowS(now), since == null ? null : now, newSpeed, limitS);
    }

    /** A limit that is already behind holds the clock where it is: it never goes back. */
    public Clock limitedTo(double newLimitS, Instant now) {
        double nowS = nowS(now);
        double limit = Math.max(nowS, newLimitS);
        boolean waitedLong = unlimitedS(now) - nowS > CATCH_UP_S * speed;
        return waitedLong ? new Clock(nowS, now, speed, limit) : new Clock(readS, since, speed, limit);
    }

    private double unlimitedS(Instant now) {
        if (since == null || now.isBefore(since)) {
            return readS;
        }
        return readS + speed * ChronoUnit.MICROS.between(since, now) / 1e6;
    }
}
