package dev.roost.missions.planning;

import dev.roost.missions.jobs.NotYetException;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/** Huge missions take turns at being planned, since a few at once would fill a small heap. */
@Singleton
class HeapQuota {
    /** A mission of no more tasks than this never waits. */
    private static final int FEW_TASKS = 10_000;
    /** Planning takes about 900 bytes a task, and may have two fifths of the heap. */
    private static final int HEAP_BYTES_A_TASK = 2200;

    private final int mostTasks;
    private final Semaphore quota;

    HeapQuota() {
        mostTasks = (int) (Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_TASK);
        quota = new Semaphore(mostTasks);
    }

    /** Does the work now, or has its job tried again, so that no thread is held waiting. */
    void run(UUID mission, Runnable work) {
        int tasks = QuarkusTransaction.requiringNew()
                .call(() -> Sql.list("select task_count from mission where id = ?", row -> row.getInt(1), mission))
                .stream()
                .findFirst()
                .orElse(0);
        int taken = tasks <= FEW_TASKS ? 0 : Math.min(tasks, mostTasks);
        if (!quota.tryAcquire(taken)) {
            throw new NotYetException("other large missions are being planned");
        }
        try {
            work.run();
        } finally {
            quota.release(taken);
        }
    }
}
