package dev.roost.missions.jobs;

import dev.roost.missions.store.Outage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Runs work on an executor whenever asked. Requests that come before a run begins share that run. */
public final class CoalescingRunner implements Runnable {
    private static final Logger LOG = Logger.getLogger(CoalescingRunner.class);

    private final ExecutorService thread;
    private final Runnable work;
    private final AtomicBoolean isQueued = new AtomicBoolean();

    public CoalescingRunner(ExecutorService thread, Runnable work) {
        this.thread = thread;
        this.work = work;
    }

    @Override
    public void run() {
        if (!isQueued.getAndSet(true)) {
            try {
                thread.execute(this::work);
            } catch (RejectedExecutionException e) {
                LOG.trace("Asked to run while stopping", e);
            }
        }
    }

    /** The end of an outage wakes every watcher, so nothing needs trying again here. */
    private void work() {
        isQueued.set(false);
        try {
            work.run();
        } catch (RuntimeException e) {
            boolean isExpected = thread.isShutdown() || Outage.explains(e);
            LOG.log(isExpected ? Logger.Level.DEBUG : Logger.Level.WARN, "News from the database was not taken in", e);
        }
    }
}
