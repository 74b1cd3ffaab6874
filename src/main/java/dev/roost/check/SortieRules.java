package dev.roost.check;

import static dev.roost.check.Findings.metres;
import static dev.roost.check.Findings.seconds;
import static dev.roost.check.Ruler.SAME_PLACE_M;
import static dev.roost.check.Ruler.TOLERANCE_S;

import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every sortie leaves from the parked truck, and comes back within its battery by a way that can be flown. */
final class SortieRules {
    private final Fleet fleet;
    private final Wind wind;
    private final Zones zones;
    private final Map<String, Task> tasks;
    private final Ruler ruler;
    private final Past past;
    private final @Nullable HeightRules heights;

    SortieRules(
            Scenario scenario, Map<String, Task> tasks, Ruler ruler, Past past, ToDoubleFunction<Position> groundM) {
        RealFlight flight = scenario.fleet().flight();
        this.heights = flight == null ? null : new HeightRules(flight, ruler, groundM);
        this.fleet = scenario.fleet();
        this.wind = scenario.airspace().wind();
        this.zones = new Zones(scenario.airspace().noFly(), scenario.base(), ruler);
        this.tasks = tasks;
        this.ruler = ruler;
        this.past = past;
    }

    void check(Plan plan, Findings findings) {
        Map<Integer, Double> lastLandingS = new HashMap<>();
        double lastLaunchS = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < plan.stops().size(); i++) {
            Stop stop = plan.stops().get(i);
            if (!past.holds(stop.arriveS())) {
                checkPlace(stop, findings.about("stop " + (i + 1)));
            }
            List<Sortie> byLaunch = stop.sorties().stream()
                    .sorted(Comparator.comparingDouble(Sortie::launchS))
                    .toList();
            for (Sortie sortie : byLaunch) {
                Findings here = findings.about("stop " + (i + 1) + ", drone " + sortie.drone() + ", launch at "
                        + Math.round(sortie.launchS()) + " s");
                Double landedS = lastLandingS.put(sortie.drone(), sortie.landingS());
                double swapS = past.holds(sortie.launchS()) ? 0 : fleet.swapS();
                if (landedS != null && sortie.launchS() < landedS + swapS - TOLERANCE_S) {
                    here.add("the drone is still flying, or its battery is not yet swapped");
                }
                if (!past.holds(sortie.launchS()) && sortie.launchS() < lastLaunchS + fleet.spacingS() - TOLERANCE_S) {
                    here.add("launches " + seconds(sortie.launchS() - lastLaunchS)
                            + " after the drone before, under the spacing of " + seconds(fleet.spacingS()));
                }
                lastLaunchS = sortie.launchS();
                checkEnds(sortie, stop, here);
                if (!past.holds(sortie)) {
                    checkFlight(sortie, stop.at(), here);
                }
            }
        }
    }

    void checkPlace(Stop stop, Findings findings) {
        zones.enteredBy(stop.at(), stop.at()).forEach(id -> findings.add("is in the no-fly zone \"" + id + "\""));
    }

    void checkFlight(Sortie sortie, Position truck, Findings findings) {
        checkLimits(sortie, findings);
        if (heights != null) {
            heights.check(sortie, past.holds(sortie.launchS()), findings);
        }
        for (int k = 1; k < sortie.waypoints().size(); k++) {
            checkLeg(sortie, k, truck, findings);
        }
    }

    private void checkEnds(Sortie sortie, Stop stop, Findings findings) {
        Waypoint launch = sortie.waypoints().get(0);
        Waypoint landing = sortie.waypoints().get(sortie.waypoints().size() - 1);
        if (ruler.metres(launch.at(), stop.at()) > SAME_PLACE_M
                || ruler.metres(landing.at(), stop.at()) > SAME_PLACE_M
                || landing.task() != null) {
            findings.add("does not start and end at the truck");
        }
        if (launch.atS() < stop.arriveS() + (past.holds(launch.atS()) ? 0 : fleet.setUpS()) - TOLERANCE_S) {
            findings.add("launches before the truck is parked and set up");
        }
        if (landing.atS() > stop.departS() + TOLERANCE_S) {
            findings.add("lands after the truck has left");
        }
    }

    private void checkLimits(Sortie sortie, Findings findings) {
        if (sortie.drone() < 1 || sortie.drone() > fleet.drones()) {
            findings.add("the fleet has no such drone");
        }
        // A diversion adds a turn, but only what is ahead of it is sent to the drone.
        if (!past.holds(sortie.launchS())
                && sortie.waypoints().size() > fleet.mostWaypoints()
                && !mayBeDiverted(sortie)) {
            findings.add(sortie.waypoints().size() + " waypoints, past the limit of " + fleet.mostWaypoints());
        }
        double airborneS = sortie.landingS() - sortie.launchS();
        if (ruler.isShort(fleet.enduranceS(), airborneS)) {
            findings.add(seconds(airborneS) + " in the air on a battery of " + seconds(fleet.enduranceS()));
        }
    }

    private void checkLeg(Sortie sortie, int end, Position truck, Findings findings) {
        Waypoint from = sortie.waypoints().get(end - 1);
        Waypoint to = sortie.waypoints().get(end);
        Task visited = from.task() == null ? null : tasks.get(from.task());
        double levelS = ruler.flightS(from.at(), to.at(), fleet.droneSpeedMps(), wind);
        double neededS = leastStayS(from, visited, past.holds(sortie.launchS()))
                + (heights == null ? levelS : heights.legS(sortie, end, levelS));
        if (ruler.isShort(to.atS() - from.atS(), neededS)) {
            findings.add("the leg that ends at " + seconds(to.atS()) + " needs " + seconds(neededS) + " but has "
                    + seconds(to.atS() - from.atS()));
        }
        double fromTruckM = ruler.metres(truck, to.at());
        if (fromTruckM > fleet.radiusM() * (1 + ruler.tolerance())) {
            findings.add(
                    "flies " + metres(fromTruckM) + " from the truck, past the radius of " + metres(fleet.radiusM()));
        }
        zones.enteredBy(from.at(), to.at()).forEach(id -> findings.add("enters the no-fly zone \"" + id + "\""));
    }

    /** Zones may rule out the shots from the side, and a sortie in the air takes those that it was launched with. */
    private double leastStayS(Waypoint waypoint, @Nullable Task visited, boolean isLaunched) {
        if (visited == null) {
            return 0;
        }
        double shotsS = isLaunched || !zones.isEmpty()
                ? 0
                : 2
                        * visited.capture().shots().stream()
                                .mapToDouble(Shot::distanceM)
                                .max()
                                .orElse(0)
                        / fleet.droneSpeedMps();
        return Math.max(Math.max(visited.dwellS(), waypoint.holdS()), shotsS);
    }

    /** A plan does not say which turns are diversions, so any sortie that was in the air at a change may have some. */
    private boolean mayBeDiverted(Sortie sortie) {
        return tasks.values().stream()
                .flatMap(task -> Stream.of(task.arrivesS(), Objects.requireNonNullElse(task.cancelledS(), 0.0)))
                .anyMatch(timeS -> timeS > sortie.launchS() && timeS < sortie.landingS());
    }
}
