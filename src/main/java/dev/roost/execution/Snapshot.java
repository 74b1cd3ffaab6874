package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Bands;
import dev.roost.model.Drive;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where everything is at one instant of a plan, and what is behind it for good. The plan is the only state, so a
 * mission can be taken up from storage at any time. What falls exactly on the instant has not yet begun.
 */
public final class Snapshot {
    private final Plan plan;
    private final double nowS;
    private final Surface surface;
    private final int stopsLeftBehind;
    private final @Nullable Bands bands;
    private final List<Sortie> finished = new ArrayList<>();
    private final List<Airborne> airborne = new ArrayList<>();

    private Snapshot(Scenario scenario, Plan plan, double nowS) {
        this.plan = plan;
        this.bands = null;
        this.nowS = nowS;
        this.surface = Surface.of(scenario.crs());
        this.stopsLeftBehind = (int)
                plan.stops().stream().filter(stop -> stop.departS() < nowS).count();
        for (Sortie sortie : plan.sorties()) {
            if (sortie.launchS() < nowS && sortie.landingS() <= nowS) {
                finished.add(sortie);
            } else if (sortie.launchS() < nowS) {
                airborne.add(Airborne.of(sortie, nowS, scenario));
            }
        }
    }

    private Snapshot(Snapshot other, Plan plan, @Nullable Bands bands, Predicate<Sortie> isCommitted) {
        this.plan = plan;
        this.bands = bands;
        this.nowS = other.nowS;
        this.surface = other.surface;
        this.stopsLeftBehind = other.stopsLeftBehind;
        finished.addAll(other.finished);
        for (Airborne drone : other.airborne) {
            if (isCommitted.test(drone.sortie())) {
                finished.add(drone.sortie());
            } else {
                airborne.add(drone);
            }
        }
    }

    public static Snapshot of(Scenario scenario, Plan plan, double nowS) {
        return new Snapshot(scenario, plan, nowS);
    }

    /** Before anything is planned: the truck stands at the base. */
    public static Snapshot atBase(Scenario scenario, Position base) {
        Drive nowhere = new Drive(0, 0, 0, List.of(base, base), List.of(0.0, 0.0));
        return new Snapshot(scenario, new Plan("", 0, 0, 0, List.of(nowhere), List.of(), List.of()), 0);
    }

    /** The same, with the chosen sorties in the air counted as finished: they will be flown to their end as they are. */
    public Snapshot committing(Predicate<Sortie> isCommitted) {
        return new Snapshot(this, plan, bands, isCommitted);
    }

    /** The same, with a sortie in the air counted as finished, and flown to its end in another way. */
    Snapshot committing(Sortie inTheAir, Sortie asFlown) {
        Snapshot committed = new Snapshot(this, plan.replacing(inTheAir, asFlown), bands, inTheAir::equals);
        committed.finished.replaceAll(sortie -> sortie.equals(inTheAir) ? asFlown : sortie);
        return committed;
    }

    /** The same for drones that keep the bands they had in a larger fleet. */
    public Snapshot inBands(Bands ownBands) {
        return new Snapshot(this, plan, ownBands, sortie -> false);
    }

    /** Empty in level flight. */
    Optional<Bands> bands(Fleet fleet) {
        return Optional.ofNullable(fleet.flight())
                .map(flight -> bands != null ? bands : Bands.of(flight, fleet.drones()));
    }

    public Plan plan() {
        return plan;
    }

    public double nowS() {
        return nowS;
    }

    /** Also the index of the stop where the truck stands, or of the drive it is on. */
    public int stopsLeftBehind() {
        return stopsLeftBehind;
    }

    public Optional<Stop> parkedAt() {
        return plan.stops().stream().skip(stopsLeftBehind).findFirst().filter(stop -> stop.arriveS() < nowS);
    }

    /** The current drive as far as it has come; all of it once the truck is parked or home. */
    public Drive driven() {
        return Drives.until(plan.drives().get(stopsLeftBehind), nowS, surface);
    }

    public Position truckAt() {
        List<Position> path = driven().path();
        return path.get(path.size() - 1);
    }

    /** The sorties that nothing can change any more. */
    public List<Sortie> finished() {
        return List.copyOf(finished);
    }

    public List<Airborne> airborne() {
        return List.copyOf(airborne);
    }

    public Optional<Airborne> airborne(int drone) {
        return airborne.stream().filter(one -> one.sortie().drone() == drone).findFirst();
    }

    /** When the sorties begun so far were launched. */
    DoubleStream launchesS() {
        return Stream.concat(finished.stream(), airborne.stream().map(Airborne::sortie))
                .mapToDouble(Sortie::launchS);
    }

    /** The ids of the tasks that are done, or being dwelt at. */
    public Set<String> visited() {
        Set<String> visited = new HashSet<>();
        finished.forEach(sortie -> visited.addAll(sortie.tasks()));
        for (Airborne drone : airborne) {
            drone.flown().stream().map(Waypoint::task).filter(Objects::nonNull).forEach(visited::add);
        }
        return visited;
    }
}
