package dev.roost.missions.planning;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Plans one mission as it stands. Running it twice, or on two servers, does no harm. */
@ApplicationScoped
class PlanningJob {
    private static final Logger LOG = Logger.getLogger(PlanningJob.class);

    private final PlanningLedger ledger;
    private final Grounds grounds;

    PlanningJob(PlanningLedger ledger, Grounds grounds) {
        this.ledger = ledger;
        this.grounds = grounds;
    }

    /** Hands the search to {@code started}, which may cancel it. Database work is never interrupted. */
    void run(UUID mission, Consumer<Future<?>> started) {
        ledger.order(mission).ifPresent(order -> plan(order, started));
    }

    private void plan(PlanningOrder order, Consumer<Future<?>> started) {
        FutureTask<Plan> search = new FutureTask<>(() -> Planning.plan(
                order.scenario(), grounds.roadsFor(order.scenario(), order.region()), PlanSettings.DEFAULT));
        started.accept(search);
        search.run();
        if (search.isCancelled()) {
            // Clears the interrupt that ended the search.
            Thread.interrupted();
            return;
        }
        try {
            ledger.publish(order, search.get(), true);
        } catch (ExecutionException e) {
            ledger.fail(order, describe(order, Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            // If the database is away this fails too, and the mission stays waiting for another try.
            ledger.fail(order, describe(order, e));
        }
    }

    private static String describe(PlanningOrder order, Throwable cause) {
        if (cause instanceof BadInputException) {
            return String.valueOf(cause.getMessage());
        }
        LOG.errorf(cause, "Planning mission %s failed", order.mission());
        if (cause instanceof OutOfMemoryError) {
            return "the server ran out of memory; give it more, or split the mission";
        }
        return "planning failed: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}
