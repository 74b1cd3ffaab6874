package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a pilot must know about flights before flying them. */
public final class Warnings {
    /** Modest figures for a multirotor on a route. */
    private static final double CLIMB_MPS = 5;

    private static final double DESCENT_MPS = 3;

    private Warnings() {}

    /** The sentences about one flight. */
    public static List<String> about(
            Flight flight, Scenario scenario, Plan plan, ExportFormat format, HeightLimits limits) {
        List<String> warnings = new ArrayList<>();
        FlightPath path = flight.path();
        if (path.leastAboveGroundM() == null) {
            warnings.add(
                    "the terrain is unknown, so the flight is level above the launch point, and neither clearance nor ceiling is assured; add the SRTM tile "
                            + flight.steps().stream()
                                    .map(step ->
                                            TileName.holding(step.at()).get(0).toString())
                                    .distinct()
                                    .sorted()
                                    .collect(Collectors.joining(" and ")));
        } else if (path.launchGroundM() == null) {
            warnings.add(
                    "the terrain at the launch point is unknown, so every height is a guess, and neither clearance nor ceiling is assured");
        } else if (!path.isTerrainKnown()) {
            warnings.add("the terrain is unknown for " + Words.number(Math.ceil(path.unknownM()), 0)
                    + " m of the way, where neither clearance nor ceiling is assured");
        }
        if (path.breaks(limits)) {
            warnings.add(
                    "clearance and ceiling cannot both be met on ground this steep; the flight keeps the clearance and rises to "
                            + Words.number(Objects.requireNonNull(path.mostAboveGroundM()), 1) + " m above the ground");
        }
        int drones = (int) plan.stops().get(flight.stop() - 1).sorties().stream()
                .mapToInt(Sortie::drone)
                .distinct()
                .count();
        if (drones > 1 && !path.keepsBand()) {
            warnings.add(
                    "between tasks it uses heights of the stop's other drones, since its own band would take too many points; fly it alone, or keep it apart by eye");
        }
        if (drones > 1 && limits.gapM(drones) < HeightLimits.SEPARATION_M) {
            warnings.add("the stop's " + drones + " drones may pass only " + Words.number(limits.gapM(drones), 1)
                    + " m above one another; lower the clearance, or fly fewer at once");
        }
        if (format.isForDrones()) {
            ofAircraft(flight, scenario.fleet(), format, warnings);
        }
        return warnings;
    }

    private static void ofAircraft(Flight flight, Fleet fleet, ExportFormat format, List<String> warnings) {
        int points = Flights.pointsIn(format, flight);
        if (points > fleet.mostWaypoints()) {
            warnings.add("it has " + points + " points, more than the fleet's limit of " + fleet.mostWaypoints()
                    + "; none was dropped, so check that the autopilot takes them");
        } else if (format == ExportFormat.DJI && points > Wpml.FEW_POINTS) {
            warnings.add(
                    "it has " + points
                            + " points, and DJI's controllers are reported to freeze from about 100; set fleet.maxWaypoints and plan again");
        }
        var heights = flight.steps().stream().mapToDouble(Step::heightM).summaryStatistics();
        boolean isDji = format == ExportFormat.LITCHI || format == ExportFormat.DJI;
        if (isDji && (heights.getMin() < Litchi.LOWEST_M || heights.getMax() > Litchi.HIGHEST_M)) {
            warnings.add(
                    "its heights run from " + Words.number(heights.getMin(), 0) + " to "
                            + Words.number(heights.getMax(), 0)
                            + " m above the launch point, and "
                            + (format == ExportFormat.LITCHI ? "Litchi flies" : "many DJI aircraft fly")
                            + " only from -200 to 500 m; park nearer the tasks' height, or set a smaller fleet.maxRadiusM, and plan again");
        }
        double flightS =
                flightS(flight, isDji ? Math.min(Wpml.FASTEST_MPS, fleet.droneSpeedMps()) / fleet.droneSpeedMps() : 1);
        double batteryS = fleet.rangeM() / fleet.droneSpeedMps();
        if (flightS > batteryS + 1) {
            warnings.add("with its climbs and at this file's speed it takes about " + Words.number(flightS, 0)
                    + " s, and a battery lasts " + Words.number(batteryS, 0)
                    + " s; raise fleet.reserve and plan again");
        }
    }

    /** Plans are level, but a steep leg takes as long as its climb. */
    private static double flightS(Flight flight, double shareOfSpeed) {
        double seconds = flight.landing().holdS();
        for (int i = 1; i < flight.steps().size(); i++) {
            Step from = flight.steps().get(i - 1);
            Step to = flight.steps().get(i);
            double climbM = to.heightM() - from.heightM();
            double levelS = (to.atS() - from.atS() - from.holdS()) / shareOfSpeed;
            seconds += from.holdS() + Math.max(levelS, Math.max(climbM / CLIMB_MPS, -climbM / DESCENT_MPS));
        }
        return seconds;
    }

    /** Says each sentence once, with the flights that it is true of. */
    static List<String> gathered(List<Flight> flights, Function<Flight, List<String>> warningsOf) {
        Map<String, List<String>> titles = new LinkedHashMap<>();
        flights.forEach(flight -> warningsOf
                .apply(flight)
                .forEach(warning -> titles.computeIfAbsent(warning, absent -> new ArrayList<>())
                        .add(flight.title())));
        return titles.entrySet().stream()
                .map(warning -> (flights.size() > 1 && warning.getValue().size() == flights.size()
                                ? "Every sortie"
                                : String.join("; ", warning.getValue()))
                        + ": " + warning.getKey() + ".")
                .toList();
    }
}
