package dev.roost.execution.live;

import static dev.roost.execution.live.FlightWarning.about;

import dev.roost.execution.Airborne;
import dev.roost.execution.Snapshot;
import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import dev.roost.planner.FlightModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Holds a sortie in the air to the present battery, zones and radius, whichever plan it came from. Each rule is asked
 * of the way that was ahead when it last changed, so that a warning stands until the landing.
 */
final class FlightRules {
    private static final double ROUNDING_M = 1;

    private final Scenario present;
    private final Circumstances circumstances;
    private final double nowS;
    private final Surface surface;
    private final Map<String, Task> tasks;

    FlightRules(Scenario present, Circumstances circumstances, double nowS) {
        this.present = present;
        this.circumstances = circumstances;
        this.nowS = nowS;
        this.surface = Surface.of(present.crs());
        this.tasks = Plans.byId(present.tasks());
    }

    List<FlightWarning> breachedBy(Sortie sortie) {
        Sortie flown = inTheWindsThatBlew(sortie);
        return Stream.of(battery(sortie, flown), zones(sortie, flown), radius(sortie, flown))
                .flatMap(Optional::stream)
                .toList();
    }

    private Sortie inTheWindsThatBlew(Sortie sortie) {
        Figures launchedUnder = figuresAt(sortie.launchS());
        Sortie flown = launchedUnder.timed(sortie, sortie.launchS(), surface, tasks);
        for (double timeS : changesS(sortie, figures -> figures.airspace().wind())) {
            if (timeS < flown.landingS()) {
                flown = in(figuresAt(timeS), airborneAt(flown, timeS), launchedUnder)
                        .retimed();
            }
        }
        return flown;
    }

    /** The drone keeps the battery that it was launched with, and must keep to tighter figures too. */
    private Optional<FlightWarning> battery(Sortie sortie, Sortie flown) {
        Fleet launchedWith = figuresAt(sortie.launchS()).fleet();
        double landingS = flown.landingS() + unplannedS(sortie);
        double flightS = Math.max(landingS, nowS) - sortie.launchS();
        if (flightS <= Math.min(launchedWith.enduranceS(), present.fleet().enduranceS()) + ChangedAirspace.ROUNDING_S) {
            return Optional.empty();
        }
        double share = flightS / Math.min(fullBatteryS(launchedWith), fullBatteryS(present.fleet()));
        String percent = (long) Math.ceil(100 * share) + "% of its battery";
        String kind = share > 1 ? "battery" : "reserve";
        if (nowS > landingS) {
            return Optional.of(
                    about(sortie, kind, "is overdue, and has used " + percent + ". Land it, or report its landing"));
        }
        String outcome = share > 1 ? ". Land it somewhere safe" : ", and will land on its reserve";
        return Optional.of(about(sortie, kind, "needs " + percent + " for this sortie" + outcome));
    }

    /** The least that real flight adds to a sortie which was planned on the level, before the fleet had its figures. */
    private double unplannedS(Sortie sortie) {
        RealFlight real = present.fleet().flight();
        if (real == null || sortie.hasHeights()) {
            return 0;
        }
        FlightModel flight =
                new FlightModel(present.fleet(), new FlightTimes(surface, List.of(), 1, Wind.CALM), List.of());
        return flight.overheadS(Math.min(sortie.drone() - 1, flight.highestDrone()))
                + sortie.tasks().size() * real.brakeS();
    }

    private Optional<FlightWarning> zones(Sortie sortie, Sortie flown) {
        // Until the figures first change, every plan was made round these zones.
        if (present.airspace().noFly().isEmpty() || circumstances.eras().isEmpty()) {
            return Optional.empty();
        }
        Airborne drone = atLastChange(flown, figures -> figures.airspace().noFly());
        // In calm air, since a leg that the wind makes too long is not thereby blocked.
        Figures calm = new Figures(
                figuresAt(sortie.launchS()).fleet(),
                new Airspace(present.airspace().noFly(), Wind.CALM));
        return in(calm, drone, calm).isWayClear()
                ? Optional.empty()
                : Optional.of(about(
                        sortie, "no-fly-zone", "has a no-fly zone in its way. Its pilot must steer clear or land"));
    }

    private Optional<FlightWarning> radius(Sortie sortie, Sortie flown) {
        Airborne drone = atLastChange(flown, figures -> figures.fleet().radiusM());
        double farthestM = Stream.concat(
                        Stream.of(drone.at()), drone.ahead().stream().map(Waypoint::at))
                .mapToDouble(at -> surface.metres(truckOf(sortie), at))
                .reduce(0, Math::max);
        double radiusM = present.fleet().radiusM();
        return farthestM <= radiusM + ROUNDING_M
                ? Optional.empty()
                : Optional.of(about(
                        sortie,
                        "radius",
                        "flies " + Math.round(farthestM) + " m from the truck, past the limit of " + Math.round(radiusM)
                                + " m"));
    }

    private ChangedAirspace in(Figures figures, Airborne drone, Figures launchedUnder) {
        // Only the zones near a scenario's tasks are heeded, and this sortie's tasks may have been moved or removed.
        Task truck = Task.of("truck", truckOf(drone.sortie()));
        return new ChangedAirspace(drone, launchedUnder, figures.appliedTo(present.withTasks(List.of(truck))), tasks);
    }

    private Airborne atLastChange(Sortie flown, Function<Figures, Object> rule) {
        return airborneAt(flown, changesS(flown, rule).stream().reduce(flown.launchS(), Math::max));
    }

    /** When a rule changed after the launch, in order. */
    private List<Double> changesS(Sortie sortie, Function<Figures, Object> rule) {
        return circumstances.eras().stream()
                .filter(era -> era.untilS() > sortie.launchS()
                        && !rule.apply(era.figures()).equals(rule.apply(figuresAt(era.untilS()))))
                .map(Circumstances.Era::untilS)
                .toList();
    }

    /** An overdue drone could be anywhere on its way, so all of that counts as ahead. */
    private Airborne airborneAt(Sortie sortie, double timeS) {
        Position truck = truckOf(sortie);
        Stop alone = new Stop("", truck, sortie.launchS(), sortie.landingS(), List.of(sortie));
        Plan plan = Plans.withStops(Snapshot.atBase(present, truck).plan(), List.of(alone));
        return Snapshot.of(present, plan, timeS)
                .airborne(sortie.drone())
                .orElseGet(() -> new Airborne(sortie, 1, truck, sortie.launchS()));
    }

    private Figures figuresAt(double timeS) {
        return circumstances.formerFigures(timeS).orElse(Figures.of(present));
    }

    private static Position truckOf(Sortie sortie) {
        return sortie.waypoints().get(0).at();
    }

    private static double fullBatteryS(Fleet fleet) {
        return fleet.rangeM() / fleet.droneSpeedMps();
    }
}
