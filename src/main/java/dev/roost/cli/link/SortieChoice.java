package dev.roost.cli.link;

import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.execution.flown.Track;
import dev.roost.execution.live.Step;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a drone's planned sorties a flight is. At its launch only the place tells; later its visits do. */
final class SortieChoice {
    /** A truck may park a little off, and each drone has a pad of its own. */
    private static final double NEAR_STOP_M = 500;
    /** A crew that found its place blocked may fly its sorties from this far off. */
    private static final double FARTHEST_STOP_M = 5000;
    /** Stops of different versions that are no further apart count as one place. */
    private static final double SAME_PLACE_M = 50;
    /** On its way a drone may cross one task of another sortie. */
    private static final int LEAD_IN_FLIGHT = 2;

    private final List<PlannedSortie> open;
    private final List<PlannedSortie> due;
    private final FieldRun run;
    /** Each with its place, since a task may stand elsewhere in another version. */
    private final Set<Task> visited;

    /** @param sorties the drone's, from the newest version to the oldest */
    SortieChoice(List<PlannedSortie> sorties, FieldRun run, Track track) {
        List<Step> landings = run.reports().stream()
                .map(FieldRun.Entry::step)
                .filter(step -> step.type() == Step.Type.LANDED)
                .toList();
        // A flight that the link joins in the air may be anywhere.
        Position start = track.hasLaunch() ? track.start() : run.stopAt();
        open = sorties.stream()
                .filter(sortie -> Surface.EARTH.metres(start, sortie.stopAt()) <= FARTHEST_STOP_M)
                .filter(sortie -> sortie.launch().sortie() > landed(landings, sortie.launch()))
                .toList();
        List<PlannedSortie> next = open.stream()
                .filter(sortie -> run.stop() != Step.BASE && sortie.launch().stop() >= run.stop())
                .filter(sortie -> sortie.launch().sortie() == landed(landings, sortie.launch()) + 1)
                .toList();
        double nearestM = next.stream()
                .mapToDouble(sortie -> Surface.EARTH.metres(start, sortie.stopAt()))
                .reduce(run.isTruck("parked") ? Surface.EARTH.metres(start, run.stopAt()) : NEAR_STOP_M, Math::min);
        // A plan may stop twice at one place. While the first stop has work, only moving ends it.
        boolean isBusy = run.isTruck("parked") && (run.isAnyDrone("flying") || run.isAnyDrone("ready"));
        due = next.stream()
                .filter(sortie ->
                        Surface.EARTH.metres(start, sortie.stopAt()) <= Math.min(NEAR_STOP_M, nearestM + SAME_PLACE_M))
                .filter(sortie -> !isBusy
                        || sortie.launch().stop() == run.stop()
                        || Surface.EARTH.metres(start, run.stopAt()) > nearestM + SAME_PLACE_M)
                .toList();
        visited = Set.copyOf(new TaskVisits(open.stream()
                        .flatMap(sortie -> run.tasksOf(sortie).stream())
                        .distinct()
                        .toList())
                .tasksOf(track));
        this.run = run;
    }

    /**
     * The sortie that the flight fits best so far.
     *
     * @param held the one that it is taken for, which stands unless another is clearly better
     */
    Optional<PlannedSortie> best(@Nullable PlannedSortie held, boolean hasLanded) {
        PlannedSortie best = held != null ? held : due.stream().findFirst().orElse(null);
        int leastHits = (best == null ? 0 : hits(best)) + (hasLanded ? 1 : LEAD_IN_FLIGHT);
        Stream<PlannedSortie> mostlyFlown = open.stream()
                .filter(sortie ->
                        hasLanded && 2 * hits(sortie) > sortie.sortie().tasks().size());
        return Stream.concat(due.stream(), mostlyFlown)
                .filter(sortie -> hits(sortie) >= leastHits)
                .max(Comparator.comparingInt(this::hits)
                        .thenComparingInt(sortie -> -sortie.sortie().tasks().size()))
                .or(() -> Optional.ofNullable(best));
    }

    /** The sorties that a drone has passed over, if it flies this one out of turn. */
    List<PlannedSortie> skippedBy(PlannedSortie flown) {
        return open.stream()
                .filter(sortie -> sortie.version() == flown.version()
                        && sortie.launch().stop() == flown.launch().stop()
                        && sortie.launch().sortie() < flown.launch().sortie())
                .toList();
    }

    private int hits(PlannedSortie sortie) {
        return (int) run.tasksOf(sortie).stream().filter(visited::contains).count();
    }

    /** How many sorties the drone has landed at that stop. */
    private static int landed(List<Step> landings, Step launch) {
        return landings.stream()
                .filter(step -> step.stop() == launch.stop() && step.drone() == launch.drone())
                .mapToInt(Step::sortie)
                .max()
                .orElse(0);
    }
}
