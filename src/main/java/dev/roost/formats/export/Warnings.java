package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.formats.export.Warning.Cause;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a pilot must know about flights before flying them. */
public final class Warnings {
    private static final String NOT_ASSURED = "neither clearance nor ceiling is assured";

    private final Flight flight;
    private final FlightPath path;
    private final Sortie sortie;
    private final Fleet fleet;
    private final List<Warning> found = new ArrayList<>();

    private Warnings(Flight flight, Sortie sortie, Fleet fleet) {
        this.flight = flight;
        this.path = flight.path();
        this.sortie = sortie;
        this.fleet = fleet;
    }

    /** The sentences about one flight. */
    public static List<String> about(
            Flight flight, Scenario scenario, Plan plan, ExportFormat format, HeightLimits limits) {
        return of(flight, scenario, plan, format, limits).stream()
                .map(Warning::text)
                .toList();
    }

    static List<Warning> of(Flight flight, Scenario scenario, Plan plan, ExportFormat format, HeightLimits asked) {
        Warnings warnings = new Warnings(flight, flight.sortieIn(plan), scenario.fleet());
        warnings.ofUnknownTerrain();
        warnings.ofHeights(asked);
        warnings.ofTallTasks(asked);
        warnings.ofOtherDrones(plan.stops().get(flight.stop() - 1), asked);
        warnings.ofShots();
        if (format.isForDrones()) {
            warnings.ofPoints(format);
            if (format.isForDji()) {
                ofDjiHeights(
                        flight,
                        format == ExportFormat.LITCHI ? "Litchi flies" : "many DJI aircraft fly",
                        warnings.found);
            }
            warnings.ofBattery(Airtime.seconds(flight, warnings.sortie, scenario, format), format);
        }
        return warnings.found;
    }

    /** A sortie with heights answers to the fleet's limits, whichever were asked for. */
    static HeightLimits limitsOf(Sortie sortie, Fleet fleet, HeightLimits asked) {
        return sortie.hasHeights() && fleet.flight() != null ? HeightLimits.of(fleet.flight()) : asked;
    }

    private void add(Cause cause, String text) {
        found.add(new Warning(cause, text));
    }

