package dev.roost.cli.link;

import dev.roost.model.Position;
import java.time.Instant;

/** What the link has heard, and may have to report. It waits, in order, for as long as the server is out of reach. */
sealed interface Heard {
    /** A drone has left the ground. */
    record Launch(LiveFlight flight) implements Heard {}

    /** A drone is down again. */
    record Landing(LiveFlight flight, Instant time) implements Heard {}

    /**
     * Where a drone is while it does not fly, which tells where the truck is.
     *
     * @param isStill whether it was there some seconds ago too
     */
    record Ground(int drone, Instant time, Position at, boolean isStill) implements Heard {}

    /** Every drone has been switched off, since this time. */
    record Silence(Instant time) implements Heard {}
}
