package dev.roost.missions.planning;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.model.BadInputException;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs comparisons, one at a time, in the gaps that real planning leaves. */
@ApplicationScoped
public class Comparisons {
    private static final List<Strategy> STRATEGIES = List.of(Strategy.ROOST, Strategy.GAMPDA);
    private static final int MOST_DRONES = 8;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);
    private static final Duration PULSE = Duration.ofSeconds(10);

    private final ComparisonLedger ledger;
    private final Grounds grounds;
    private final Cores cores;
    private final Set<UUID> jobs = ConcurrentHashMap.newKeySet();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(DaemonThreads.named("comparing"));
    private final ScheduledExecutorService pulse =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("comparing-pulse"));

    Comparisons(ComparisonLedger ledger, Grounds grounds, Cores cores) {
        this.ledger = ledger;
        this.grounds = grounds;
        this.cores = cores;
    }

    /** Begins one in which each run searches for this long. Empty if there is no such mission. */
    public Optional<Comparison> start(UUID mission, double seconds) {
        return ledger.begin(mission, STRATEGIES.size() + MOST_DRONES).map(order -> {
            jobs.add(order.job());
            worker.execute(() -> run(order, Budget.seconds(seconds)));
            return order.empty();
        });
    }

    public Optional<Comparison> find(UUID mission) {
        return ledger.find(mission, PULSE.multipliedBy(3));
    }

    void stop(@Observes ShutdownEvent event) {
        worker.shutdown();
        pulse.shutdown();
    }

    private void run(ComparisonLedger.Order order, Budget budget) {
        Future<?> beats = pulse.scheduleWithFixedDelay(
                () -> ledger.touch(List.copyOf(jobs)), 0, PULSE.toSeconds(), TimeUnit.SECONDS);
        Comparison comparison = order.empty();
        try {
            do {
                comparison = next(order, comparison, budget);
            } while (!worker.isShutdown() && ledger.advance(order, comparison) && comparison.done() < comparison.of());
        } catch (RuntimeException | OutOfMemoryError e) {
            ledger.advance(order, comparison.failed(PlanningJob.describe(order.mission(), e)));
        } finally {
            beats.cancel(false);
            jobs.remove(order.job());
        }
    }

    private Comparison next(ComparisonLedger.Order order, Comparison sofar, Budget budget) {
        int own = order.scenario().fleet().drones();
        if (sofar.done() >= STRATEGIES.size()) {
            int drones = sofar.done() - STRATEGIES.size() + 1;
            Comparison.Result result =
                    drones == own ? sofar.strategies().get(0) : plan(order, Strategy.ROOST, drones, budget);
            return sofar.after(List.of(), List.of(result), null);
        }
        Strategy strategy = STRATEGIES.get(sofar.done());
        try {
            return sofar.after(List.of(plan(order, strategy, own, budget)), List.of(), null);
        } catch (BadInputException refusal) {
            if (strategy == Strategy.ROOST) {
                throw refusal;
            }
            return sofar.after(List.of(), List.of(), refusal.getMessage());
        }
    }

    private Comparison.Result plan(ComparisonLedger.Order order, Strategy strategy, int drones, Budget budget) {
        cores.awaitQuiet(LONGEST_WAIT);
        Scenario scenario = order.scenario().withFleet(order.scenario().fleet().withDrones(drones));
        Roads roads = grounds.roadsFor(scenario, order.region());
        BooleanSupplier enough = () -> {
            cores.giveWay();
            return worker.isShutdown();
        };
        Outcome outcome = Planning.replan(
                scenario,
                roads,
                Snapshot.atBase(scenario, roads.snapBase(scenario.base())),
                new PlanSettings(strategy, 1, budget),
                new Steering(0, Set.of(), enough, null));
        return Comparison.Result.of(outcome.plan(), drones);
    }
}
