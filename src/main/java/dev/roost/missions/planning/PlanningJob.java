package dev.roost.missions.planning;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.execution.live.Situation;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Plans one mission as it stands: first a quick mend that takes in the changes, then a search that publishes each
 * better plan. Running it twice, or on two servers, does no harm.
 */
@ApplicationScoped
class PlanningJob {
    private static final Logger LOG = Logger.getLogger(PlanningJob.class);
    /** A mend ends this long after its first valid plan, which is time to tidy the stops that it touched. */
    private static final long TIDYING_NANOS = 60_000_000;

    private static final Budget MEND = Budget.seconds(1);
    private static final double SHORTEST_SEARCH_S = 0.02;
    private static final double LEAST_GAIN_S = 1;

    private final PlanningLedger ledger;
    private final Grounds grounds;
    private final Cores cores;

    PlanningJob(PlanningLedger ledger, Grounds grounds, Cores cores) {
        this.ledger = ledger;
        this.grounds = grounds;
        this.cores = cores;
    }

    /** Heeds the signals by asking them, never by an interrupt, which would break the database work. */
    void run(UUID mission, JobRunner.Signals signals) {
        long searchNumber = -1;
        double spentS = 0;
        while (!signals.isOutdated()) {
            PlanningOrder order = ledger.order(mission, searchNumber, spentS).orElse(null);
            if (order == null) {
                return;
            }
            spentS = order.searchNumber() == searchNumber ? spentS : 0;
            searchNumber = order.searchNumber();
            try {
                if (order.mends()) {
                    cores.hurry(() -> mend(order));
                    continue;
                }
                spentS += order.stageS();
                boolean searches = order.stageS() >= SHORTEST_SEARCH_S && order.hasWorkAhead() && !signals.isEnough();
                Double urgencyCostS = searches ? cores.search(() -> improve(order, signals)) : null;
                boolean goesOn = searches && order.seconds() - spentS >= SHORTEST_SEARCH_S && !signals.isEnough();
                if (!goesOn && ledger.finish(order, urgencyCostS)) {
                    return;
                }
            } catch (CancellationException e) {
                return;
            } catch (RuntimeException | OutOfMemoryError | AssertionError e) {
                // If the database is away this fails too, and the mission stays waiting for another try.
                ledger.fail(order, describe(mission, e));
            }
        }
    }

    private void mend(PlanningOrder order) {
        Roads roads = grounds.roadsFor(order.stored().scenario(), order.region());
        AtomicReference<@Nullable Long> validSince = new AtomicReference<>();
        Steering steering = new Steering(
                order.thresholdS(),
                order.lockedParking(),
                () -> {
                    // A search asks this only once it has a valid plan.
                    long now = System.nanoTime();
                    Long since = validSince.compareAndExchange(null, now);
                    return since != null && now - since > TIDYING_NANOS;
                },
                null);
        PlanSettings settings = new PlanSettings(Strategy.ROOST, order.searchNumber(), MEND);
        ledger.publish(
                order, order.version(), order.plan(), order.situation(roads).replan(roads, settings, steering));
    }

    /** Returns what urgency costs. */
    private double improve(PlanningOrder order, JobRunner.Signals signals) {
        Roads roads = grounds.roadsFor(order.stored().scenario(), order.region());
        Situation situation = order.situation(roads);
        Improvements improvements =
                new Improvements(order, Objects.requireNonNull(situation.plan()).totalS());
        Steering steering = new Steering(
                order.thresholdS(),
                order.lockedParking(),
                () -> {
                    if (signals.isOutdated()) {
                        throw new CancellationException("The mission has changed");
                    }
                    cores.giveWay();
                    return signals.isEnough();
                },
                improvements);
        long seed = Objects.hash(order.searchNumber(), order.version(), order.fromS());
        Outcome best = situation.replan(
                roads, new PlanSettings(Strategy.ROOST, seed, Budget.seconds(order.stageS())), steering);
        improvements.accept(best);
        return best.urgencyCostS();
    }

    /** Publishes the plans that finish sooner than the last, so an unchanged one is never stored twice. */
    private final class Improvements implements Consumer<Outcome> {
        private final PlanningOrder order;
        private int version;
        private @Nullable Plan published;
        private double finishS;

        Improvements(PlanningOrder order, double finishS) {
            this.order = order;
            this.version = order.version();
            this.published = order.plan();
            this.finishS = finishS;
        }

        @Override
        public void accept(Outcome outcome) {
            if (outcome.plan().totalS() <= finishS - LEAST_GAIN_S
                    && ledger.publish(order, version, published, outcome)) {
                version += 1;
                published = outcome.plan();
                finishS = outcome.plan().totalS();
            }
        }
    }

    static String describe(UUID mission, Throwable cause) {
        if (cause instanceof BadInputException) {
            return String.valueOf(cause.getMessage());
        }
        LOG.errorf(cause, "Planning mission %s failed", mission);
        if (cause instanceof OutOfMemoryError) {
            return "the server ran out of memory; give it more, or split the mission";
        }
        return "planning failed: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}
