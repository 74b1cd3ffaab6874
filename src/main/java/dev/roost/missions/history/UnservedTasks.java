package dev.roost.missions.history;

import dev.roost.missions.filter.Clause;
import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists the tasks that missions ended without, and says where a later field run has made up for one. */
@ApplicationScoped
public class UnservedTasks implements Listing<UnservedTasks.UnservedTask> {
    /** About 5 m of latitude: two files' positions for one pylon differ by that much. */
    private static final double SAME_PLACE_DEG = 0.000045;

    /**
     * A task that its mission never visited.
     *
     * @param laterVisitAt the last real visit to the same place since the mission began, if there has been one
     */
    public record UnservedTask(
            String task,
            @Nullable String taskName,
            String reason,
            String detail,
            UUID mission,
            String missionName,
            boolean rehearsed,
            Instant startedAt,
            @Nullable Instant laterVisitAt,
            @Nullable UUID laterMission,
            @Nullable String laterMissionName,
            @Nullable List<Double> at)
            implements Listing.Row {
        @Override
        public Cursor cursor() {
            return new Cursor(startedAt, mission, task);
        }
    }

    @Override
    @Transactional
    public List<UnservedTask> first(MissionFilter filter, @Nullable Cursor after, int count) {
        return query(filter, after, count).list(UnservedTasks::read);
    }

    static Clause query(MissionFilter filter, @Nullable Cursor after, int count) {
        Clause missions = Clause.all(List.of(
                Clause.of("ended_at is not null"),
                filter.underWayInPeriod(),
                after == null ? Clause.TRUE : Clause.of("(dated_at, id) <= (?, ?)", after.time(), after.mission())));
        Clause tasks =
                after == null ? Clause.TRUE : Clause.of("m.id <> ? or task_id > ?", after.mission(), after.task());
        return Clause.of(
                """
                select task_id, reason, detail, u.mission_id, m.name, m.mode = 'REHEARSAL' as rehearsed, dated_at,
                    ? as at, later.visited_at, later.mission_id as later_id,
                    (select name from mission where id = later.mission_id) as later_name,
                    (select task_name(attributes) from task where mission_id = u.mission_id and id = u.task_id)
                from (select r.*, dated_at from ? where ? order by dated_at desc, id desc, task_id limit ?) u
                    join mission m on m.id = u.mission_id
                    left join lateral (
                        select visited_at, mission_id from visit
                        where on_earth(visit.at) && st_expand(on_earth(u.at), ? / cosd(least(abs(st_y(u.at)), 89.9)), ?)
                            and not rehearsed and visited_at > dated_at and mission_id <> u.mission_id
                        order by visited_at desc limit 1) later on true
                order by dated_at desc, u.mission_id desc, task_id""",
                Clause.of(Columns.lonLat("u.at")),
                filter.rowsOf("unserved_task", missions, MissionFilter.NEWEST_FIRST),
                tasks,
                count,
                SAME_PLACE_DEG,
                SAME_PLACE_DEG);
    }

    private static UnservedTask read(ResultSet row) throws SQLException {
        return new UnservedTask(
                row.getString("task_id"),
                row.getString("task_name"),
                row.getString("reason"),
                row.getString("detail"),
                Columns.id(row, "mission_id"),
                row.getString("name"),
                row.getBoolean("rehearsed"),
                Columns.time(row, "dated_at"),
                Columns.timeIfAny(row, "visited_at"),
                Columns.id(row, "later_id"),
                row.getString("later_name"),
                Columns.numbers(row, "at"));
    }
}
