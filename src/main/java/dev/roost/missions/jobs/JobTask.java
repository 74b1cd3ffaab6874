package dev.roost.missions.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.roost.missions.store.Outage;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** A job as db-scheduler runs it. */
final class JobTask {
    private static final Logger LOG = Logger.getLogger(JobTask.class);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(1);

    private JobTask() {}

    static Task<Void> of(Job job, BooleanSupplier isStopping) {
        return Tasks.custom(job.queue().label(), Void.class)
                .onDeadExecution((dead, queue) -> {
                    LOG.infof(
                            "Taking over the %s job of %s",
                            job.queue().label(), dead.getExecution().getId());
                    queue.reschedule(dead, JobQueue.atOnce());
                })
                .execute((instance, context) -> takeTurn(
                        job,
                        UUID.fromString(instance.getId()),
                        () -> isStopping.getAsBoolean() || hasLostItsPlace(context)));
    }

    private static CompletionHandler<Void> takeTurn(Job job, UUID subject, BooleanSupplier isRecalled) {
        try {
            job.run(subject, isRecalled);
        } catch (RuntimeException | Error e) {
            boolean isExpected = isRecalled.getAsBoolean() || e instanceof NotYetException || Outage.explains(e);
            LOG.logf(
                    isExpected ? Logger.Level.DEBUG : Logger.Level.WARN,
                    e,
                    "The %s job of %s failed, and will be tried again",
                    job.queue().label(),
                    subject);
            return (turn, queue) -> queue.reschedule(turn, Instant.now().plus(RETRY_AFTER));
        } finally {
            // A stopping server interrupts the work, but must still hand the job back.
            Thread.interrupted();
        }
        return (turn, queue) -> QuarkusTransaction.requiringNew().run(() -> {
            if (job.isPending(subject)) {
                queue.reschedule(turn, JobQueue.atOnce());
            } else {
                queue.remove();
            }
        });
    }

    private static boolean hasLostItsPlace(ExecutionContext context) {
        return context.getCurrentlyExecuting().getHeartbeatState().getFailedHeartbeats() > 0;
    }
}
