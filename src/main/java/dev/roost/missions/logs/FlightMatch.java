package dev.roost.missions.logs;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlownFigures;
import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.execution.flown.Track;
import dev.roost.formats.logs.FlightLog;
import dev.roost.missions.store.Digest;
import dev.roost.model.Limit;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One flight of a log, held against one plan version after another to find the sortie that it followed. */
final class FlightMatch {
    private final String log;
    private final FlightLog.Flight flight;
    private final List<String> visited;
    private final Set<String> visitedSet;
    private @Nullable PlannedSortie best;

    FlightMatch(String log, FlightLog.Flight flight, TaskVisits visits) {
        this.log = log.substring(Math.max(0, log.length() - Limit.LABEL.most())).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
        this.flight = flight;
        this.visited = visits.of(flight.track());
        this.visitedSet = new HashSet<>(visited);
    }

    /** Takes versions from the newest to the oldest. */
    void consider(List<PlannedSortie> sorties) {
        for (PlannedSortie sortie : sorties) {
            if (isFollowed(sortie) && (best == null || isBetter(sortie, best))) {
                best = sortie;
            }
        }
    }

    Track simplifiedTrack() {
        return flight.track().simplified();
    }

    /** @param scenario for its fleet and its wind */
    LoggedFlight result(Track simplified, Scenario scenario, Map<String, Task> tasks) {
        Track track = flight.track();
        PlannedSortie sortie = best;
        boolean isComplete = sortie != null && sortie.missed(visitedSet).isEmpty();
        return new LoggedFlight(
                new Digest()
                        .add(Math.rint(track.launchS()))
                        .add(track.start().x())
                        .add(track.start().y())
                        .finish(),
                log,
                flight.system(),
                flight.launchedAt(),
                Math.round(track.airborneS() * 10) / 10.0,
                track.isWhole(),
                visited,
                simplified.fixes().stream().map(Fix::at).toList(),
                sortie == null
                        ? null
                        : new LoggedFlight.Planned(
                                sortie.version(),
                                sortie.launch().stop(),
                                sortie.launch().drone(),
                                sortie.launch().sortie(),
                                Math.round(sortie.airborneS(scenario, tasks) * 10) / 10.0,
                                sortie.missed(visitedSet),
                                sortie.path()),
                sortie != null && isComplete
                        ? FlownFigures.of(track, sortie, scenario, tasks).orElse(null)
                        : null);
    }

    /** A flight that was cut short has at least the beginning of its sortie. */
    private boolean isFollowed(PlannedSortie sortie) {
        List<String> tasks = sortie.sortie().tasks();
        return !tasks.isEmpty() && (visitedSet.contains(tasks.get(0)) || 2 * sortie.hits(visitedSet) >= tasks.size());
    }

    /** A reported landing takes its missed tasks off a sortie, so of two on one path the fuller is the one planned. */
    private boolean isBetter(PlannedSortie older, PlannedSortie newer) {
        return older.path().equals(newer.path())
                ? older.sortie().tasks().size() > newer.sortie().tasks().size()
                : Comparator.comparingInt((PlannedSortie one) -> one.hits(visitedSet))
                                .thenComparingInt(one -> -one.missed(visitedSet).size())
                                .compare(older, newer)
                        > 0;
    }
}
