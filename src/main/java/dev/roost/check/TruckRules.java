package dev.roost.check;

import static dev.roost.check.Findings.metres;
import static dev.roost.check.Findings.seconds;
import static dev.roost.check.Ruler.SAME_PLACE_M;
import static dev.roost.check.Ruler.TOLERANCE_S;

import dev.roost.model.Crs;
import dev.roost.model.Drive;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The truck's drives join up, take the time they need, and end where it may park. */
final class TruckRules {
    private static final double JOIN_M = 5;
    private static final double BASE_TO_ROAD_M = 500;
    private static final double FASTEST_TRUCK_MPS = 40;
    private static final double PATH_TOLERANCE = 0.02;

    private final Scenario scenario;
    private final Ruler ruler;
    private final Past past;
    private final Map<String, Position> candidates;

    TruckRules(Scenario scenario, Ruler ruler, Past past) {
        this.scenario = scenario;
        this.ruler = ruler;
        this.past = past;
        this.candidates = scenario.parking().named().stream().collect(Collectors.toMap(Parking::id, Parking::at));
    }

    void check(Plan plan, Findings findings) {
        List<Stop> stops = plan.stops();
        double baseM = scenario.crs() == Crs.PLANE ? JOIN_M : BASE_TO_ROAD_M;
        for (int i = 0; i <= stops.size(); i++) {
            Drive drive = plan.drives().get(i);
            Findings here = findings.about("drive " + (i + 1));
            boolean first = i == 0;
            boolean last = i == stops.size();
            Position start = drive.path().get(0);
            Position end = drive.path().get(drive.path().size() - 1);
            if (ruler.metres(start, first ? scenario.base() : stops.get(i - 1).at()) > (first ? baseM : JOIN_M)) {
                here.add("does not start where the truck is");
            }
            if (ruler.metres(end, last ? scenario.base() : stops.get(i).at()) > (last ? baseM : JOIN_M)) {
                here.add("does not end at " + (last ? "the base" : "its stop"));
            }
            if (drive.departS() < (first ? 0 : stops.get(i - 1).departS()) - TOLERANCE_S) {
                here.add("starts before the truck is free");
            }
            checkLengthAndSpeed(drive, here);
            if (!last) {
                checkStop(stops.get(i), drive, findings.about("stop " + (i + 1)));
            }
        }
    }

    private void checkLengthAndSpeed(Drive drive, Findings findings) {
        double pathM = ruler.length(drive.path());
        if (Math.abs(pathM - drive.distanceM()) > PATH_TOLERANCE * pathM + JOIN_M) {
            findings.add("states " + metres(drive.distanceM()) + ", but its path is " + metres(pathM));
        }
        double tookS = drive.arriveS() - drive.departS();
        double speedMps = Objects.requireNonNullElse(scenario.fleet().truckSpeedMps(), FASTEST_TRUCK_MPS);
        if (!past.holds(drive.departS()) && ruler.isShort(tookS, drive.distanceM() / speedMps)) {
            findings.add(metres(drive.distanceM()) + " in " + seconds(tookS) + " is faster than the truck");
        }
    }

    private void checkStop(Stop stop, Drive driveThere, Findings findings) {
        if (stop.arriveS() < driveThere.arriveS() - TOLERANCE_S) {
            findings.add("begins before the truck is there");
        }
        if (stop.departS() < stop.arriveS() - TOLERANCE_S) {
            findings.add("ends before it begins");
        }
        if (!past.holds(stop.arriveS())) {
            checkPlace(stop, findings);
        }
    }

    void checkPlace(Stop stop, Findings findings) {
        Position candidate = candidates.get(stop.parking());
        if (scenario.crs() == Crs.PLANE && (candidate == null || ruler.metres(candidate, stop.at()) > SAME_PLACE_M)) {
            findings.add("is not at a parking candidate");
        }
        for (NoParking circle : scenario.parking().forbidden()) {
            if (ruler.metres(circle.at(), stop.at()) < circle.radiusM() * (1 - ruler.tolerance())) {
                findings.add("is in the forbidden place \"" + circle.id() + "\"");
            }
        }
    }
}
