package dev.roost.missions.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.JsonText;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.Sql;
import dev.roost.model.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps each mission's last comparison, and tells of its progress. */
@ApplicationScoped
@Transactional
class ComparisonLedger {
    /** What a comparison plans: the known tasks, as if all were there at the start. */
    record Order(
            UUID mission,
            UUID job,
            Scenario scenario,
            @Nullable String region,
            Comparison empty) {}

    /** Replaces the mission's comparison, which ends any job still at it. Empty if there is no such mission. */
    Optional<Order> begin(UUID id, int runs) {
        return MissionEntity.lockedForChange(id).map(mission -> {
            Scenario known = ScenarioStore.loadKnownAt(mission, RunEntity.nowS(mission));
            Order order = new Order(
                    id,
                    UUID.randomUUID(),
                    known.withTasks(known.tasks().stream()
                            .map(task -> task.withArrivesS(0))
                            .toList()),
                    mission.region,
                    new Comparison(Comparison.WORKING, null, mission.revision, 0, runs, List.of(), List.of()));
            Sql.update("delete from comparison where mission_id = ?", id);
            Sql.update("insert into comparison values (?, ?, '{}', now())", id, order.job());
            write(mission, order, order.empty());
            return order;
        });
    }

    /** Returns whether the job is still wanted. */
    boolean advance(Order order, Comparison comparison) {
        return MissionEntity.lockedForChange(order.mission())
                .map(mission -> write(mission, order, comparison))
                .orElse(false);
    }

    /** Marks jobs as alive, whether running or queued. */
    void touch(Collection<UUID> jobs) {
        Sql.update("update comparison set updated_at = now() where job = any(?)", (Object) jobs.toArray(UUID[]::new));
    }

    /** One that nobody has touched for a while went down with its server. */
    Optional<Comparison> find(UUID id, Duration silence) {
        Sql.RowReader<Comparison> reader = row -> {
            Comparison found = JsonText.read(row.getString(1), new TypeReference<Comparison>() {});
            return found.state().equals(Comparison.WORKING) && row.getDouble(2) > silence.toSeconds()
                    ? found.failed("the server stopped before it was done; start it again")
                    : found;
        };
        return Sql.list(
                        "select content, extract(epoch from now() - updated_at) from comparison where mission_id = ?",
                        reader,
                        id)
                .stream()
                .findFirst();
    }

    private static boolean write(MissionEntity mission, Order order, Comparison comparison) {
        int written = Sql.update(
                "update comparison set content = ?::json, updated_at = now() where mission_id = ? and job = ?",
                JsonText.of(comparison),
                mission.id,
                order.job());
        if (written > 0) {
            EventLog.append(
                    mission,
                    "compare",
                    Map.of("state", comparison.state(), "done", comparison.done(), "of", comparison.of()));
        }
        return written > 0;
    }
}
