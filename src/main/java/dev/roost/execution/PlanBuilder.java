package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.List;

/** Makes a whole plan from what is behind and an itinerary for what is ahead. */
record PlanBuilder(Framing framing, Snapshot now, Roads roads, Surface surface) {

    Plan plan(String strategy, Itinerary itinerary) {
        int behind = now.stopsLeftBehind();
        List<Drive> drives = new ArrayList<>(now.plan().drives().subList(0, behind));
        List<Stop> stops = new ArrayList<>(now.plan().stops().subList(0, behind));
        StopBuilder builder = new StopBuilder(framing, now);
        List<Halt> halts = itinerary.halts();
        Stop current = now.parkedAt().orElse(null);
        if (current != null) {
            if (halts.isEmpty()
                    || halts.get(0).candidate() != framing.problem().start().parkedAt()) {
                throw new IllegalStateException("The itinerary does not begin where the truck is parked");
            }
            drives.add(now.plan().drives().get(behind));
            stops.add(builder.resume(current, halts.get(0)));
            halts = halts.subList(1, halts.size());
        }
        for (Halt halt : halts) {
            Drive drive = driveTo(framing.candidates().get(halt.candidate()).at(), stops, false);
            drives.add(drive);
            stops.add(builder.fly(halt, drive.arriveS()));
        }
        Drive home = driveTo(framing.base(), stops, true);
        drives.add(home);
        double truckM = drives.stream().mapToDouble(Drive::distanceM).sum();
        return new Plan(strategy, home.arriveS(), truckM, flownM(stops), drives, stops, unserved(itinerary));
    }

    private List<Unserved> unserved(Itinerary itinerary) {
        List<Unserved> unserved = new ArrayList<>(framing.unserved());
        ProblemData data = framing.problem().data();
        data.tasksMissingFrom(itinerary).forEach(task -> unserved.add(UnservedReasons.deferred(data.task(task))));
        return unserved;
    }

    private Drive driveTo(Position goal, List<Stop> stopsSoFar, boolean isLast) {
        if (stopsSoFar.size() > now.stopsLeftBehind()) {
            Stop last = stopsSoFar.get(stopsSoFar.size() - 1);
            return Drives.along(roads.route(last.at(), goal), last.departS());
        }
        Drive underWay = now.plan().drives().get(now.stopsLeftBehind());
        boolean isBoundThere = underWay.path().get(underWay.path().size() - 1).equals(goal);
        // A truck that is home stays there, unless it has a new stop at the base itself.
        // A drive that has not begun is made anew, since the truck's speed may have changed.
        if (isBoundThere && underWay.departS() < now.nowS() && (underWay.arriveS() >= now.nowS() || isLast)) {
            return underWay;
        }
        return Drives.diverted(now.driven(), roads.route(now.truckAt(), goal), now.nowS());
    }

    private double flownM(List<Stop> stops) {
        return stops.stream()
                .flatMap(stop -> stop.sorties().stream())
                .mapToDouble(sortie -> surface.length(
                        sortie.waypoints().stream().map(Waypoint::at).toList()))
                .sum();
    }
}
