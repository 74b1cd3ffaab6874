package dev.roost.execution.live;

import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Takes out of a plan what the reports rule out: missed visits, sorties left behind, second visits to a task, and
 * visits to where a task no longer stands.
 */
final class Pruning {
    private final Map<String, Task> tasks;
    private final Set<String> taken = new HashSet<>();
    private final List<Stop> stops = new ArrayList<>();
    private boolean tookFromTheFuture;

    /** Nothing is ahead of a mission that {@code isOver}. */
    Pruning(Scenario scenario, Plan outline, Reports reports, boolean isOver) {
        tasks = Plans.byId(scenario.tasks());
        // What has landed has the first claim on a task, and then what is in the air.
        Map<Step, Sortie> flown = reports.sorties(outline, Step.Type.LANDED);
        reports.sorties(outline, Step.Type.LAUNCHED).forEach(flown::putIfAbsent);
        flown.replaceAll((launch, sortie) -> {
            List<String> missed =
                    reports.of(launch.as(Step.Type.LANDED)).map(Report::missed).orElse(List.of());
            return Plans.skipping(sortie, (id, at) -> missed.contains(id) || !claims(id, at));
        });
        for (int number = 1; number <= outline.stops().size(); number++) {
            Stop stop = outline.stops().get(number - 1);
            boolean isClosed = isOver || reports.hasHappened(Step.departed(number));
            List<Sortie> sorties = new ArrayList<>();
            Step.launches(number, stop).forEach((launch, sortie) -> {
                if (flown.containsKey(launch)) {
                    sorties.add(flown.get(launch));
                } else if (!isClosed) {
                    stillWanted(sortie).ifPresent(sorties::add);
                }
            });
            if (number <= reports.reached() || !sorties.isEmpty()) {
                stops.add(Plans.withSorties(stop, sorties));
            }
        }
    }

    List<Stop> stops() {
        return stops;
    }

    boolean tookFromTheFuture() {
        return tookFromTheFuture;
    }

    private boolean claims(String id, Position at) {
        Task task = tasks.get(id);
        return task != null && task.at().equals(at) && taken.add(id);
    }

    private boolean isCancelled(String id) {
        Task task = tasks.get(id);
        return task != null && task.cancelledS() != null;
    }

    private Optional<Sortie> stillWanted(Sortie sortie) {
        Sortie rest = Plans.skipping(sortie, (id, at) -> isCancelled(id) || !claims(id, at));
        tookFromTheFuture |= !rest.equals(sortie);
        return rest.tasks().isEmpty() ? Optional.empty() : Optional.of(rest);
    }
}
