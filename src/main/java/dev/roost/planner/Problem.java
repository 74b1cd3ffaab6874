package dev.roost.planner;

import dev.roost.planner.Itinerary.Flight;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that a planner is told: the open tasks that have arrived, and the present. It holds nothing of the future.
 *
 * <p>If the truck is parked, an itinerary begins with a halt there, which holds the flights {@linkplain
 * Start#isUnderWay under way}. Tasks that it leaves out are deferred.
 *
 * @param standing what is left of the published plan, cut down to what can still be flown
 * @param arrivalsAnHour how fast tasks have been arriving since the start; 0 if too few have to tell
 */
public record Problem(ProblemData data, Start start, Itinerary standing, Steadiness steadiness, double arrivalsAnHour) {

    /** @deprecated Pass the {@link ProblemData}. */
    @Deprecated
    public Problem(Ground ground, Start start, Itinerary standing, Steadiness steadiness, double arrivalsAnHour) {
        this((ProblemData) ground, start, standing, steadiness, arrivalsAnHour);
    }

    /** @deprecated Use {@link #data}. */
    @Deprecated
    public Ground ground() {
        return data instanceof Ground ground ? ground : new Ground(data);
    }

    /** Whether the truck is at the base with nothing planned. */
    public boolean isFresh() {
        return !start.isParked() && standing.halts().isEmpty() && data.driveS(data.startPlace(), data.basePlace()) == 0;
    }

    /** The rest of each airborne drone's flight, as published. */
    public List<Flight> flightsUnderWay() {
        return standing.halts().stream()
                .limit(1)
                .flatMap(first -> IntStream.range(0, first.flights().size())
                        .filter(index -> start.isUnderWay(first, index))
                        .mapToObj(first.flights()::get))
                .toList();
    }
}
