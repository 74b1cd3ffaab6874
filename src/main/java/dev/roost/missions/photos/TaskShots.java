package dev.roost.missions.photos;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.roost.formats.photos.Photo;
import dev.roost.formats.photos.matching.Reflight;
import dev.roost.formats.photos.matching.ShotCount;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.Sql;
import dev.roost.model.Task;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a task stands for photos. Its re-flights count as part of it.
 *
 * @param taken how many of the wanted shots there are; a doubtful photo does not count until it is confirmed
 * @param flownAt its last visit, unless that was only rehearsed
 */
public record TaskShots(
        String task,
        State state,
        int wanted,
        int taken,
        @Nullable Instant flownAt) {
    /** What is to be done about it. */
    public enum State {
        COMPLETE,
        /** Shots are missing, and no flight is going to bring them. */
        LACKING,
        /** The running mission has yet to fly to it, for the first time or again. */
        PLANNED,
        /** It is cancelled, or asks for no shots. */
        UNWANTED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static boolean isUnderWay(MissionEntity mission) {
        return mission.status != MissionStatus.DRAFT && !mission.status.hasEnded();
    }

    static List<TaskShots> of(MissionEntity mission, MatchedPhotos matched) {
        List<Task> tasks = matched.scenario().tasks();
        Map<String, Task> originals = Reflight.originals(tasks);
        Map<String, Instant> visits = visits(mission);
        Map<String, Instant> lastVisits = new HashMap<>();
        Set<String> ahead = new HashSet<>();
        for (Task task : tasks) {
            String id = originals.getOrDefault(task.id(), task).id();
            Instant visit = visits.get(task.id());
            if (visit != null && mission.mode == RunMode.FIELD) {
                lastVisits.merge(id, visit, (a, b) -> a.isAfter(b) ? a : b);
            } else if (visit == null && task.cancelledS() == null && isUnderWay(mission)) {
                ahead.add(id);
            }
        }
        // Where no task has a pattern, the pilot takes the photos, and each task should have one.
        int least = tasks.stream().allMatch(task -> task.capture().shots().isEmpty()) ? 1 : 0;
        Map<String, List<Photo>> photos = surePhotos(matched);
        List<TaskShots> all = new ArrayList<>();
        for (Task task : tasks) {
            if (!originals.containsKey(task.id())) {
                int wanted = task.cancelledS() != null
                        ? 0
                        : Math.max(least, task.capture().shots().size());
                int taken = Math.min(wanted, ShotCount.taken(task, photos.getOrDefault(task.id(), List.of())));
                State state = stateOf(wanted, taken, ahead.contains(task.id()));
                all.add(new TaskShots(task.id(), state, wanted, taken, lastVisits.get(task.id())));
            }
        }
        return all;
    }

    private static State stateOf(int wanted, int taken, boolean isAhead) {
        if (taken == wanted) {
            return wanted == 0 ? State.UNWANTED : State.COMPLETE;
        }
        return isAhead ? State.PLANNED : State.LACKING;
    }

    private static Map<String, List<Photo>> surePhotos(MatchedPhotos matched) {
        Map<String, List<Photo>> photos = new HashMap<>();
        for (StoredPhoto photo : matched.photos()) {
            String task = photo.match().task();
            if (task != null && !photo.match().doubtful()) {
                photos.computeIfAbsent(task, id -> new ArrayList<>()).add(photo.facts());
            }
        }
        return photos;
    }

    private static Map<String, Instant> visits(MissionEntity mission) {
        Map<String, Instant> visits = new HashMap<>();
        Sql.list(
                        "select task_id, visited_at from visit where mission_id = ?",
                        row -> Map.entry(
                                row.getString(1),
                                row.getObject(2, OffsetDateTime.class).toInstant()),
                        mission.id)
                .forEach(visit -> visits.put(visit.getKey(), visit.getValue()));
        return visits;
    }
}
