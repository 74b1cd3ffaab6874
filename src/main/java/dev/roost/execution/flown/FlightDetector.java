package dev.roost.execution.flown;

import dev.roost.geo.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the flights of one drone in its positions and its word on whether it flies, as they come. */
public final class FlightDetector {
    /** Motors that run on the ground make no flight: a drone must rise or move this far. */
    private static final double LEAST_RISE_M = 2;

    private static final double LEAST_WAY_M = 30;

    /** A radio may be out of reach for minutes, but a drone that falls silent near the ground has landed. */
    private static final double LONGEST_SILENCE_S = 1800;

    private static final double LONGEST_SILENCE_LOW_S = 60;
    private static final double LOW_M = 5;
    /** A clock that goes back further was reset, or two logs were joined. */
    public static final double JITTER_S = 5;

    private final Consumer<Track> ended;
    private final List<Fix> fixes = new ArrayList<>();
    private double lastS = Double.NaN;
    private double launchS;
    private boolean isUp;
    private boolean hasLaunch;
    private boolean isFlight;

    public FlightDetector(Consumer<Track> ended) {
        this.ended = ended;
    }

    /** Takes the drone's latest word, with its position if it gave one. */
    public void observe(double timeS, boolean isAirborne, @Nullable Fix fix) {
        if (isBreak(timeS, isAirborne)) {
            finish();
        }
        boolean isFirst = Double.isNaN(lastS);
        lastS = isFirst ? timeS : Math.max(lastS, timeS);
        if (isAirborne && !isUp) {
            isUp = true;
            launchS = lastS;
            hasLaunch = !isFirst;
        }
        if (isUp && fix != null) {
            add(fix);
        }
        if (isUp && !isAirborne) {
            end(true);
        }
    }

    /** The flight so far, once the drone has left the ground. */
    public Optional<Track> current() {
        return isFlight ? Optional.of(new Track(launchS, lastS, fixes, hasLaunch, false)) : Optional.empty();
    }

    public boolean isFlying() {
        return isFlight;
    }

    /** Ends the record. A flight that it cuts off just above the ground counts as landed. */
    public void finish() {
        end(isFlight && Math.abs(fixes.get(fixes.size() - 1).heightM()) < LEAST_RISE_M);
        lastS = Double.NaN;
    }

    private boolean isBreak(double timeS, boolean isAirborne) {
        boolean isLow = fixes.isEmpty() || Math.abs(fixes.get(fixes.size() - 1).heightM()) < LOW_M;
        return timeS < lastS - JITTER_S
                || timeS > lastS + (isLow || !isAirborne ? LONGEST_SILENCE_LOW_S : LONGEST_SILENCE_S);
    }

    private void add(Fix fix) {
        if (fixes.isEmpty()) {
            hasLaunch |= Math.abs(fix.heightM()) < LEAST_RISE_M;
        } else if (fix.timeS() <= fixes.get(fixes.size() - 1).timeS()) {
            return;
        }
        fixes.add(fix);
        Fix first = fixes.get(0);
        isFlight = isFlight
                || fix.heightM() >= LOW_M
                || fix.heightM() - first.heightM() >= LEAST_RISE_M
                || Surface.EARTH.metres(first.at(), fix.at()) >= LEAST_WAY_M;
    }

    private void end(boolean hasLanding) {
        Track track = isFlight ? new Track(launchS, lastS, fixes, hasLaunch, hasLanding) : null;
        fixes.clear();
        isUp = false;
        isFlight = false;
        if (track != null) {
            ended.accept(track);
        }
    }
}
