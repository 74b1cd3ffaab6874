package dev.roost.missions.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Instant;
import java.util.UUID;
import org.jboss.logging.Logger;

/** A job as db-scheduler runs it. */
final class JobTask {
    private static final Logger LOG = Logger.getLogger(JobTask.class);

    private JobTask() {}

    static Task<Void> of(Job job, JobRunner runner) {
        return Tasks.custom(job.queue().label(), Void.class)
                .onDeadExecution((dead, queue) -> takeOver(job, dead, queue))
                .execute((instance, context) -> {
                    UUID subject = UUID.fromString(instance.getId());
                    return runner.takeTurn(job, subject, () -> hasLostItsPlace(context))
                            .map(JobTask::putOff)
                            .orElseGet(() -> repeatOrRemove(job, subject));
                });
    }

    /** One death is most likely not the job's doing, so only a second brings a pause. */
    private static void takeOver(Job job, ExecutionComplete dead, ExecutionOperations<Void> queue) {
        UUID subject = UUID.fromString(dead.getExecution().getId());
        LOG.infof("Taking over the %s job of %s", job.queue().label(), subject);
        Attempts.Count count = new Attempts(job.queue(), subject).count();
        queue.reschedule(dead, count.unfinished() > 1 ? Instant.now().plus(count.pause()) : JobQueue.atOnce());
    }

    private static CompletionHandler<Void> putOff(JobRunner.Setback setback) {
        return (turn, queue) -> {
            Instant end = turn.getTimeDone();
            queue.reschedule(
                    ExecutionComplete.failure(turn.getExecution(), end.minus(turn.getDuration()), end, setback.cause()),
                    end.plus(setback.pause()));
        };
    }

    private static CompletionHandler<Void> repeatOrRemove(Job job, UUID subject) {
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
