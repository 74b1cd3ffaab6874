package dev.roost.missions.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each runner stands for a server. To the database, one whose turn never returns is one that has died. */
@QuarkusTest
class JobRunnerTest {
    private final JobRunner server = new JobRunner();
    private final CompletableFuture<Void> end = new CompletableFuture<>();
    private final List<Thread> stuck = new ArrayList<>();
    private final List<Scripted> jobs = new ArrayList<>();

    /** Its row is not due for a day, so the real workers leave it alone. */
    private final class Scripted implements Job {
        final UUID subject = UUID.randomUUID();
        final List<String> failures = new ArrayList<>();
        volatile Runnable work = () -> {};

        Scripted() {
            sql("insert into import_job (task_name, task_instance, execution_time) "
                    + "values ('import', ?, now() + interval '1 day')");
            jobs.add(this);
        }

        @Override
        public JobQueue queue() {
            return JobQueue.IMPORT;
        }

        @Override
        public int threads() {
            return 1;
        }

        @Override
        public void run(UUID id, BooleanSupplier isRecalled) {
            work.run();
        }

        @Override
        public boolean isPending(UUID id) {
            return true;
        }

        @Override
        public void fail(UUID id, String reason) {
            failures.add(reason);
        }

        Optional<JobRunner.Setback> turn(Runnable next) {
            work = next;
            return server.takeTurn(this, subject, () -> false);
        }

        long pauseAfter(RuntimeException failure) {
            return turn(() -> {
                        throw failure;
                    })
                    .orElseThrow()
                    .pause()
                    .toSeconds();
        }

        /** Returns once the turn has begun, and leaves it there. */
        void stickOn(JobRunner runner) {
            CompletableFuture<Boolean> began = new CompletableFuture<>();
            work = () -> {
                began.complete(true);
                end.join();
            };
            Thread thread = new Thread(() -> {
                runner.takeTurn(this, subject, () -> false);
                began.complete(false);
            });
            stuck.add(thread);
            thread.start();
            assertThat(began.join()).as("the turn began").isTrue();
        }

        void kill(int servers) {
            IntStream.range(0, servers).forEach(i -> stickOn(new JobRunner()));
        }

        boolean isRun() {
            CompletableFuture<Boolean> ran = new CompletableFuture<>();
            turn(() -> ran.complete(true));
            return ran.isDone();
        }

        void sql(String statement) {
            QuarkusTransaction.requiringNew().run(() -> Sql.update(statement, subject.toString()));
        }
    }

    @AfterEach
    void tidy() throws InterruptedException {
        end.complete(null);
        for (Thread thread : stuck) {
            thread.join();
        }
        jobs.forEach(job -> job.sql("delete from import_job where task_instance = ?"));
    }

    @Test
    void aJobThatThrowsPausesEverLongerAndFailsAfterFiveAttempts() {
        Scripted job = new Scripted();

        assertThat(IntStream.range(0, 5).mapToLong(i -> job.pauseAfter(new IllegalStateException("bad\0byte " + i))))
                .containsExactly(2L, 4L, 8L, 16L, 0L);

        assertThat(job.isRun()).isFalse();
        assertThat(job.failures).containsExactly("it was tried 5 times; the last error was: bad byte 4");
        assertThat(job.pauseAfter(new IllegalStateException()))
                .as("asked for anew")
                .isEqualTo(2);
    }

    @Test
    void aSuccessStartsTheCountAfresh() {
        Scripted job = new Scripted();
        job.kill(2);

        assertThat(job.isRun()).isTrue();

        job.kill(2);
        assertThat(job.isRun()).isTrue();
    }

    @Test
    void aJobThatHasKilledThreeServersGetsNoFourth() {
        Scripted job = new Scripted();
        job.kill(3);

        assertThat(job.isRun()).isFalse();
        assertThat(job.failures).singleElement().asString().contains("went down 3 times", "memory");
    }

    @Test
    void outagesWaitsAndTakeOversNeitherUseUpAttemptsNorWipeThemOut() {
        Scripted job = new Scripted();
        job.kill(2);

        for (int i = 0; i < 6; i++) {
            assertThat(job.pauseAfter(new IllegalStateException(new SQLException("gone", "08006"))))
                    .isEqualTo(1);
            assertThat(job.pauseAfter(new NotYetException("soon"))).isEqualTo(1);
            job.work = () -> {
                throw new CancellationException();
            };
            server.takeTurn(job, job.subject, () -> true);
        }

        job.kill(1);
        assertThat(job.isRun()).isFalse();
    }

    @Test
    void waitingForWhatOnlyARestartBringsUsesAttempts() {
        Scripted job = new Scripted();

        IntStream.range(0, 5).forEach(i -> job.pauseAfter(NotYetException.untilRestarted("no region")));

        assertThat(job.isRun()).isFalse();
        assertThat(job.failures).singleElement().asString().endsWith("no region");
    }

    @Test
    void anOrderlyStopUsesNoAttemptEvenIfTheWorkCannotBeInterrupted() {
        Scripted job = new Scripted();

        for (int i = 0; i < 6; i++) {
            JobRunner restarted = new JobRunner();
            job.stickOn(restarted);
            restarted.stop();
        }

        assertThat(job.isRun()).isTrue();
    }

    @Test
    void aRequestThatComesAfterTheLastAttemptIsStillTried() {
        Scripted job = new Scripted();
        job.kill(3);

        QuarkusTransaction.requiringNew().run(() -> JobQueue.IMPORT.add(job.subject));

        assertThat(job.isRun()).isTrue();
        assertThat(job.failures).isEmpty();
    }

    @Test
    void aBystanderDoesNotGoDownAThirdTimeWithTheJobThatKills() {
        Scripted killer = new Scripted();
        Scripted bystander = new Scripted();
        killer.kill(2);
        bystander.kill(2);

        killer.stickOn(server);

        assertThat(bystander.isRun()).isFalse();
        assertThat(bystander.failures).isEmpty();
        bystander.stickOn(new JobRunner());
    }
}
