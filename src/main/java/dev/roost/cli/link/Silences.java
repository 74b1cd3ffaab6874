package dev.roost.cli.link;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.Track;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An autopilot flies on while its radio is out of reach, so a task that was not heard may yet have been flown. */
final class Silences {
    /** A drone may be quicker than its fleet's figure. */
    private static final double SPEED_MARGIN = 1.2;

    private Silences() {}

    /**
     * The unvisited tasks of a sortie that the drone had the time to fly while it was not heard.
     *
     * @param tasks the sortie's, in its order
     */
    static Set<String> mayHide(LiveFlight flight, List<Task> tasks, Set<String> visited, double speedMps) {
        Track track = flight.track;
        List<Task> unvisited = tasks.stream()
                .filter(task -> !visited.contains(task.id()))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<String> hidden = new LinkedHashSet<>();
        if (!track.hasLaunch()) {
            tasks.stream()
                    .map(Task::id)
                    .takeWhile(task -> !visited.contains(task))
                    .forEach(hidden::add);
        }
        for (int i = 1; i < track.fixes().size(); i++) {
            Fix lost = track.fixes().get(i - 1);
            Fix found = track.fixes().get(i);
            double leftS = found.timeS() - lost.timeS();
            if (!flight.heardAgainS.contains(found.timeS())) {
                continue;
            }
            unvisited.removeIf(task -> hidden.contains(task.id()));
            Position at = lost.at();
            for (Task task : unvisited) {
                double visitS = Surface.EARTH.metres(at, task.at()) / (speedMps * SPEED_MARGIN) + task.dwellS();
                if (visitS + Surface.EARTH.metres(task.at(), found.at()) / (speedMps * SPEED_MARGIN) <= leftS) {
                    hidden.add(task.id());
                    leftS -= visitS;
                    at = task.at();
                }
            }
        }
        return hidden;
    }
}
