package dev.roost.cli.link;

import dev.roost.execution.flown.FlightDetector;
import dev.roost.execution.flown.Track;
import dev.roost.formats.mavlink.Frame;
import dev.roost.formats.mavlink.Vehicle;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one system's frames into launches, landings, sightings on the ground and telemetry. */
final class HeardDrone {
    private static final double EVERY_S = 5;
    private static final double STILL_M = 10;
    private static final Duration SILENCE = Duration.ofSeconds(3);

    private final int drone;
    private final Consumer<Heard> heard;
    private final Telemetry telemetry;
    private final FlightDetector flights = new FlightDetector(this::landed);
    private final Vehicle vehicle = new Vehicle(flights);

    /** The autopilot's time where that runs ahead, as in a simulator or when a radio's backlog comes all at once. */
    private double clockS;

    private double positionS;
    private double toldS = Double.NEGATIVE_INFINITY;
    private Instant now = Instant.EPOCH;
    private Instant positionAt = Instant.EPOCH;
    private Instant before = Instant.EPOCH;
    private Instant liftedAt = Instant.EPOCH;
    private boolean wasUp;
    private @Nullable Position groundAt;
    private @Nullable LiveFlight flight;

    HeardDrone(int drone, Consumer<Heard> heard, Telemetry telemetry) {
        this.drone = drone;
        this.heard = heard;
        this.telemetry = telemetry;
    }

    /** Returns whether the frame is an aircraft's. */
    boolean hear(Frame frame, Instant time) {
        double waitedS =
                now.equals(Instant.EPOCH) ? 0 : Duration.between(now, time).toNanos() / 1e9;
        clockS = Math.max(clockS + Math.max(1e-6, waitedS), positionS + vehicle.elapsedS(frame));
        now = time;
        Vehicle.News news = vehicle.hear(frame, clockS).orElse(null);
        if (news == null) {
            return false;
        }
        boolean isUp = vehicle.isAirborne(clockS);
        liftedAt = isUp && !wasUp ? time : liftedAt;
        wasUp = isUp;
        before = time;
        if (news.battery() != null) {
            telemetry.battery(drone, news.battery(), time);
        }
        if (news.fix() != null) {
            if (flight != null && Duration.between(positionAt, time).compareTo(SILENCE) >= 0) {
                flight.heardAgainS.add(clockS);
            }
            positionS = clockS;
            positionAt = time;
            telemetry.position(drone, news.fix().at(), time);
            moved(news.fix().at());
        }
        return true;
    }

    private void moved(Position at) {
        if (flight == null && flights.isFlying()) {
            flight = new LiveFlight(drone, liftedAt, flights.current().orElseThrow());
            groundAt = null;
            heard.accept(new Heard.Launch(flight));
        }
        if (clockS - toldS < EVERY_S) {
            return;
        }
        toldS = clockS;
        if (flight != null) {
            flight.track = flights.current().orElseThrow();
        } else if (!wasUp) {
            boolean isStill = groundAt != null && Surface.EARTH.metres(groundAt, at) < STILL_M;
            heard.accept(new Heard.Ground(drone, now, at, isStill));
            groundAt = at;
        }
    }

    private void landed(Track track) {
        if (flight != null) {
            // A landing that is known only by what was heard long after it lies at the last word before.
            Instant time = clockS - track.landingS() > EVERY_S ? before : now;
            flight.track = track;
            flight.landedAt = time;
            heard.accept(new Heard.Landing(flight, time));
            flight = null;
            wasUp = false;
        }
    }
}
