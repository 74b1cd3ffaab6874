package dev.roost.missions.store;

import dev.roost.model.Sortie;
import dev.roost.model.Unserved;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What became of a mission's tasks, a row for each, so that history can find them by place. */
public final class VisitRows {
    private VisitRows() {}

    /** A drone's visit to a task, from a stop that counts from 1. */
    public record Visit(String task, int drone, int stop, double atS) {
        public static Stream<Visit> of(int stop, Sortie sortie) {
            return sortie.waypoints().stream()
                    .flatMap(point -> Stream.ofNullable(point.task())
                            .map(task -> new Visit(task, sortie.drone(), stop, point.atS())));
        }
    }

    /** Makes these the mission's visits, writing only those that are new or have changed. */
    public static void store(MissionEntity mission, RunEntity run, List<Visit> visits) {
        Set<Visit> stale = new HashSet<>(Sql.list(
                "select task_id, drone, stop, at_s from visit where mission_id = ?",
                row -> new Visit(row.getString(1), row.getInt(2), row.getInt(3), row.getDouble(4)),
                mission.id));
        List<Visit> fresh =
                visits.stream().filter(visit -> !stale.remove(visit)).toList();
        Sql.update(
                "delete from visit where mission_id = ? and task_id = any(?::text[])",
                mission.id,
                stale.stream().map(Visit::task).toArray(String[]::new));
        // A field run's times are real ones. A rehearsal's visits are dated back from now, at its present speed.
        Instant anchor = run.isRehearsal() ? run.now() : Objects.requireNonNull(mission.startedAt);
        Sql.update(
                """
                insert into visit (mission_id, task_id, drone, stop, at, at_s, visited_at, rehearsed)
                select mission_id, id, drone, stop, at, at_s, ?::timestamptz + make_interval(secs => (at_s - ?) / ?), ?
                from unnest(?::text[], ?::int[], ?::int[], ?::float8[]) as flown (id, drone, stop, at_s)
                join task using (id) where mission_id = ?""",
                anchor.atOffset(ZoneOffset.UTC),
                run.isRehearsal() ? run.nowS() : 0,
                run.clock().speed(),
                run.isRehearsal(),
                fresh.stream().map(Visit::task).toArray(String[]::new),
                fresh.stream().mapToInt(Visit::drone).toArray(),
                fresh.stream().mapToInt(Visit::stop).toArray(),
                fresh.stream().mapToDouble(Visit::atS).toArray(),
                mission.id);
    }

    /** Makes these the tasks that the mission never served. */
    public static void storeUnserved(MissionEntity mission, List<Unserved> unserved) {
        Sql.update("delete from unserved_task where mission_id = ?", mission.id);
        Sql.update(
                """
                insert into unserved_task (mission_id, task_id, at, reason, detail)
                select mission_id, id, at, reason, detail
                from unnest(?::text[], ?::text[], ?::text[]) as unserved (id, reason, detail)
                join task using (id) where mission_id = ?""",
                unserved.stream().map(Unserved::task).toArray(String[]::new),
                unserved.stream().map(Unserved::reason).toArray(String[]::new),
                unserved.stream().map(Unserved::detail).toArray(String[]::new),
                mission.id);
    }
}
