package dev.roost.missions.filter;

import dev.roost.missions.store.MissionStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to search for, and the SQL that finds it. What is null or empty does not narrow the search.
 *
 * @param words each must be in the mission's name or its region's, or together they are a task's id or name
 * @param before the first moment that is left out
 * @param areas each must hold the base or a task
 */
public record MissionFilter(
        List<String> words,
        List<MissionStatus> statuses,
        @Nullable Instant from,
        @Nullable Instant before,
        List<Area> areas,
        Rehearsals rehearsals) {
    /** Whether rehearsals count, in which nothing was really flown. */
    public enum Rehearsals {
        INCLUDE("true"),
        EXCLUDE("mode is distinct from 'REHEARSAL'"),
        ONLY("mode = 'REHEARSAL'");

        private final String condition;

        Rehearsals(String condition) {
            this.condition = condition;
        }
    }

    /** A mission is dated by its start, or by its creation until then. */
    public static final String NEWEST_FIRST = "dated_at desc, id desc";

    public MissionFilter(
            List<String> words,
            List<MissionStatus> statuses,
            @Nullable Instant from,
            @Nullable Instant before,
            List<Area> areas) {
        this(words, statuses, from, before, areas, Rehearsals.INCLUDE);
    }

    /** A query for the {@code id} and {@code dated_at} of the first matching missions after a cursor. */
    public Clause missions(@Nullable Cursor after, int limit) {
        Clause older =
                after == null ? Clause.TRUE : Clause.of("(dated_at, id) < (?, ?)", after.time(), after.mission());
        // Under "case", each test is made only where those before it leave the answer open.
        List<Clause> inAreas = areas.stream()
                .map(area -> Clause.of(
                        "case when not ? then false when ? then true else exists (?) end",
                        area.mayMeet("m.box"),
                        area.holds("m.base"),
                        area.rowsOf("task")))
                .toList();
        return Clause.of(
                "select id, dated_at from (?) m where ? order by " + NEWEST_FIRST + " limit ?",
                candidates(Clause.all(List.of(underWayInPeriod(), older)), NEWEST_FIRST),
                Clause.all(inAreas),
                limit);
    }

    /**
     * A from-list of missions {@code m} in an order, each with its matching rows {@code r} of a table about tasks. It
     * is read mission by mission, so a query with a limit stops early.
     *
     * @param wanted a condition on the mission and its extent, which takes the place of the filter's dates
     */
    public Clause rowsOf(String table, Clause wanted, String order) {
        Clause rows = areas.isEmpty()
                ? Clause.of("select * from " + table + " where mission_id = m.id")
                : areas.get(0).rowsOf(table);
        List<Clause> conditions = new ArrayList<>();
        areas.stream().skip(1).forEach(area -> conditions.add(area.holds("r.at")));
        conditions.add(Clause.of("m.is_named or r.task_id = any(m.named_tasks)"));
        return Clause.of(
                "(select * from (?) m where ? offset 0) m, lateral (select * from (?) r where ? offset 0) r",
                candidates(wanted, order),
                Clause.all(areas.stream().map(area -> area.mayMeet("m.box")).toList()),
                rows,
                Clause.all(conditions));
    }

    /** Holds for a mission that was under way at some time between the dates, and for a draft made between them. */
    public Clause underWayInPeriod() {
        return Clause.all(List.of(
                Clause.ifGiven(
                        "case when started_at is null then created_at else coalesce(ended_at, now()) end >= ?", from),
                Clause.ifGiven("dated_at < ?", before)));
    }

    /** The missions that pass the quick tests. "offset 0" has PostgreSQL sort them before it makes the slow ones. */
    private Clause candidates(Clause wanted, String order) {
        // Unlike LIKE, strpos gives no character a meaning.
        Clause isNamed = Clause.all(words.stream()
                .map(word -> Clause.of("strpos(lower(concat_ws(' ', name, region)), lower(?)) > 0", word))
                .toList());
        String text = String.join(" ", words);
        Clause isTaskNamed = words.isEmpty()
                ? Clause.of("false")
                : Clause.of(
                        "lower(id collate \"default\") = lower(?) or lower(task_name(attributes)) = lower(?)",
                        text,
                        text);
        Clause hasStatus = statuses.isEmpty()
                ? Clause.TRUE
                : Clause.of("status = any(?)", (Object)
                        statuses.stream().map(Enum::name).toArray(String[]::new));
        List<Clause> conditions = Stream.concat(
                        Stream.of(wanted, hasStatus, Clause.of(rehearsals.condition)),
                        areas.stream().map(area -> area.isNear("box")))
                .toList();
        return Clause.of("""
                select id, dated_at, base, box, is_named, named_tasks,
                    st_xmin(box) as west, st_ymin(box) as south, st_xmax(box) as east, st_ymax(box) as north
                from (select *, coalesce(started_at, created_at) as dated_at, ? as is_named from mission) m
                    join mission_extent e on e.mission_id = m.id
                    left join (select mission_id, array_agg(id) as named_tasks from task where ? group by 1) t
                        on t.mission_id = m.id
                where (is_named or named_tasks is not null) and ?
                order by ? offset 0""", isNamed, isTaskNamed, Clause.all(conditions), Clause.of(order));
    }
}