    private void ofUnknownTerrain() {
        if (path.leastAboveGroundM() == null) {
            String tiles = flight.steps().stream()
                    .map(step -> TileName.holding(step.at()).get(0).toString())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" and "));
            add(
                    Cause.TERRAIN_UNKNOWN,
                    "the terrain is unknown, so "
                            + (sortie.hasHeights()
                                    ? "the plan's heights cannot be checked"
                                    : "the flight is level above the launch point")
                            + ", and " + NOT_ASSURED + "; add the SRTM tile " + tiles);
        } else if (path.launchGroundM() == null) {
            add(
                    Cause.TERRAIN_UNKNOWN,
                    "the terrain at the launch point is unknown, so every height is a guess, and " + NOT_ASSURED);
        } else if (!path.isTerrainKnown()) {
            add(
                    Cause.TERRAIN_UNKNOWN,
                    "the terrain is unknown for " + Words.number(Math.ceil(path.unknownM()), 0)
                            + " m of the way, where " + NOT_ASSURED);
        }
    }

    private void ofHeights(HeightLimits asked) {
        HeightLimits limits = limitsOf(sortie, fleet, asked);
        if (path.isUnder(limits)) {
            double leastM = Objects.requireNonNull(path.leastAboveGroundM());
            add(
                    Cause.UNDER_CLEARANCE,
                    (leastM > 0
                                    ? "it passes " + Words.number(leastM, 1) + " m above the ground"
                                    : "it flies into the ground")
                            + ", and the clearance is " + Words.number(limits.clearanceM(), 1)
                            + " m; do not fly it, but plan again with this terrain");
        }
        if (path.breaks(limits)) {
            String rises = "rises to " + Words.number(Objects.requireNonNull(path.mostAboveGroundM()), 1)
                    + " m above the ground";
            add(
                    Cause.OVER_CEILING,
                    sortie.hasHeights()
                            ? "it " + rises + ", and the ceiling is " + Words.number(limits.ceilingM(), 1) + " m"
                            : "clearance and ceiling cannot both be met on ground this steep; the flight keeps the "
                                    + "clearance and " + rises);
        }
        if (!limits.equals(asked)) {
            add(
                    Cause.HEIGHTS_FIXED,
                    "its heights are the plan's, for " + Words.number(limits.clearanceM(), 1) + " to "
                            + Words.number(limits.ceilingM(), 1) + " m above the ground, so the clearance and ceiling "
                            + "given here change nothing; set them in fleet.flight and plan again");
        }
        if (flight.hiddenM() > 0) {
            add(
                    Cause.HIDDEN,
                    "hills hide it from the truck for about " + Words.number(100 * Math.ceil(flight.hiddenM() / 100), 0)
                            + " m of the way, where sight and the radio link may be lost");
        }
    }

    /** Real flight leaves such a task unserved, but a level plan knows no heights. */
    private void ofTallTasks(HeightLimits asked) {
        double clearanceM = limitsOf(sortie, fleet, asked).clearanceM();
        flight.steps().stream()
                .map(Step::task)
                .filter(task -> task != null && task.heightM() > clearanceM)
                .forEach(task -> add(
                        Cause.TOO_TALL,
                        "it flies over \"" + task.id() + "\", which is " + Words.number(task.heightM(), 1)
                                + " m tall, and the clearance is " + Words.number(clearanceM, 1)
                                + " m; do not fly it, but export it with a larger clearance"));
    }

    private void ofOtherDrones(Stop stop, HeightLimits limits) {
        int drones =
                (int) stop.sorties().stream().mapToInt(Sortie::drone).distinct().count();
        if (drones == 1) {
            return;
        }
        if (!sortie.hasHeights() && !path.keepsBand()) {
            add(
                    Cause.SEPARATION,
                    "between tasks it uses heights of the stop's other drones, since its own band would take too many "
                            + "points; fly it alone, or keep it apart by eye");
        }
        double gapM = sortie.hasHeights() ? plannedGapM(stop) : limits.gapM(drones);
        if (gapM < HeightLimits.SEPARATION_M - 0.05) {
            add(
                    Cause.SEPARATION,
                    "the stop's " + drones + " drones may pass "
                            + (gapM > 0
                                    ? "only " + Words.number(gapM, 1) + " m above one another"
                                    : "at the same height")
                            + "; lower the clearance, or fly fewer at once");
        }
        if (sortie.hasHeights() && sortie.drone() > 1 && flight.launch().at().equals(stop.at())) {
            add(
                    Cause.SHARED_PAD,
                    "zones leave no room for a pad of its own, so clear the stop before it takes off or lands");
        }
    }

    /** Between this drone's band and the nearest other, which is as deep. */
    private double plannedGapM(Stop stop) {
        double depthM = path.band().highM() - path.band().lowM();
        return stop.sorties().stream()
                .filter(other -> other.drone() != sortie.drone() && other.hasHeights())
                .mapToDouble(other -> Math.abs(hoverM(other) - hoverM(sortie)) - depthM)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double hoverM(Sortie flown) {
        return Objects.requireNonNull(flown.waypoints().get(1).heightM());
    }

    private void ofShots() {
        int missing = flight.steps().stream()
                .mapToInt(step ->
                        (step.task() == null ? 0 : step.task().capture().shots().size())
                                - step.photos().size())
                .sum();
        if (missing > 0) {
            add(
                    Cause.SHOTS_BARRED,
                    "it leaves out " + missing + (missing == 1 ? " shot" : " shots")
                            + " that would be taken from a no-fly zone or its margin");
        }
    }

    private void ofPoints(ExportFormat format) {
        int points = Flights.pointsIn(format, flight);
        int items = format.isForDji() ? 0 : MissionItems.of(flight, fleet).size();
        if (points > fleet.mostWaypoints()) {
            add(
                    Cause.TOO_MANY_POINTS,
                    "it has " + points + " points, more than the fleet's limit of " + fleet.mostWaypoints()
                            + "; none was dropped, so check that the autopilot takes them");
        } else if (format == ExportFormat.DJI && points > Wpml.FEW_POINTS) {
            add(
                    Cause.TOO_MANY_POINTS,
                    "it has " + points + " points, and DJI's controllers are reported to freeze from about 100; set "
                            + "fleet.maxWaypoints and plan again");
        } else if (items > MissionItems.FEW_ITEMS) {
            add(
                    Cause.TOO_MANY_POINTS,
                    "it has " + items + " mission items, and many autopilots store only about " + MissionItems.FEW_ITEMS
                            + "; lower fleet.maxWaypoints and plan again");
        }
    }

    static void ofDjiHeights(Flight flight, String whoFlies, List<Warning> warnings) {
        var heights = flight.steps().stream().mapToDouble(Step::heightM).summaryStatistics();
        if (heights.getMin() < Litchi.LOWEST_M || heights.getMax() > Litchi.HIGHEST_M) {
            warnings.add(new Warning(
                    Cause.HEIGHT_RANGE,
                    "its heights run from " + Words.number(heights.getMin(), 0) + " to "
                            + Words.number(heights.getMax(), 0)
                            + " m above the launch point, and " + whoFlies + " only from -200 to 500 m; set "
                            + "maxBelowLaunchM and maxAboveLaunchM in fleet.flight, and plan again"));
        }
    }

    private void ofBattery(double flightS, ExportFormat format) {
        if (flightS <= fleet.enduranceS() + 1) {
            return;
        }
        double batteryS = fleet.rangeM() / fleet.droneSpeedMps();
        boolean isOver = flightS > batteryS + 1;
        String why = !sortie.hasHeights()
                ? "with taking off, climbing, stopping and landing"
                : Airtime.stopsAtTurns(sortie, format)
                        ? "at this file's speed, and with Litchi's stop at every point,"
                        : "at this file's speed";
        add(
                isOver ? Cause.OVER_BATTERY : Cause.INTO_RESERVE,
                why + " it takes about " + Words.number(flightS, 0) + " s, and a battery lasts "
                        + Words.number(batteryS, 0)
                        + " s" + (isOver ? "" : ", with its reserve from " + Words.number(fleet.enduranceS(), 0) + " s")
                        + (sortie.hasHeights()
                                ? "; make sure that fleet.reserve covers this"
                                : "; plan again with fleet.flight"));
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
