package dev.roost.cli.link;

import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.execution.live.Step;
import dev.roost.model.Task;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports one flight. Each method may be called again after any of its requests has failed. */
final class FlightReports {
    /** A crew taps this long before a launch or after a landing, at most. */
    private static final Duration TAP = Duration.ofMinutes(2);

    private final LiveFlight flight;
    private final FieldRun run;
    private final Consumer<String> notes;
    private final String landingId;
    private @Nullable PlannedSortie sortie;
    private List<PlannedSortie> sorties = List.of();
    private String launchId = "";
    private boolean isLaunchSent;
    private @Nullable List<String> missed;

    FlightReports(LiveFlight flight, FieldRun run, Consumer<String> notes) {
        this.flight = flight;
        this.run = run;
        this.notes = notes;
        this.landingId = run.newId();
    }

    /** Reports the launch, and reports it anew if the flight has turned out to follow another sortie or version. */
    void launched() throws IOException {
        boolean hasLanded = flight.landedAt != null;
        run.refreshIfOlderThan(Duration.ZERO);
        if (!run.has(flight.drone)) {
            return;
        }
        sorties = run.sortiesOf(flight.drone);
        Optional<PlannedSortie> tapped = sortie == null ? tapped() : Optional.empty();
        if (tapped.isPresent()) {
            sortie = tapped.get();
            launchId = run.newId();
        }
        SortieChoice choice = new SortieChoice(sorties, run, flight.track);
        PlannedSortie best = isCrews() ? sortie : choice.best(sortie, hasLanded).orElse(null);
        if (best == null) {
            return;
        }
        if (!best.equals(sortie)) {
            if (run.reports().stream().anyMatch(report -> report.id().equals(launchId))) {
                run.undo(launchId);
                notes.accept("Drone " + flight.drone + " flies sortie "
                        + best.launch().sortie() + " of plan version " + best.version());
            }
            sortie = best;
            launchId = run.newId();
            isLaunchSent = false;
        }
        if (!isLaunchSent) {
            // The run would take a drone's earlier sorties as flown.
            for (PlannedSortie skipped : isCrews() ? List.<PlannedSortie>of() : choice.skippedBy(best)) {
                run.report(
                        run.newId(),
                        skipped.launch().as(Step.Type.LANDED),
                        skipped.version(),
                        flight.launchedAt,
                        skipped.sortie().tasks());
            }
            run.report(launchId, best.launch(), best.version(), flight.launchedAt, List.of());
            isLaunchSent = true;
        }
    }

    /** Asks the server nothing while the drone keeps to its sortie. */
    void review() throws IOException {
        PlannedSortie held = sortie;
        if (held == null
                || new SortieChoice(sorties, run, flight.track)
                        .best(held, false)
                        .filter(held::equals)
                        .isEmpty()) {
            launched();
        }
    }

    void landed(Instant time) throws IOException {
        if (missed == null) {
            launched();
        }
        PlannedSortie flown = sortie;
        if (flown == null) {
            notes.accept("Drone " + flight.drone + " has landed from a flight that is no sortie of its plan");
            return;
        }
        List<String> unflown = missed == null ? missedOf(flown) : missed;
        missed = unflown;
        run.report(landingId, flown.launch().as(Step.Type.LANDED), flown.version(), time, unflown);
    }

    private List<String> missedOf(PlannedSortie flown) {
        List<Task> tasks = run.tasksOf(flown);
        Set<String> visited = new HashSet<>(new TaskVisits(tasks).of(flight.track));
        Set<String> unheard = Silences.mayHide(flight, tasks, visited, run.fastestMps());
        if (!unheard.isEmpty()) {
            notes.accept(
                    "Drone " + flight.drone + " was not heard at " + String.join(", ", unheard) + "; taken as flown");
        }
        visited.addAll(unheard);
        return flown.missed(visited);
    }

    /** The sortie under which the crew, or an earlier link, has reported this flight. */
    private Optional<PlannedSortie> tapped() {
        Instant end = Objects.requireNonNullElseGet(flight.landedAt, Instant::now);
        List<FieldRun.Entry> own = run.reports().stream()
                .filter(report -> report.step().drone() == flight.drone)
                .toList();
        Set<Step> others = own.stream()
                .filter(report -> run.isOwn(report)
                        || (report.step().type() == Step.Type.LANDED
                                && report.time().isBefore(flight.launchedAt)))
                .map(report -> report.step().as(Step.Type.LAUNCHED))
                .collect(Collectors.toSet());
        return own.stream()
                .filter(report -> !others.contains(report.step().as(Step.Type.LAUNCHED)))
                .filter(report -> report.time().isAfter(flight.launchedAt.minus(TAP)))
                .filter(report ->
                        report.time().isBefore(report.step().type() == Step.Type.LANDED ? end.plus(TAP) : end))
                .flatMap(report -> sorties.stream()
                        .filter(one -> one.launch().equals(report.step().as(Step.Type.LAUNCHED))))
                .findFirst();
    }

    /** The link never undoes what somebody else has said. */
    private boolean isCrews() {
        PlannedSortie held = sortie;
        return held != null
                && run.reports().stream()
                        .anyMatch(report -> !run.isOwn(report)
                                && report.step().type().isDrones()
                                && report.step().as(Step.Type.LAUNCHED).equals(held.launch()));
    }
}
