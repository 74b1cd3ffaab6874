package dev.roost.missions.planning;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Decides when and where planning jobs run. What is waiting is in the database, so a lost job is only late. */
@ApplicationScoped
public class PlanningTrigger {
    private static final Logger LOG = Logger.getLogger(PlanningTrigger.class);
    /** More jobs than cores, so that a change to one mission never waits for the end of another's search. */
    private static final int JOBS_A_CORE = 4;

    private static final long SWEEP_S = 10;

    private final PlanningLedger ledger;
    private final JobRunner runner;
    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("planning-sweep"));

    PlanningTrigger(PlanningLedger ledger, PlanningJob job) {
        this.ledger = ledger;
        this.runner = new JobRunner(job::run, JOBS_A_CORE * Runtime.getRuntime().availableProcessors());
    }

    /** To be called once a change that needs a plan, or a deletion, is committed. */
    public void changed(UUID mission) {
        runner.changed(mission);
    }

    /** To be called once the wish to end a search is committed. */
    public void enough(UUID mission) {
        runner.enough(mission);
    }

    /** Picks up the missions that a restart or an outage left unplanned, now and from now on. */
    @SuppressWarnings("FutureReturnValueIgnored") // The sweep reports its own failures.
    public void start() {
        sweeper.scheduleWithFixedDelay(this::sweep, 0, SWEEP_S, TimeUnit.SECONDS);
    }

    void sweep() {
        try {
            ledger.waiting().forEach(runner::ensureQueued);
        } catch (RuntimeException e) {
            LOG.debug("Could not look for unplanned missions", e);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.shutdown();
        runner.close();
    }
}
