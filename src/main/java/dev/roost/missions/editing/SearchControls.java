package dev.roost.missions.editing;

import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;

/** The operator's hand on the search. */
@ApplicationScoped
public class SearchControls {
    private final MissionEditor editor;

    SearchControls(MissionEditor editor) {
        this.editor = editor;
    }

    /** Searches on, with a new seed, and takes any saving however small. */
    public MissionSummary more(UUID id, double seconds) {
        return editor.summarise(id, change -> {
            change.requireOpen();
            change.mission().searchS = seconds;
            change.mission().thorough = true;
            change.search();
        });
    }

    /** Keeps the best plan so far. A change that has no plan yet still gets one. */
    public MissionSummary stop(UUID id) {
        return editor.summarise(id, change -> {
            change.mission().searchS = 0.0;
            EventNotifications.announce(id);
        });
    }

    public MissionSummary lock(UUID id, String parking) {
        return editor.summarise(id, change -> {
            MissionEntity mission = change.mission();
            boolean isStop = PlanVersionEntity.latest(mission).stream()
                    .flatMap(version -> version.loadPlan().stops().stream())
                    .anyMatch(stop -> stop.parking().equals(parking));
            if (!isStop) {
                throw new ConflictException("the plan has no stop at \"" + parking + "\"");
            }
            if (setLocks(change, locks -> locks.add(parking), "Stop at " + parking + " locked")) {
                mission.brokenRevision = mission.revision;
                change.restartSearch();
            }
        });
    }

    public MissionSummary unlock(UUID id, String parking) {
        return editor.summarise(id, change -> {
            if (setLocks(change, locks -> locks.remove(parking), "Stop at " + parking + " unlocked")) {
                change.mission().searchS = null;
                change.search();
            }
        });
    }

    private static boolean setLocks(MissionChange change, Predicate<Set<String>> edit, String description) {
        change.requireOpen();
        Set<String> locks = new TreeSet<>(List.of(change.mission().lockedParking));
        boolean changed = edit.test(locks);
        if (changed) {
            change.mission().lockedParking = locks.toArray(String[]::new);
            change.note(description, Map.of());
        }
        return changed;
    }
}
