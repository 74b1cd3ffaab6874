package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.Sky;
import dev.roost.geo.terrain.Band;
import dev.roost.geo.terrain.Bands;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.FlightPath.Point;
import dev.roost.geo.terrain.Heights;
import dev.roost.geo.terrain.LineOfSight;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Makes flights of a plan's sorties. One with heights is flown as planned, from its drone's pad. One without gets
 * heights here, in a band of its drone's own.
 */
final class FlightBuilder {
    /** SRTM is never this wrong, so more is a height in feet or of another place. */
    private static final double MOST_CORRECTION_M = 100;

    private static final double LOWEST_TAKE_OFF_M = 10;

    private final Scenario scenario;
    private final Plan plan;
    private final Part part;
    private final ExportFormat format;
    private final ExportOptions options;
    private final Terrain terrain;
    private final SortieSteps sortieSteps;
    private final Bands bands;
    private final Supplier<Sky> sky;

    FlightBuilder(Scenario scenario, Plan plan, Part part, ExportFormat format, ExportOptions options) {
        Flights.requireEarth(scenario, format);
        if (options.launchAltitudeM() != null && part.isMission()) {
            throw new BadInputException("a launch altitude is that of one stop, so name the stop too");
        }
        this.scenario = scenario;
        this.plan = plan;
        this.part = part;
        this.format = format;
        this.options = options;
        this.terrain = options.terrain();
        this.sky = skyOf(scenario);
        Fleet fleet = scenario.fleet();
        this.sortieSteps = new SortieSteps(Flights.tasksOf(scenario, plan, part), fleet, sky, terrain);
        this.bands = Bands.of(Objects.requireNonNullElse(fleet.flight(), RealFlight.ARDUCOPTER), fleet.drones());
    }

    /** Built when it is first asked for: many zones make that slow, and a level plan without shots never asks. */
    static Supplier<Sky> skyOf(Scenario scenario) {
        List<Sky> built = new ArrayList<>();
        return () -> {
            if (built.isEmpty()) {
                built.add(new Sky(scenario));
            }
            return built.get(0);
        };
    }

    List<Pad> pads(int stop) {
        return Pads.at(plan, stop, sky, terrain);
    }

    /** Without the profiles that take most of a flight's memory. */
    List<Flight> flights() {
        return flights(FlightPath::withoutProfile);
    }

    List<Flight> flights(UnaryOperator<FlightPath> kept) {
        List<Flight> flights = new ArrayList<>();
        for (int stopNumber : part.stops(plan)) {
            Stop stop = plan.stops().get(stopNumber - 1);
            List<Pad> pads = pads(stopNumber);
            for (int number : part.sorties(stop)) {
                Sortie sortie = stop.sorties().get(number - 1);
                Pad pad = Pads.of(sortie.drone(), pads);
                Flight flight = sortie.hasHeights()
                        ? planned(stopNumber, number, sortie, pad)
                        : fitting(stopNumber, number, sortie, options.limits().band(pads.indexOf(pad), pads.size()));
                flights.add(new Flight(
                        stopNumber,
                        number,
                        sortie.drone(),
                        kept.apply(flight.path()),
                        List.copyOf(flight.steps()),
                        LineOfSight.hiddenM(flight.path(), terrain)));
            }
        }
        return flights;
    }

    /** The first path within both limits on points; or else the first that the format holds; or else the last. */
    private Flight fitting(int stop, int number, Sortie sortie, Band band) {
        List<Step> corners = sortieSteps.of(sortie);
        Heights heights = new Heights(corners.stream().map(Step::at).toList(), terrain, options.limits(), band);
        int formatsLimit = Flights.mostPoints(format);
        List<Flight> tried = new ArrayList<>();
        for (Iterator<FlightPath> each = heights.paths().iterator(); each.hasNext(); ) {
            FlightPath path = corrected(each.next(), heights.launchM());
            Flight flight = new Flight(stop, number, sortie.drone(), path, sortieSteps.along(path, corners));
            if (Flights.pointsIn(format, flight) <= Math.min(scenario.fleet().mostWaypoints(), formatsLimit)) {
                return flight;
            }
            tried.add(flight);
        }
        return tried.stream()
                .filter(flight -> Flights.pointsIn(format, flight) <= formatsLimit)
                .findFirst()
                .orElse(tried.get(tried.size() - 1));
    }

