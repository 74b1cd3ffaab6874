package dev.roost.execution.live;

import dev.roost.check.SortieCheck;
import dev.roost.execution.Airborne;
import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Bands;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.roads.Roads;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts a mission under way to the planner, which knows one set of figures and drones numbered from 1. The sorties that
 * it cannot be trusted with are settled beforehand, and the drones that are out are numbered past the fleet's end.
 */
final class Replanning {
    private static final double ROUNDING_S = 0.01;

    private final Situation situation;
    private final Scenario scenario;
    private final Roads roads;
    private final List<Integer> available;
    private final Leftover leftover;
    private final Surface surface;
    private final Map<String, Task> tasks;
    private final SortieCheck check;

    /** With no drone available, the open tasks become {@code leftover}. */
    Replanning(Situation situation, Roads roads, List<Integer> available, Leftover leftover) {
        this.situation = situation;
        this.scenario = situation.scenario();
        this.roads = roads;
        this.available = available;
        this.leftover = leftover;
        this.surface = Surface.of(scenario.crs());
        this.tasks = Plans.byId(scenario.tasks());
        this.check = new SortieCheck(scenario, situation.nowS());
    }

    Outcome run(PlanSettings settings, Steering steering) {
        List<Integer> drones = Stream.concat(
                        available.stream(),
                        IntStream.rangeClosed(1, Fleet.MOST_DRONES).boxed())
                .distinct()
                .toList();
        Snapshot now = snapshot(drone -> drones.indexOf(drone) + 1, drone -> drones.get(drone - 1));
        Scenario framed = scenario.withFleet(scenario.fleet().withDrones(Math.max(1, available.size())));
        if (available.isEmpty()) {
            Set<String> visited = now.visited();
            framed = framed.withTasks(scenario.tasks().stream()
                    .filter(task -> visited.contains(task.id()))
                    .map(task -> task.withArrivesS(Math.min(task.arrivesS(), now.nowS())))
                    .toList());
        }
        UnaryOperator<Outcome> restored = outcome -> new Outcome(
                withLeftovers(Plans.renumbered(outcome.plan(), drone -> drones.get(drone - 1))),
                outcome.urgencyCostS());
        Consumer<Outcome> improved = steering.improved();
        Steering relayed = new Steering(
                steering.thresholdS(),
                steering.lockedParking(),
                steering.enough(),
                improved == null ? null : outcome -> improved.accept(restored.apply(outcome)));
        return restored.apply(Planning.replan(framed, roads, inOwnBands(now), settings, relayed));
    }

    /** A drone keeps its height when others are out, so that it never takes that of one still coming home. */
    private Snapshot inOwnBands(Snapshot now) {
        RealFlight flight = scenario.fleet().flight();
        if (flight == null || available.isEmpty()) {
            return now;
        }
        Bands all = Bands.of(flight, scenario.fleet().drones());
        return now.inBands(all.at(
                available.stream().map(drone -> all.hoverM().get(drone - 1)).toList()));
    }

    private Snapshot snapshot(IntUnaryOperator toPlanner, IntUnaryOperator fromPlanner) {
        Plan plan = situation.plan();
        if (plan == null) {
            plan = Snapshot.atBase(scenario, roads.snapBase(scenario.base())).plan();
        }
        Map<Sortie, Sortie> settled = new HashMap<>();
        for (Airborne drone : Snapshot.of(scenario, plan, situation.nowS()).airborne()) {
            settle(drone).ifPresent(sortie -> settled.put(drone.sortie(), sortie));
        }
        Set<Integer> committed = settled.keySet().stream().map(Sortie::drone).collect(Collectors.toSet());
        Plan framed = Plans.renumbered(Plans.mapSorties(plan, one -> settled.getOrDefault(one, one)), toPlanner);
        return Snapshot.of(scenario, framed, situation.nowS())
                .committing(sortie -> committed.contains(fromPlanner.applyAsInt(sortie.drone())));
    }

    /** How a drone will finish its sortie, unless the planner may decide that. */
    private Optional<Sortie> settle(Airborne drone) {
        Sortie sortie = drone.sortie();
        Circumstances circumstances = situation.circumstances();
        boolean isOverdue = situation.nowS() + FieldPlan.MOMENT_S >= sortie.landingS()
                && drone.ahead().size() == 1;
        if (!situation.diversions() || isOverdue) {
            return Optional.of(sortie);
        }
        Optional<Figures> former = circumstances.formerFigures(sortie.launchS());
        if (!circumstances.wasLostOn(sortie) && isUpset(drone, former)) {
            return Optional.of(new ChangedAirspace(drone, former.orElse(Figures.of(scenario)), scenario, tasks)
                    .finish(available.contains(sortie.drone()) && isWantedAhead(drone), roads.terrain()));
        }
        if (!available.contains(sortie.drone()) || circumstances.wasLostOn(sortie)) {
            return Optional.of(former.orElse(Figures.of(scenario)).recalled(drone, scenario, roads.terrain()));
        }
        return former.map(
                figures -> stillHolds(drone, figures) ? sortie : figures.recalled(drone, scenario, roads.terrain()));
    }

    /** Whether the air has changed since the launch, or since the outdated plan that a crew launched it by. */
    private boolean isUpset(Airborne drone, Optional<Figures> former) {
        return former.map(figures -> !figures.airspace().equals(scenario.airspace())
                        || !new ChangedAirspace(drone, figures, scenario, tasks).isWayClear())
                .orElseGet(() -> !check.allows(drone.sortie()));
    }

    /** Whether a sortie from before the figures changed is still wanted as it is, and within the new limits. */
    private boolean stillHolds(Airborne drone, Figures launchedUnder) {
        Sortie sortie = drone.sortie();
        double neededS =
                launchedUnder.timed(sortie, sortie.launchS(), surface, tasks).landingS();
        return Math.abs(neededS - sortie.landingS()) < ROUNDING_S
                && sortie.landingS() - sortie.launchS() <= scenario.fleet().enduranceS() + ROUNDING_S
                && isWantedAhead(drone);
    }

    private boolean isWantedAhead(Airborne drone) {
        Position truck = drone.flown().get(0).at();
        return drone.ahead().stream()
                .allMatch(waypoint -> isWanted(waypoint)
                        && surface.metres(truck, waypoint.at())
                                <= scenario.fleet().radiusM());
    }

    private boolean isWanted(Waypoint waypoint) {
        Task task = tasks.get(waypoint.task());
        return waypoint.task() == null
                || (task != null && task.cancelledS() == null && task.at().equals(waypoint.at()));
    }

    private Plan withLeftovers(Plan plan) {
        if (!available.isEmpty()) {
            return plan;
        }
        Plan before = situation.plan();
        List<Unserved> unserved =
                leftover.of(scenario.tasks(), plan.stops(), before == null ? List.of() : before.unserved());
        return Plans.of(plan.strategy(), plan.drives(), plan.stops(), unserved, surface);
    }
}
