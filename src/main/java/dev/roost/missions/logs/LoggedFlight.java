package dev.roost.missions.logs;

import dev.roost.execution.flown.FlownFigures;
import dev.roost.model.Position;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A flight of a mission, as its log tells it.
 *
 * @param log the name of its file
 * @param whole whether the log has its launch and its landing
 * @param planned the sortie that it followed, if any
 * @param figures what it shows of the fleet, if it flew that sortie whole
 */
public record LoggedFlight(
        UUID id,
        String log,
        @Nullable Integer systemId,
        @Nullable Instant launchedAt,
        double airborneS,
        boolean whole,
        List<String> visited,
        List<Position> track,
        @Nullable Planned planned,
        @Nullable FlownFigures figures) {

    /** A sortie of a plan version, with the tasks of it that the flight did not visit. */
    public record Planned(
            int version, int stop, int drone, int sortie, double airborneS, List<String> missed, List<Position> path) {}
}
