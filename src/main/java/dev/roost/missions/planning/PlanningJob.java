package dev.roost.missions.planning;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.execution.live.Situation;
import dev.roost.missions.jobs.Job;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.jobs.NotYetException;
import dev.roost.missions.store.Outage;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Plans one mission as it stands: first a quick mend that takes in the changes, then a search that publishes each
 * better plan. Running it twice, or on two servers, does no harm.
 */
@ApplicationScoped
class PlanningJob implements Job {
    private static final Logger LOG = Logger.getLogger(PlanningJob.class);
    /** A mend ends this long after its first valid plan, which is time to tidy the stops that it touched. */
    private static final long TIDYING_NANOS = 60_000_000;

    private static final Budget MEND = Budget.seconds(1);
    private static final double SHORTEST_SEARCH_S = 0.02;
    private static final double LEAST_GAIN_S = 1;

    private final PlanningStore store;
    private final MissionRoads missionRoads;
    private final Cores cores;
    private final HeapQuota quota;
    private final Searches searches;
    private final Timer mendTimes;
    private final Timer searchTimes;

    PlanningJob(
            PlanningStore store,
            MissionRoads missionRoads,
            Cores cores,
            HeapQuota quota,
            Searches searches,
            MeterRegistry meters) {
        this.store = store;
        this.missionRoads = missionRoads;
        this.cores = cores;
        this.quota = quota;
        this.searches = searches;
        this.mendTimes = timer("mend", meters);
        this.searchTimes = timer("search", meters);
    }

    private static Timer timer(String stage, MeterRegistry meters) {
        return Timer.builder("roost.planning")
                .description("Time to mend a plan after a change, and time spent searching for a better one")
                .tag("stage", stage)
                .serviceLevelObjectives(LongStream.of(50, 100, 250, 500, 1000, 2500, 5000, 15_000, 60_000, 300_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    @Override
    public JobQueue queue() {
        return JobQueue.PLANNING;
    }

    @Override
    public int threads() {
        return Searches.THREADS;
    }

    @Override
    public boolean isPending(UUID mission) {
        return store.needsPlan(mission);
    }

    @Override
    public void fail(UUID mission, String reason) {
        store.fail(mission, reason);
    }

    /** A turn serves one change. The next joins the back of the queue, so a busy mission cannot keep a thread. */
    @Override
    public void run(UUID mission, BooleanSupplier isRecalled) {
        quota.run(mission, () -> takeTurn(mission, isRecalled));
    }

    private void takeTurn(UUID mission, BooleanSupplier isRecalled) {
        try (Searches.Signals signals = searches.open(mission)) {
            store.order(mission, -1, 0).ifPresent(order -> {
                long number = order.searchNumber();
                BooleanSupplier isOver = () -> isRecalled.getAsBoolean() || signals.isOutdated(number);
                try {
                    plan(order, signals, isOver);
                } catch (CancellationException e) {
                    LOG.tracef("The search for mission %s was overtaken", mission);
                } catch (RuntimeException | OutOfMemoryError | AssertionError e) {
                    if (isPassing(e) || isRecalled.getAsBoolean()) {
                        throw e;
                    }
                    store.fail(order, describe(mission, e));
                }
            });
        }
    }

    private void plan(PlanningOrder first, Searches.Signals signals, BooleanSupplier isOver) {
        long number = first.searchNumber();
        BooleanSupplier isEnough = () -> signals.isEnough(number);
        double spentS = 0;
        for (PlanningOrder next = first; next != null && next.searchNumber() == number; ) {
            PlanningOrder order = next;
            if (order.mends()) {
                mendTimes.record(() -> cores.hurry(() -> mend(order)));
            } else {
                signals.beginSearching();
                spentS += order.stageS();
                boolean searches =
                        order.stageS() >= SHORTEST_SEARCH_S && order.hasWorkAhead() && !isEnough.getAsBoolean();
                Supplier<Double> search = () -> cores.search(() -> improve(order, isOver, isEnough));
                Double urgencyCostS = searches ? searchTimes.record(search) : null;
                if (!searches || order.seconds() - spentS < SHORTEST_SEARCH_S || isEnough.getAsBoolean()) {
                    store.finish(order, urgencyCostS);
                    return;
                }
            }
            next = isOver.getAsBoolean()
                    ? null
                    : store.order(order.mission(), number, spentS).orElse(null);
        }
    }

    private void mend(PlanningOrder order) {
        Roads roads = missionRoads.roadsFor(order.stored().scenario(), order.region());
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
        store.publish(
                order, order.version(), order.plan(), order.situation(roads).replan(roads, settings, steering));
    }

    /** Returns what urgency costs. */
    private double improve(PlanningOrder order, BooleanSupplier isOver, BooleanSupplier isEnough) {
        Roads roads = missionRoads.roadsFor(order.stored().scenario(), order.region());
        Situation situation = order.situation(roads);
        Improvements improvements =
                new Improvements(order, Objects.requireNonNull(situation.plan()).totalS());
        Steering steering = new Steering(
                order.thresholdS(),
                order.lockedParking(),
                () -> {
                    if (isOver.getAsBoolean()) {
                        throw new CancellationException("The mission has changed");
                    }
                    cores.giveWay();
                    return isEnough.getAsBoolean();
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
                    && store.publish(order, version, published, outcome)) {
                version += 1;
                published = outcome.plan();
                finishS = outcome.plan().totalS();
            }
        }
    }

    /** Whether the same work may well succeed in a moment, so that nobody should be shown a failure. */
    static boolean isPassing(Throwable failure) {
        return failure instanceof NotYetException || Outage.explains(failure);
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
