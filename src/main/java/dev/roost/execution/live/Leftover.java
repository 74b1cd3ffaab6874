package dev.roost.execution.live;

import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why tasks that could be flown are not in a plan. */
enum Leftover {
    DEFERRED(Unserved.DEFERRED, "waits for the next plan"),
    NO_DRONE("no-drone", "every drone is grounded or lost"),
    ABORTED("aborted", "the mission was aborted first"),
    NOT_FLOWN("not-flown", "the truck came home without it");

    private final String reason;
    private final String detail;

    Leftover(String reason, String detail) {
        this.reason = reason;
        this.detail = detail;
    }

    /** Accounts for every task that these stops do not visit. One that could never be served keeps its reason. */
    List<Unserved> of(List<Task> tasks, List<Stop> stops, List<Unserved> before) {
        Set<String> visited = stops.stream()
                .flatMap(stop -> stop.sorties().stream())
                .flatMap(sortie -> sortie.tasks().stream())
                .collect(Collectors.toSet());
        Map<String, Unserved> lasting = new HashMap<>();
        before.stream().filter(Leftover::lasts).forEach(task -> lasting.put(task.task(), task));
        return tasks.stream()
                .filter(task -> !visited.contains(task.id()))
                .map(task -> task.cancelledS() != null
                        ? Unserved.cancelled(task.id())
                        : lasting.getOrDefault(task.id(), new Unserved(task.id(), reason, detail)))
                .toList();
    }

    private static boolean lasts(Unserved task) {
        return Stream.of(Unserved.CANCELLED, DEFERRED.reason, ABORTED.reason, NOT_FLOWN.reason)
                .noneMatch(task.reason()::equals);
    }
}
