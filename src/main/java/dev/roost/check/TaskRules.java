package dev.roost.check;

import static dev.roost.check.Ruler.SAME_PLACE_M;
import static dev.roost.check.Ruler.TOLERANCE_S;

import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Parking;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Each task is visited once, while it stands, or is listed as unserved with good cause. */
final class TaskRules {
    private final Scenario scenario;
    private final Map<String, Task> tasks;
    private final Ruler ruler;
    private final Past past;

    TaskRules(Scenario scenario, Map<String, Task> tasks, Ruler ruler, Past past) {
        this.scenario = scenario;
        this.tasks = tasks;
        this.ruler = ruler;
        this.past = past;
    }

    void check(Plan plan, boolean mayDefer, Findings findings) {
        Set<String> visited = new HashSet<>();
        for (Sortie sortie : plan.sorties()) {
            boolean isSettled = past.holds(sortie);
            for (Waypoint waypoint : sortie.waypoints()) {
                String id = waypoint.task();
                if (id != null) {
                    checkVisit(
                            id,
                            waypoint,
                            visited.add(id),
                            isSettled || past.holds(waypoint.atS()),
                            about(id, findings));
                }
            }
        }
        Set<String> unserved = plan.unserved().stream().map(Unserved::task).collect(Collectors.toSet());
        Set<String> excused = plan.unserved().stream()
                .filter(left -> mayDefer && left.reason().equals(Unserved.DEFERRED))
                .map(Unserved::task)
                .collect(Collectors.toSet());
        for (Task task : tasks.values()) {
            boolean isVisited = visited.contains(task.id());
            if (isVisited == unserved.contains(task.id())) {
                about(task.id(), findings)
                        .add(isVisited ? "is both visited and unserved" : "is neither visited nor listed as unserved");
            } else if (!isVisited && !excused.contains(task.id()) && isPlainlyWithinReach(task)) {
                about(task.id(), findings).add("is unserved, but within reach");
            }
        }
    }

    private static Findings about(String id, Findings findings) {
        return findings.about("task \"" + id + "\"");
    }

    private void checkVisit(String id, Waypoint visit, boolean first, boolean isSettled, Findings findings) {
        Task task = tasks.get(id);
        if (task == null) {
            findings.add("is visited, but is not among the tasks to account for");
            return;
        }
        if (!first) {
            findings.add("is visited twice");
        }
        if (isSettled) {
            return;
        }
        if (ruler.metres(visit.at(), task.at()) > SAME_PLACE_M) {
            findings.add("is missed by " + Findings.metres(ruler.metres(visit.at(), task.at())));
        }
        if (visit.atS() < task.arrivesS() - TOLERANCE_S) {
            findings.add("is visited before it arrives");
        }
        if (task.cancelledS() != null && visit.atS() > task.cancelledS() + TOLERANCE_S) {
            findings.add("is visited after it is cancelled");
        }
    }

    /** Only in level flight on the open plane is reach certain without roads or a flight planner. */
    private boolean isPlainlyWithinReach(Task task) {
        if (scenario.crs() != Crs.PLANE
                || !scenario.airspace().equals(Airspace.OPEN)
                || scenario.fleet().flight() != null
                || !task.capture().shots().isEmpty()
                || task.cancelledS() != null) {
            return false;
        }
        return scenario.parking().named().stream().anyMatch(place -> reaches(place, task) && isAllowed(place));
    }

    private boolean reaches(Parking place, Task task) {
        double distanceM = ruler.metres(place.at(), task.at());
        double roundTripS = 2 * distanceM / scenario.fleet().droneSpeedMps() + task.dwellS();
        return distanceM < scenario.fleet().radiusM() * (1 - ruler.tolerance())
                && roundTripS < scenario.fleet().enduranceS() - TOLERANCE_S;
    }

    private boolean isAllowed(Parking place) {
        return scenario.parking().forbidden().stream()
                .allMatch(circle -> ruler.metres(circle.at(), place.at()) > circle.radiusM() + SAME_PLACE_M);
    }
}
