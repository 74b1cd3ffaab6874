package dev.roost.missions.editing;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;

/** The one way a mission changes: lock it, change it, and commit that together with any job it calls for. */
@ApplicationScoped
public class MissionEditor {
    /** Changes to one mission queue here, since those waiting for its row would each hold a database connection. */
    private final LoadingCache<UUID, Lock> queues =
            Caffeine.newBuilder().weakValues().build(id -> new ReentrantLock(true));

    /** Answers with the mission as the change leaves it. */
    public MissionSummary summarise(UUID id, Consumer<MissionChange> edit) {
        return edit(id, change -> {
            edit.accept(change);
            return MissionSummary.of(change.mission());
        });
    }

    public <T> T edit(UUID id, Function<MissionChange, T> edit) {
        Lock queue = queues.get(id);
        queue.lock();
        try {
            return QuarkusTransaction.requiringNew()
                    .call(() -> edit.apply(new MissionChange(
                            MissionEntity.lockedForChange(id).orElseThrow(() -> MissingException.mission(id)))));
        } finally {
            queue.unlock();
        }
    }
}
