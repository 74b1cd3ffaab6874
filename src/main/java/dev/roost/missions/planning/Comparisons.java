package dev.roost.missions.planning;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.missions.jobs.Job;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.model.BadInputException;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Runs comparisons in the gaps that real planning leaves. A turn is one run, so several comparisons go forward together. */
@ApplicationScoped
public class Comparisons implements Job {
    private static final List<Strategy> STRATEGIES = List.of(Strategy.ROOST, Strategy.GAMPDA);
    private static final int MOST_DRONES = 8;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final ComparisonStore store;
    private final MissionRoads missionRoads;
    private final Cores cores;
    private final HeapQuota quota;

    Comparisons(ComparisonStore store, MissionRoads missionRoads, Cores cores, HeapQuota quota) {
        this.store = store;
        this.missionRoads = missionRoads;
        this.cores = cores;
        this.quota = quota;
    }

    /** Begins one in which each run searches for this long. Empty if there is no such mission. */
    public Optional<Comparison> start(UUID mission, double seconds) {
        return store.begin(mission, STRATEGIES.size() + MOST_DRONES, seconds);
    }

    public Optional<Comparison> find(UUID mission) {
        return store.find(mission);
    }

    @Override
    public JobQueue queue() {
        return JobQueue.COMPARISON;
    }

    /** Two, so that a huge mission's run leaves one for the others. */
    @Override
    public int threads() {
        return 2;
    }

    @Override
    public boolean isPending(UUID mission) {
        return store.isWorking(mission);
    }

    @Override
    public void fail(UUID mission, String reason) {
        store.fail(mission, reason);
    }

    @Override
    public void run(UUID mission, BooleanSupplier isRecalled) {
        quota.run(mission, () -> takeTurn(mission, isRecalled));
    }

    private void takeTurn(UUID mission, BooleanSupplier isRecalled) {
        store.order(mission).ifPresent(order -> {
            try {
                store.advance(order, next(order, isRecalled));
            } catch (RuntimeException | OutOfMemoryError e) {
                if (PlanningJob.isPassing(e) || isRecalled.getAsBoolean()) {
                    throw e;
                }
                store.advance(order, order.sofar().failed(PlanningJob.describe(mission, e)));
            }
        });
    }

    private Comparison next(ComparisonStore.Order order, BooleanSupplier isRecalled) {
        Comparison sofar = order.sofar();
        int own = order.scenario().fleet().drones();
        if (sofar.done() >= STRATEGIES.size()) {
            int drones = sofar.done() - STRATEGIES.size() + 1;
            Comparison.Result result =
                    drones == own ? sofar.strategies().get(0) : plan(order, Strategy.ROOST, drones, isRecalled);
            return sofar.after(List.of(), List.of(result), null);
        }
        Strategy strategy = STRATEGIES.get(sofar.done());
        try {
            return sofar.after(List.of(plan(order, strategy, own, isRecalled)), List.of(), null);
        } catch (BadInputException refusal) {
            if (strategy == Strategy.ROOST) {
                throw refusal;
            }
            return sofar.after(List.of(), List.of(), refusal.getMessage());
        }
    }

    private Comparison.Result plan(
            ComparisonStore.Order order, Strategy strategy, int drones, BooleanSupplier isRecalled) {
        cores.awaitQuiet(LONGEST_WAIT);
        Scenario scenario = order.scenario().withFleet(order.scenario().fleet().withDrones(drones));
        Roads roads = missionRoads.roadsFor(scenario, order.region());
        BooleanSupplier enough = () -> {
            if (isRecalled.getAsBoolean()) {
                throw new CancellationException("The run is left to another turn");
            }
            cores.giveWay();
            return false;
        };
        Outcome outcome = Planning.replan(
                scenario,
                roads,
                Snapshot.atBase(scenario, roads.snapBase(scenario.base())),
                new PlanSettings(strategy, 1, Budget.seconds(order.seconds())),
                new Steering(0, Set.of(), enough, null));
        return Comparison.Result.of(outcome.plan(), drones);
    }
}
