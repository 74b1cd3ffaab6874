package dev.roost.missions.events;

import dev.roost.missions.store.JsonText;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes and reads missions' events. Writers hold the mission's lock, so a reader never meets a gap in the ids. */
public final class EventLog {
    private EventLog() {}

    /**
     * Logs the change that made the mission's current revision.
     *
     * @param facts what the description leaves out, such as what was there {@code before}, which only the log keeps
     */
    public static void changed(MissionEntity mission, String description, Map<String, Object> facts) {
        Map<String, Object> data = new HashMap<>(facts);
        data.put("revision", mission.revision);
        data.put("change", description);
        data.put("replans", mission.wantedRevision == mission.revision);
        append(mission, "mission", data);
    }

    public static void planned(MissionEntity mission, PlanVersionEntity plan) {
        append(mission, "plan", Map.of("version", plan.version, "revision", plan.revision, "change", plan.reason));
    }

    /** Moves the mission to a planning state, and logs that unless it is there already. */
    public static void planning(MissionEntity mission, PlanningState state, @Nullable String detail) {
        if (mission.planningState == state && Objects.equals(mission.planningDetail, detail)) {
            return;
        }
        mission.planningState = state;
        mission.planningDetail = detail;
        append(
                mission,
                "planning",
                detail == null ? Map.of("state", state.label()) : Map.of("state", state.label(), "detail", detail));
    }

    public static List<MissionEvent> after(MissionEntity mission, long id, int most) {
        return Sql.list(
                "select id, name, data - 'before' from mission_event where mission_id = ? and id > ? order by id limit ?",
                EventLog::read,
                mission.id,
                id,
                most);
    }

    /** The last event of each name, oldest first: all that a newcomer needs. */
    public static List<MissionEvent> current(MissionEntity mission) {
        return Sql.list("""
                select * from (
                    select distinct on (name) id, name, data - 'before' from mission_event
                    where mission_id = ? order by name, id desc) latest
                order by id""", EventLog::read, mission.id);
    }

    /** The descriptions of the changes that called for a plan, after one revision and up to another. */
    public static List<String> changesBetween(MissionEntity mission, long afterRevision, long lastRevision) {
        return Sql.list("""
                select data ->> 'change' from mission_event
                where mission_id = ? and name = 'mission' and data -> 'replans' = 'true'
                    and (data -> 'revision')::bigint > ? and (data -> 'revision')::bigint <= ?
                order by id""", row -> row.getString(1), mission.id, afterRevision, lastRevision);
    }

    /** The events between two ids, both left out. */
    public static List<LogEntry> page(MissionEntity mission, long after, long before, boolean newestFirst, int most) {
        return Sql.list(
                "select id, at, mission_s, actor, name, data from mission_event "
                        + "where mission_id = ? and id > ? and id < ? order by id " + (newestFirst ? "desc" : "asc")
                        + " limit ?",
                row -> new LogEntry(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getObject(3, Double.class),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)),
                mission.id,
                after,
                before,
                most);
    }

    public static void append(MissionEntity mission, String name, Map<String, ?> data) {
        mission.lastEvent += 1;
        Sql.update(
                "insert into mission_event (mission_id, id, mission_s, actor, name, data) "
                        + "values (?, ?, ?::float8, ?, ?, ?::jsonb)",
                mission.id,
                mission.lastEvent,
                mission.mode == null ? null : RunEntity.nowS(mission),
                mission.actor,
                name,
                JsonText.of(data));
    }

    private static MissionEvent read(ResultSet row) throws SQLException {
        return new MissionEvent(row.getLong(1), row.getString(2), row.getString(3));
    }
}
