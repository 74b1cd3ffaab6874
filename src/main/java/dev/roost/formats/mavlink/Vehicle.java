package dev.roost.formats.mavlink;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlightDetector;
import dev.roost.model.Position;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One MAVLink system's frames, read as an aircraft's. What a ground station, a camera or a rover says is passed over. */
public final class Vehicle {
    private static final int USUAL_AUTOPILOT = 1;
    private static final int NO_AUTOPILOT = 8;
    /** An antenna tracker, a ground station, a rover, a boat and a submarine. */
    private static final Set<Integer> NO_AIRCRAFT = Set.of(5, 6, 10, 11, 12);

    private static final int ARMED = 128;
    private static final int STANDBY = 3;
    private static final int ON_GROUND = 1;
    /** A landed state is sent only while a ground station asks for it, so an old one yields to the heartbeat. */
    private static final double LANDED_STATE_LASTS_S = 10;
    /** More than a barometer drifts. */
    private static final double CLEARLY_UP_M = 5;

    private static final double REORDERED_S = 5;

    private final FlightDetector flights;
    private int autopilot = USUAL_AUTOPILOT;
    private boolean isAircraft = true;
    private boolean hasHeartbeat;
    private boolean isArmed;
    private boolean isStandingBy;
    private int landedState;
    private double landedStateS;
    private double heightM;
    private double bootS;
    private boolean hasMainBattery;

    /**
     * What one frame told. Both are null for one that told only of the state.
     *
     * @param battery the share that is left
     */
    public record News(@Nullable Fix fix, @Nullable Double battery) {}

    public Vehicle(FlightDetector flights) {
        this.flights = flights;
    }

    /** Takes a sound frame, and tells the detector. Empty unless an aircraft's autopilot sent it. */
    public Optional<News> hear(Frame frame, double timeS) {
        Message message = Objects.requireNonNull(frame.message());
        if (message == Message.HEARTBEAT && frame.uint8(5) != NO_AUTOPILOT) {
            if (!NO_AIRCRAFT.contains(frame.uint8(4)) && (!hasHeartbeat || !isAircraft)) {
                autopilot = frame.component();
            }
            if (frame.component() == autopilot) {
                hasHeartbeat = true;
                isAircraft = !NO_AIRCRAFT.contains(frame.uint8(4));
                isArmed = (frame.uint8(6) & ARMED) != 0;
                isStandingBy = frame.uint8(7) == STANDBY;
            }
        } else if (message == Message.HEARTBEAT) {
            isAircraft &= hasHeartbeat || frame.component() != autopilot;
            return Optional.empty();
        }
        if (!isAircraft || frame.component() != autopilot) {
            return Optional.empty();
        }
        if (message == Message.EXTENDED_SYS_STATE) {
            landedState = frame.uint8(1);
            landedStateS = timeS;
        }
        Fix fix = message == Message.GLOBAL_POSITION_INT ? fix(frame, timeS) : null;
        Double battery = battery(message, frame);
        if (fix != null || message == Message.HEARTBEAT || message == Message.EXTENDED_SYS_STATE) {
            flights.observe(timeS, isAirborne(timeS), fix);
        }
        return Optional.of(new News(fix, battery));
    }

    /** How far the autopilot's own clock has run since the last position, if this frame is a position. */
    public double elapsedS(Frame frame) {
        boolean tells = frame.message() == Message.GLOBAL_POSITION_INT && frame.component() == autopilot && bootS > 0;
        return tells ? Math.max(0, bootS(frame) - bootS) : 0;
    }

    public boolean isAirborne(double timeS) {
        if (landedState != 0 && (!hasHeartbeat || timeS - landedStateS <= LANDED_STATE_LASTS_S)) {
            return landedState != ON_GROUND;
        }
        // ArduPilot stands by until it leaves the ground, and again as soon as it is down.
        return hasHeartbeat ? isArmed && (!isStandingBy || heightM > CLEARLY_UP_M) : heightM > 1;
    }

    private @Nullable Fix fix(Frame frame, double timeS) {
        double nowS = bootS(frame);
        if (nowS < bootS && nowS >= bootS - REORDERED_S) {
            return null;
        }
        if (nowS < bootS) {
            // It was switched off, as for a new battery, so whatever it was flying has ended.
            flights.finish();
        }
        bootS = nowS;
        Position at = new Position(frame.int32(8) / 1e7, frame.int32(4) / 1e7);
        if (!Fix.isPlace(at.x(), at.y())) {
            return null;
        }
        heightM = frame.int32(16) / 1e3;
        return new Fix(timeS, at, heightM);
    }

    private @Nullable Double battery(Message message, Frame frame) {
        int percent = 255;
        if (message == Message.SYS_STATUS) {
            percent = frame.uint8(30);
            hasMainBattery = percent <= 100;
        } else if (message == Message.BATTERY_STATUS && !hasMainBattery) {
            percent = frame.uint8(35);
        }
        return percent <= 100 ? Double.valueOf(percent / 100.0) : null;
    }

    private static double bootS(Frame position) {
        return Integer.toUnsignedLong(position.int32(0)) / 1e3;
    }
}