    /** The pad is taken to be level with the stop, so the path is measured as it was planned. */
    private Flight planned(int stop, int number, Sortie sortie, Pad pad) {
        List<Step> corners = sortieSteps.of(sortie);
        double hoverM = corners.get(0).heightM();
        Band band = new Band(hoverM - bands.belowM(), hoverM + bands.aboveM());
        double launchM =
                new TerrainFollowing(terrain, bands).groundM(corners.get(0).at());
        FlightPath path = corrected(measured(corners, band, launchM), launchM);
        List<Step> steps = sortieSteps.along(path, corners);
        List<Point> points = new ArrayList<>(path.points());
        if (pad.distanceM() > 0) {
            int last = corners.size() - 1;
            boolean goesStraightHome = maySkip(corners.get(last), corners.get(last - 1), pad, band, launchM);
            boolean goesStraightOut = maySkip(corners.get(0), corners.get(1), pad, band, launchM);
            toPad(steps, points, last, goesStraightHome, pad.at());
            toPad(steps, points, 0, goesStraightOut, pad.at());
        }
        return new Flight(stop, number, sortie.drone(), path.withPoints(List.copyOf(points)), steps);
    }

    private FlightPath measured(List<Step> corners, Band band, double launchM) {
        List<Position> places = corners.stream().map(Step::at).toList();
        List<Double> heightsM = corners.stream().map(Step::heightM).toList();
        return places.stream().allMatch(at -> Double.isNaN(terrain.groundM(at)))
                ? FlightPath.overUnknownGround(places, heightsM, band)
                : new Heights(places, terrain, options.limits(), band).through(heightsM, launchM);
    }

    /** Whether the leg between a pad and a step keeps to its band and out of zones without passing over the truck. */
    private boolean maySkip(Step overTruck, Step next, Pad pad, Band band, double launchM) {
        return overTruck.task() == null
                && overTruck.holdS() == 0
                && sky.get().isClear(pad.at(), next.at())
                && isInBand(
                        measured(List.of(overTruck.movedTo(pad.at(), overTruck.heightM(), 0), next), band, launchM));
    }

    private static boolean isInBand(FlightPath leg) {
        return leg.keepsBand() || leg.leastAboveGroundM() == null;
    }

    /** Moves the first or the last step to the pad, or adds one there. */
    private static void toPad(List<Step> steps, List<Point> points, int end, boolean moves, Position pad) {
        Step step = steps.get(end).movedTo(pad, steps.get(end).heightM(), 0);
        Point point = new Point(
                pad, points.get(end).alongM(), step.heightM(), points.get(end).waypoint());
        if (moves) {
            steps.set(end, step);
            points.set(end, point);
        } else {
            steps.add(end == 0 ? 0 : end + 1, step);
            points.add(end == 0 ? 0 : end + 1, point);
        }
    }

    /** With the launch altitude that the operator gave, in place of the one that the heights count from. */
    private FlightPath corrected(FlightPath path, double assumedM) {
        Double realM = options.launchAltitudeM();
        if (realM == null) {
            return path;
        }
        double lowerM = path.leastAboveGroundM() == null ? 0 : assumedM - realM;
        double takeOffM = path.points().get(0).heightM();
        if ((path.launchGroundM() != null && Math.abs(lowerM) > MOST_CORRECTION_M)
                || takeOffM + lowerM < Math.min(takeOffM, LOWEST_TAKE_OFF_M)) {
            throw new BadInputException("a launch altitude of " + Words.number(realM, 1) + " m is too far from the "
                    + Words.number(assumedM, 0) + " m that the terrain gives for stop " + part.stop()
                    + "; give it in metres above the sea, or take off nearer that height");
        }
        return path.launchedFrom(realM, lowerM);
    }
}
