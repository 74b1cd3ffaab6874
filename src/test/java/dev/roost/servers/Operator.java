package dev.roost.servers;

import static org.awaitility.Awaitility.await;

import dev.roost.testing.Remote;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Adds tasks to a mission as fast as it may, and sends again, under the same key, whatever got no clear answer. */
final class Operator implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofMillis(20);

    final List<String> acknowledged = new CopyOnWriteArrayList<>();
    /** Each kind of answer that was not a success, with its Retry-After. */
    final Set<String> refusals = ConcurrentHashMap.newKeySet();

    private final String name;
    private final String mission;
    private final Supplier<Remote> server;
    private final Thread thread = new Thread(this::addUntilStopped);
    private volatile boolean stopping;

    Operator(String name, String mission, Supplier<Remote> server) {
        this.name = name;
        this.mission = mission;
        this.server = server;
        thread.setDaemon(true);
        thread.start();
    }

    void awaitMore(int count) {
        int wanted = acknowledged.size() + count;
        await().atMost(Remote.PATIENCE).pollInterval(PAUSE).until(() -> acknowledged.size() >= wanted);
    }

    @Override
    public void close() {
        stopping = true;
        await().atMost(Remote.PATIENCE).until(() -> !thread.isAlive());
    }

    /** The tasks have no ids, so one that was stored twice would show as two rather than be refused. */
    private void addUntilStopped() {
        Random random = new Random(name.hashCode());
        while (!stopping) {
            String key = name + "-" + acknowledged.size();
            String task = "[{\"at\": [%d, %d], \"attributes\": {\"key\": \"%s\"}}]"
                    .formatted(8000 + random.nextInt(2000), random.nextInt(2000) - 1000, key);
            while (!isAcknowledged(task, key)) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            acknowledged.add(key);
        }
    }

    private boolean isAcknowledged(String task, String key) {
        try {
            HttpResponse<String> response = Remote.send(
                    server.get().request("POST", mission + "/tasks", task).header("Idempotency-Key", key));
            if (response.statusCode() >= 300) {
                refusals.add(response.statusCode() + " " + response.headers().allValues("Retry-After"));
            }
            return response.statusCode() < 300;
        } catch (CompletionException noAnswer) {
            return false;
        }
    }
}
