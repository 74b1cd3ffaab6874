package dev.roost.missions.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.store.JsonText;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.Sql;
import dev.roost.model.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps each mission's last comparison, and tells of its progress. */
@ApplicationScoped
@Transactional
class ComparisonStore {
    /**
     * A comparison that is not finished.
     *
     * @param scenario the tasks known when it began, as if all were there at the start
     * @param seconds how long each run searches
     */
    record Order(
            UUID mission,
            UUID job,
            Scenario scenario,
            @Nullable String region,
            double seconds,
            Comparison sofar) {}

    /** Replaces the mission's comparison. Empty if there is no such mission. */
    Optional<Comparison> begin(UUID id, int runs, double seconds) {
        return MissionEntity.lockedForChange(id).map(mission -> {
            Scenario known = ScenarioStore.loadKnownAt(mission, RunEntity.nowS(mission));
            Scenario atOnce = known.withTasks(
                    known.tasks().stream().map(task -> task.withArrivesS(0)).toList());
            Comparison empty =
                    new Comparison(Comparison.WORKING, null, mission.revision, 0, runs, List.of(), List.of());
            Sql.update("delete from comparison where mission_id = ?", id);
            Sql.update(
                    "insert into comparison (mission_id, job, seconds, scenario, content) "
                            + "values (?, ?, ?, ?::json, ?::json)",
                    id,
                    UUID.randomUUID(),
                    seconds,
                    ScenarioWriter.toJson(atOnce).toString(),
                    JsonText.of(empty));
            announce(mission, empty);
            JobQueue.COMPARISON.add(id);
            return empty;
        });
    }

    Optional<Order> order(UUID id) {
        Sql.RowReader<Order> reader = row -> new Order(
                id,
                row.getObject("job", UUID.class),
                ScenarioReader.read(Json.parse(row.getString("scenario"))),
                row.getString("region"),
                row.getDouble("seconds"),
                content(row));
        String unfinished = """
                select job, scenario, region, seconds, content from comparison join mission on id = mission_id
                where id = ? and scenario is not null""";
        return Sql.list(unfinished, reader, id).stream().findFirst();
    }

    /** Stores a run's result, unless the comparison has been replaced or another server has made that run. */
    void advance(Order order, Comparison comparison) {
        MissionEntity.lockedForChange(order.mission()).ifPresent(mission -> {
            int written = Sql.update(
                    """
                    update comparison set content = ?::json, scenario = case when ? then scenario end
                    where mission_id = ? and job = ? and (content ->> 'done')::integer = ?""",
                    JsonText.of(comparison),
                    comparison.state().equals(Comparison.WORKING),
                    mission.id,
                    order.job(),
                    order.sofar().done());
            if (written > 0) {
                announce(mission, comparison);
            }
        });
    }

    /** Ends the mission's comparison with the runs that it has. */
    void fail(UUID id, String detail) {
        MissionEntity.lockedForChange(id)
                .ifPresent(mission -> find(id).ifPresent(sofar -> {
                    Comparison failed = sofar.failed(detail);
                    Sql.update(
                            "update comparison set content = ?::json, scenario = null where mission_id = ?",
                            JsonText.of(failed),
                            id);
                    announce(mission, failed);
                }));
    }

    /** Locks the mission. */
    boolean isWorking(UUID id) {
        return MissionEntity.lockedForChange(id)
                .flatMap(mission -> find(id))
                .filter(comparison -> comparison.state().equals(Comparison.WORKING))
                .isPresent();
    }

    Optional<Comparison> find(UUID id) {
        return Sql.list("select content from comparison where mission_id = ?", ComparisonStore::content, id).stream()
                .findFirst();
    }

    private static Comparison content(ResultSet row) throws SQLException {
        return JsonText.read(row.getString("content"), new TypeReference<Comparison>() {});
    }

    private static void announce(MissionEntity mission, Comparison comparison) {
        EventLog.append(
                mission,
                "compare",
                Map.of("state", comparison.state(), "done", comparison.done(), "of", comparison.of()));
    }
}
