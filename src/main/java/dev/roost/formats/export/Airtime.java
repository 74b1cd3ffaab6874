package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import dev.roost.planner.FlightModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How long a flight file keeps its drone in the air, where that is not what the plan says. */
final class Airtime {
    private Airtime() {}

    /** A sortie without heights is timed by ArduCopter's default rates, unless the fleet has since got its own. */
    static double seconds(Flight flight, Sortie sortie, Scenario scenario, ExportFormat format) {
        Fleet fleet = scenario.fleet();
        boolean stopsAtTurns = stopsAtTurns(sortie, format);
        if (!sortie.hasHeights()) {
            return timed(flight, scenario, format.speedMps(fleet), stopsAtTurns);
        }
        double plannedS = sortie.landingS() - sortie.launchS();
        return !stopsAtTurns && format.speedMps(fleet) == fleet.droneSpeedMps()
                ? plannedS
                : plannedS
                        + timed(flight, scenario, format.speedMps(fleet), stopsAtTurns)
                        - timed(flight, scenario, fleet.droneSpeedMps(), false);
    }

    /** Litchi acts only on straight lines, and those end in a stop. */
    static boolean stopsAtTurns(Sortie sortie, ExportFormat format) {
        return format == ExportFormat.LITCHI || (format == ExportFormat.DJI && !sortie.hasHeights());
    }

    private static double timed(Flight flight, Scenario scenario, double speedMps, boolean stopsAtTurns) {
        RealFlight real = Objects.requireNonNullElse(scenario.fleet().flight(), RealFlight.arduCopterAt(speedMps));
        List<Waypoint> path =
                new ArrayList<>(List.of(new Waypoint(flight.launch().at(), 0, null, 0.0)));
        List<Step> steps = flight.steps();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean stops = i > 0 && (step.holdS() > 0 || (stopsAtTurns && i < steps.size() - 1));
            path.add(new Waypoint(step.at(), 0, null, step.heightM(), stops ? real.brakeS() : 0, step.holdS()));
        }
        path.add(new Waypoint(flight.landing().at(), 0, null, 0.0));
        Wind wind = scenario.airspace().wind();
        Fleet flown = Fleet.of(1, speedMps, scenario.fleet().rangeM(), 1).withFlight(real, 0);
        List<Waypoint> timed = FlightModel.retimed(
                path, 0, flown, wind.speedMps() < speedMps ? wind : Wind.CALM, Surface.EARTH, Map.of());
        return timed.get(timed.size() - 1).atS();
    }
}
