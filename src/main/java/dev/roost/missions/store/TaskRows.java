package dev.roost.missions.store;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Capture;
import dev.roost.model.Position;
import dev.roost.model.Task;
import io.quarkus.hibernate.orm.panache.Panache;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import net.postgis.jdbc.PGgeometryLW;
import net.postgis.jdbc.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Tasks by the thousand, over JDBC: as entities they would all sit in the session, each with a snapshot. */
public final class TaskRows {
    private static final int ROWS_PER_BATCH = 2048;
    private static final TypeReference<Map<String, String>> ATTRIBUTES = new TypeReference<>() {};
    private static final String COLUMNS =
            "id, st_x(at), st_y(at), dwell_s, arrives_s, cancelled_s, urgent, attributes, capture, height_m";
    private static final String INSERT = """
            insert into task (mission_id, id, ordinal, at, dwell_s, arrives_s, cancelled_s, urgent, attributes, revision,
                capture, height_m)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    /** How many tasks there are, and how long their attributes are. */
    public record Bulk(int tasks, long characters) {}

    private TaskRows() {}

    /** Adds tasks after the mission's others, as part of its current revision. */
    public static void append(MissionEntity mission, List<Task> tasks) {
        Panache.flush();
        Panache.getSession().doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
                for (int i = 0; i < tasks.size(); i++) {
                    bind(insert, mission, tasks.get(i), mission.tasksAccepted + i);
                    insert.addBatch();
                    if ((i + 1) % ROWS_PER_BATCH == 0) {
                        insert.executeBatch();
                    }
                }
                insert.executeBatch();
            }
        });
        mission.taskCount += tasks.size();
        mission.tasksAccepted += tasks.size();
    }

    /** Deletes those of these tasks that the mission has, and returns them. */
    public static List<Task> remove(MissionEntity mission, Collection<String> ids) {
        List<Task> removed = Sql.list(
                "delete from task where mission_id = ? and id = any(?::text[]) returning " + COLUMNS,
                TaskRows::read,
                mission.id,
                ids.stream().filter(id -> id.indexOf('\0') < 0).toArray(String[]::new));
        mission.taskCount -= removed.size();
        return removed;
    }

    /** In the order they were accepted. */
    public static List<Task> all(MissionEntity mission) {
        return Sql.list(
                "select " + COLUMNS + " from task where mission_id = ? order by ordinal", TaskRows::read, mission.id);
    }

    /** Adds up a mission's tasks without loading them. Attributes count as they are stored, quotes included. */
    public static Bulk bulk(UUID mission) {
        return Sql.list(
                        "select count(*), coalesce(sum(length(attributes::text)), 0) from task where mission_id = ?",
                        row -> new Bulk(row.getInt(1), row.getLong(2)),
                        mission)
                .get(0);
    }

    /** Those of these ids that the mission already has. */
    public static Set<String> taken(MissionEntity mission, Collection<String> ids) {
        return new HashSet<>(Sql.list(
                "select id from task where mission_id = ? and id = any(?::text[])",
                row -> row.getString(1),
                mission.id,
                ids.toArray(String[]::new)));
    }

    public static int arrivedBetween(MissionEntity mission, double afterS, double untilS) {
        return Sql.list(
                        "select count(*) from task where mission_id = ? and arrives_s > ? and arrives_s <= ?",
                        row -> row.getInt(1),
                        mission.id,
                        afterS,
                        untilS)
                .get(0);
    }

    /** Dates the tasks that arrived in a span back to its start, and returns how many they were. */
    public static int backdate(MissionEntity mission, double afterS, double untilS) {
        return Sql.update(
                "update task set arrives_s = ? where mission_id = ? and arrives_s > ? and arrives_s <= ?",
                afterS,
                mission.id,
                afterS,
                untilS);
    }

    /** Infinite if no task arrives after that time. */
    static double nextArrivalS(UUID mission, double afterS) {
        return Sql.list(
                        "select coalesce(min(arrives_s), 'infinity') from task where mission_id = ? and arrives_s > ?",
                        row -> row.getDouble(1),
                        mission,
                        afterS)
                .get(0);
    }

    static Map<String, String> attributes(@Nullable String json) {
        return json == null ? Map.of() : JsonText.read(json, ATTRIBUTES);
    }

    static @Nullable String attributesJson(Task task) {
        return task.attributes().isEmpty() ? null : JsonText.of(task.attributes());
    }

    static @Nullable Capture capture(@Nullable String json) {
        return json == null ? null : ScenarioReader.capture(Json.parse(json));
    }

    static @Nullable String captureJson(Task task) {
        return task.ownsCapture() ? ScenarioWriter.capture(task.capture()).toString() : null;
    }

    private static void bind(PreparedStatement insert, MissionEntity mission, Task task, int ordinal)
            throws SQLException {
        Point at = new Point(task.at().x(), task.at().y());
        at.setSrid(Shapes.srid(mission.crs));
        insert.setObject(1, mission.id);
        insert.setString(2, task.id());
        insert.setInt(3, ordinal);
        insert.setObject(4, new PGgeometryLW(at));
        insert.setDouble(5, task.dwellS());
        insert.setDouble(6, task.arrivesS());
        insert.setObject(7, task.cancelledS(), Types.DOUBLE);
        insert.setBoolean(8, task.urgent());
        insert.setObject(9, attributesJson(task), Types.OTHER);
        insert.setLong(10, mission.revision);
        insert.setObject(11, captureJson(task), Types.OTHER);
        insert.setDouble(12, task.heightM());
    }

    private static Task read(ResultSet row) throws SQLException {
        Capture own = capture(row.getString(9));
        return new Task(
                row.getString(1),
                new Position(row.getDouble(2), row.getDouble(3)),
                row.getDouble(4),
                row.getDouble(5),
                row.getObject(6, Double.class),
                row.getBoolean(7),
                attributes(row.getString(8)),
                own == null ? Capture.NONE : own,
                own != null,
                row.getDouble(10));
    }
}
