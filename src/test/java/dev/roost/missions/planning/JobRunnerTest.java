package dev.roost.missions.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobRunnerTest {
    private static final UUID MISSION = new UUID(0, 1);
    private static final UUID OTHER = new UUID(0, 2);

    private final BlockingQueue<JobRunner.Signals> runs = new LinkedBlockingQueue<>();
    private final Semaphore mayFinish = new Semaphore(0);

    @AfterEach
    void letTheJobsGo() {
        mayFinish.release(100);
    }

    @Test
    void aBurstOfChangesInterruptsTheSearchAndIsPlannedAsOne() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 2)) {
            runner.changed(MISSION);
            JobRunner.Signals first = nextRun();
            IntStream.range(0, 20).forEach(i -> runner.changed(MISSION));
            assertThat(first.isOutdated()).isTrue();

            mayFinish.release(2);
            assertThat(nextRun().isOutdated()).isFalse();
            assertThat(runs.poll(200, TimeUnit.MILLISECONDS)).isNull();
        }
    }

    @Test
    void neitherASweepNorAnotherMissionDisturbsASearch() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 2)) {
            runner.changed(MISSION);
            JobRunner.Signals slow = nextRun();
            runner.ensureQueued(MISSION);
            runner.changed(OTHER);
            nextRun();
            assertThat(slow.isOutdated() || slow.isEnough()).isFalse();

            runner.enough(MISSION);
            assertThat(slow.isEnough()).isTrue();
        }
    }

    @Test
    void aSearchMakesWayForAMissionThatHasNoThread() throws Exception {
        try (JobRunner runner = new JobRunner(this::search, 1)) {
            runner.changed(MISSION);
            JobRunner.Signals first = nextRun();
            runner.changed(OTHER);
            assertThat(first.isEnough()).isTrue();

            mayFinish.release();
            assertThat(nextRun().isEnough()).isFalse();
        }
    }

    private JobRunner.Signals nextRun() throws InterruptedException {
        return Objects.requireNonNull(runs.poll(30, TimeUnit.SECONDS), "no search started");
    }

    private void search(UUID mission, JobRunner.Signals signals) {
        runs.add(signals);
        mayFinish.acquireUninterruptibly();
    }
}
