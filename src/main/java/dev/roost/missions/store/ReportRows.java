package dev.roost.missions.store;

import dev.roost.execution.live.Report;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Step;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** A field run's reports. */
public final class ReportRows {
    private ReportRows() {}

    /**
     * A report as it is kept.
     *
     * @param plannedS when the plan in the crew's hand expected it
     * @param version the latest plan when it came
     * @param seenVersion the plan in the crew's hand
     * @param replaced whether the latest plan had another stop or sortie in its place
     */
    public record Row(
            String id,
            Report report,
            double plannedS,
            int version,
            int seenVersion,
            boolean replaced,
            String actor,
            boolean undone) {
        /** Whether it tells of the sortie that a step launches or lands. */
        public boolean isAbout(Step flight) {
            Step step = report.step();
            return step.type().isDrones() && step.as(flight.type()).equals(flight);
        }
    }

    /** In the order they came, the undone ones too. */
    public static List<Row> all(MissionEntity mission) {
        return Sql.list("select * from report where mission_id = ? order by ordinal", ReportRows::read, mission.id);
    }

    public static Reports standing(List<Row> rows) {
        return new Reports(
                rows.stream().filter(row -> !row.undone()).map(Row::report).toList());
    }

    /** The plans by which a sortie was reported. */
    public static Stream<PlanVersionEntity> plansInHand(MissionEntity mission, List<Row> rows, Step flight) {
        return rows.stream()
                .filter(row -> row.isAbout(flight))
                .map(Row::seenVersion)
                .distinct()
                .flatMap(version -> PlanVersionEntity.numbered(mission, version).stream());
    }

    public static void append(MissionEntity mission, Row row) {
        Step step = row.report().step();
        Sql.update(
                """
                insert into report (mission_id, id, ordinal, type, stop, drone, sortie, missed, at_s, planned_s,
                    version, seen_version, replaced, actor, undone)
                values (?, ?, (select count(*) from report where mission_id = ?), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, false)""",
                mission.id,
                row.id(),
                mission.id,
                step.type().name(),
                step.stop(),
                step.drone(),
                step.sortie(),
                row.report().missed().toArray(String[]::new),
                row.report().atS(),
                row.plannedS(),
                row.version(),
                row.seenVersion(),
                row.replaced(),
                row.actor());
    }

    public static void undo(MissionEntity mission, String id) {
        Sql.update("update report set undone = true where mission_id = ? and id = ?", mission.id, id);
    }

    static double latestS(UUID mission) {
        return Sql.list(
                        "select coalesce(max(at_s), 0) from report where mission_id = ? and not undone",
                        row -> row.getDouble(1),
                        mission)
                .get(0);
    }

    private static Row read(ResultSet row) throws SQLException {
        Step step = new Step(
                Step.Type.valueOf(row.getString("type")),
                row.getInt("stop"),
                row.getInt("drone"),
                row.getInt("sortie"));
        return new Row(
                row.getString("id"),
                new Report(step, row.getDouble("at_s"), List.of((String[])
                        row.getArray("missed").getArray())),
                row.getDouble("planned_s"),
                row.getInt("version"),
                Objects.requireNonNullElse(row.getObject("seen_version", Integer.class), row.getInt("version")),
                row.getBoolean("replaced"),
                row.getString("actor"),
                row.getBoolean("undone"));
    }
}
