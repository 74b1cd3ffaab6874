package dev.roost.missions.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobRunnerTest {
    private static final UUID MISSION = new UUID(0, 1);

    private final BlockingQueue<Future<?>> searches = new LinkedBlockingQueue<>();
    private final Semaphore mayFinish = new Semaphore(0);

    @Test
    void aBurstOfChangesInterruptsTheSearchAndIsPlannedAsOne() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 2, Duration.ofHours(1))) {
            runner.changed(MISSION);
            Future<?> first = nextSearch();

            // Holding the runner's lock makes the burst instantaneous.
            synchronized (runner) {
                IntStream.range(0, 20).forEach(i -> runner.changed(MISSION));
            }
            Future<?> second = nextSearch();
            mayFinish.release();

            assertThat(first.isCancelled()).isTrue();
            assertThat(second.get()).isEqualTo("plan");
            assertThat(searches.poll(300, TimeUnit.MILLISECONDS)).isNull();
        }
    }

    @Test
    void endlessChangesStillGetAPlan() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 2, Duration.ZERO)) {
            runner.changed(MISSION);
            nextSearch();
            runner.changed(MISSION);
            Future<?> spared = nextSearch();

            runner.changed(MISSION);
            mayFinish.release();

            assertThat(spared.get()).isEqualTo("plan");
            nextSearch();
        }
    }

    @Test
    void neitherASweepNorAnotherMissionDisturbsASearch() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 2, Duration.ofHours(1))) {
            runner.changed(MISSION);
            Future<?> slow = nextSearch();

            runner.ensureQueued(MISSION);
            runner.changed(new UUID(0, 2));
            nextSearch();

            assertThat(slow.isDone()).isFalse();
        }
    }

    private Future<?> nextSearch() throws InterruptedException {
        return Objects.requireNonNull(searches.poll(30, TimeUnit.SECONDS), "no search started");
    }

    private void search(UUID mission, Consumer<Future<?>> started) {
        FutureTask<String> search = new FutureTask<>(() -> {
            mayFinish.acquire();
            return "plan";
        });
        started.accept(search);
        searches.add(search);
        search.run();
    }
}
