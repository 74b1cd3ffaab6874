package dev.roost.missions.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.formats.photos.matching.Reflight;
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

/** Lists visits, so the first for an area says when it was last visited. The filter's dates are the visits' own. */
@ApplicationScoped
public class Visits implements Listing<Visits.Visit> {
    private static final String NEWEST_FIRST = "visited_at desc, mission_id desc, task_id desc";

    /** How many photos a task has, and the ids of the latest few that have thumbnails. */
    public record Photos(int count, List<UUID> thumbnails) {}

    /**
     * A drone at a task.
     *
     * @param rehearsed true if nothing was really flown
     * @param atS seconds from the mission's start
     */
    public record Visit(
            Instant visitedAt,
            UUID mission,
            String missionName,
            boolean rehearsed,
            int drone,
            int stop,
            double atS,
            String task,
            @Nullable String taskName,
            @Nullable List<Double> at,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Photos photos)
            implements Listing.Row {
        @Override
        public Cursor cursor() {
            return new Cursor(visitedAt, mission, task);
        }
    }

    /**
     * Sorting every visit in a large area would be slow. So it first takes any matches from the latest missions. None
     * of the newest is older than the oldest of those, which leaves few missions to search in full.
     */
    @Override
    @Transactional
    public List<Visit> first(MissionFilter filter, @Nullable Cursor after, int count) {
        List<Visit> sample = query(filter, after, count, null).list(Visits::read);
        return sample.size() < count
                ? sample
                : query(filter, after, count, sample.get(count - 1).visitedAt()).list(Visits::read);
    }

    /** With a floor, the newest matches from then on; without, the first that it meets. */
    static Clause query(MissionFilter filter, @Nullable Cursor after, int count, @Nullable Instant floor) {
        Instant from = floor == null ? filter.from() : floor;
        Clause missions = Clause.all(List.of(
                Clause.of("last_visit_at is not null"),
                Clause.ifGiven("last_visit_at >= ?", from),
                Clause.ifGiven("first_visit_at < ?", filter.before()),
                Clause.ifGiven("first_visit_at <= ?", after == null ? null : after.time())));
        Clause visits = Clause.all(List.of(
                Clause.ifGiven("visited_at >= ?", from),
                Clause.ifGiven("visited_at < ?", filter.before()),
                after == null
                        ? Clause.TRUE
                        : Clause.of(
                                "(visited_at, mission_id, task_id) < (?, ?, ?)",
                                after.time(),
                                after.mission(),
                                after.task())));
        return Clause.of(
                """
                select visited_at, mission_id, rehearsed, drone, stop, at_s, task_id, ? as at,
                    (select name from mission where id = v.mission_id) as mission_name,
                    (select task_name(attributes) from task where mission_id = v.mission_id and id = v.task_id),
                    photos, thumbnails
                from (select r.* from ? where ? ? limit ?) v, lateral (
                    select count(*) as photos,
                        (array_agg(id order by taken_at desc, id) filter (where thumbnail is not null))[1:5] as thumbnails
                    from photo where mission_id = v.mission_id and not doubtful and task_id in (v.task_id, (
                        select attributes ->> '?' from task where mission_id = v.mission_id and id = v.task_id))) p
                order by ?""",
                Clause.of(Columns.lonLat("at")),
                filter.rowsOf("visit", missions, "last_visit_at desc"),
                visits,
                Clause.of(floor == null ? "" : "order by " + NEWEST_FIRST),
                count,
                Clause.of(Reflight.ORIGINAL),
                Clause.of(NEWEST_FIRST));
    }

    private static Visit read(ResultSet row) throws SQLException {
        return new Visit(
                Columns.time(row, "visited_at"),
                Columns.id(row, "mission_id"),
                row.getString("mission_name"),
                row.getBoolean("rehearsed"),
                row.getInt("drone"),
                row.getInt("stop"),
                row.getDouble("at_s"),
                row.getString("task_id"),
                row.getString("task_name"),
                Columns.numbers(row, "at"),
                row.getInt("photos") == 0 ? null : new Photos(row.getInt("photos"), Columns.ids(row, "thumbnails")));
    }
}
