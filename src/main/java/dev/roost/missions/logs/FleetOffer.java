package dev.roost.missions.logs;

import dev.roost.execution.flown.FlownFigures;
import dev.roost.model.Fleet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Figures that fit the flights better than the fleet's own.
 *
 * @param flights how many they come from
 * @param plannedS what those flights were planned to take, together
 * @param flownS what they took
 * @param fleet the mission's, with the new figures
 */
public record FleetOffer(int flights, double plannedS, double flownS, Fleet fleet) {
    /** With fewer, one gusty or interrupted flight would set the figures. */
    private static final int LEAST_FLIGHTS = 3;

    private static final double LEAST_ERROR = 0.03;

    /** Null unless enough flights were off their plans, and the fleet has yet to take their figures. */
    static @Nullable FleetOffer of(List<LoggedFlight> flights, Fleet fleet) {
        List<FlownFigures> figures = new ArrayList<>();
        double plannedS = 0;
        double flownS = 0;
        double errorS = 0;
        for (LoggedFlight flight : flights) {
            if (flight.figures() != null && flight.planned() != null) {
                figures.add(flight.figures());
                plannedS += flight.planned().airborneS();
                flownS += flight.airborneS();
                errorS += Math.abs(flight.airborneS() - flight.planned().airborneS());
            }
        }
        if (figures.size() < LEAST_FLIGHTS || errorS < LEAST_ERROR * flownS) {
            return null;
        }
        FlownFigures typical = FlownFigures.typical(figures);
        return typical.areCloseTo(fleet)
                ? null
                : new FleetOffer(figures.size(), plannedS, flownS, typical.appliedTo(fleet));
    }
}
