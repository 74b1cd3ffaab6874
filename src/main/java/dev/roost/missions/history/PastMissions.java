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

/** Lists missions with what came of them. */
@ApplicationScoped
public class PastMissions implements Listing<PastMissions.PastMission> {
    /**
     * A mission and its outcome so far.
     *
     * @param mode rehearsal or field; null in a draft
     * @param unserved the tasks that it ended without
     * @param at the base
     * @param bounds west, south, east and north of everywhere that it has had a task
     */
    public record PastMission(
            UUID id,
            String name,
            String status,
            @Nullable String mode,
            @Nullable String region,
            Instant createdAt,
            @Nullable Instant startedAt,
            @Nullable Instant endedAt,
            int tasks,
            int visited,
            int unserved,
            @Nullable List<Double> at,
            @Nullable List<Double> bounds)
            implements Listing.Row {
        @Override
        public Cursor cursor() {
            return new Cursor(startedAt == null ? createdAt : startedAt, id, "");
        }
    }

    @Override
    @Transactional
    public List<PastMission> first(MissionFilter filter, @Nullable Cursor after, int count) {
        return query(filter, after, count).list(PastMissions::read);
    }

    static Clause query(MissionFilter filter, @Nullable Cursor after, int count) {
        return Clause.of(
                """
                select id, name, lower(status) as status, lower(mode) as mode, region, created_at, started_at, ended_at,
                    task_count, ? as at,
                    (select count(*) from visit where mission_id = m.id) as visited,
                    (select count(*) from unserved_task where mission_id = m.id) as unserved,
                    (select array[st_xmin(box), st_ymin(box), st_xmax(box), st_ymax(box)]
                        from mission_extent where mission_id = m.id and box is not null) as bounds
                from (?) found join mission m using (id)
                order by ?""",
                Clause.of(Columns.lonLat("base")),
                filter.missions(after, count),
                Clause.of(MissionFilter.NEWEST_FIRST));
    }

    private static PastMission read(ResultSet row) throws SQLException {
        return new PastMission(
                Columns.id(row, "id"),
                row.getString("name"),
                row.getString("status"),
                row.getString("mode"),
                row.getString("region"),
                Columns.time(row, "created_at"),
                Columns.timeIfAny(row, "started_at"),
                Columns.timeIfAny(row, "ended_at"),
                row.getInt("task_count"),
                row.getInt("visited"),
                row.getInt("unserved"),
                Columns.numbers(row, "at"),
                Columns.numbers(row, "bounds"));
    }
}
