package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.search.moves.Annealer;
import dev.roost.planner.search.solution.Penalties;
import dev.roost.planner.search.solution.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One cooling run, in epochs. In an epoch each thread anneals its own region of an itinerary, or, where there are too
 * few stops to share, its own copy. Between epochs the regions are joined and the truck's tour is shortened.
 */
final class Annealing {
    private static final int LEAST_STOPS_A_PART = 8;
    private static final int TASKS_A_PART = 1500;
    private static final double MOVES_A_TASK_AN_EPOCH = 8;
    private static final int LEAST_EPOCHS = 34;
    private static final int EPOCHS_AN_OFFER = 8;
    private static final int MOST_EPOCHS = 2000;
    private static final double KICKS_A_STOP = 0.3;

    private record Job(List<Halt> halts, Partition partition, int part, Dice dice) {}

    private record Result(List<Halt> halts, long moves) {}

    private final SearchContext context;
    private final Subproblem subproblem;
    private final Incumbent incumbent;
    private double unitS;

    Annealing(SearchContext context, Subproblem subproblem, Incumbent incumbent) {
        this.context = context;
        this.subproblem = subproblem;
        this.incumbent = incumbent;
    }

    /** Whether all threads can work on this itinerary at once. */
    boolean canShare(List<Halt> halts) {
        return halts.size() - subproblem.locked().size() >= 2 * LEAST_STOPS_A_PART;
    }

    /** Anneals several itineraries side by side, offering what it finds to the incumbent. */
    void run(List<List<Halt>> starts, Cooling cooling, Allowance allowance) {
        int tasks = Math.max(1, subproblem.freeTasks(starts.get(0)));
        unitS = subproblem.meanTaskCostS(starts.get(0));
        double wantedEpochs =
                allowance.expectedMoves(context.threads()) / (MOVES_A_TASK_AN_EPOCH * (tasks + 50) * starts.size());
        int epochs = (int) Math.max(LEAST_EPOCHS, Math.min(MOST_EPOCHS, wantedEpochs));
        SearchContext.Meter meter = context.meter(allowance);
        List<List<Halt>> lanes = starts;
        boolean mayOverrun = false;
        for (int epoch = 0; epoch < epochs && meter.hasMore(); epoch++) {
            // A run that has fallen behind skips epochs, so that it still ends cold.
            epoch = Math.min(epochs - 1, Math.max(epoch, (int) (meter.spentShare() * epochs)));
            double progress = epoch / (epochs - 1.0);
            Penalties penalties = cooling.penaltiesAt(progress);
            lanes = mayOverrun && penalties.overrun() == 0 ? flyable(lanes) : lanes;
            mayOverrun = penalties.overrun() > 0;
            lanes = epoch(
                    lanes,
                    tasks,
                    cooling.temperatureAt(progress),
                    penalties,
                    meter.left().times(1.0 / (epochs - epoch)));
            if (!mayOverrun) {
                lanes.forEach(incumbent::offer);
            } else if (epoch % EPOCHS_AN_OFFER == 0) {
                flyable(lanes).forEach(incumbent::offer);
            }
        }
    }

    private List<List<Halt>> flyable(List<List<Halt>> lanes) {
        return lanes.stream()
                .map(halts -> Construction.cutToBatteries(context, subproblem, halts))
                .toList();
    }

    private List<List<Halt>> epoch(
            List<List<Halt>> lanes, int tasks, double temperature, Penalties penalties, Allowance allowance) {
        List<Job> jobs = new ArrayList<>();
        for (List<Halt> halts : lanes) {
            int parts = partCount(halts, tasks, lanes.size());
            Partition partition = new Partition(subproblem.data(), halts, parts, context.dice);
            IntStream.range(0, parts)
                    .forEach(part -> jobs.add(new Job(halts, partition, part, new Dice(context.dice.nextLong()))));
        }
        Allowance each = allowance.split(1.0 / jobs.size(), 1 / Math.ceil((double) jobs.size() / context.threads()));
        List<Result> results = jobs.parallelStream()
                .map(job -> context.withAnnealer(annealer -> work(annealer, job, temperature, penalties, each)))
                .toList();
        results.forEach(result -> context.spend(Math.max(1, result.moves())));

        List<List<Halt>> next = new ArrayList<>();
        for (int first = 0, last = 1; first < jobs.size(); last++) {
            if (last == jobs.size() || jobs.get(last).part() == 0) {
                List<Halt> joined = jobs.get(first)
                        .partition()
                        .join(results.subList(first, last).stream()
                                .map(Result::halts)
                                .toList());
                long kicks = (long) (KICKS_A_STOP * joined.size());
                next.add(
                        subproblem.mayReorder()
                                ? TruckTour.shorten(subproblem.data(), subproblem.start(), joined, kicks, context.dice)
                                : joined);
                first = last;
            }
        }
        return next;
    }

    private Result work(Annealer annealer, Job job, double temperature, Penalties penalties, Allowance allowance) {
        annealer.solution.load(
                subproblem.start(),
                job.halts(),
                index -> job.partition().partOf(index) == job.part()
                        ? subproblem.scopeOf(job.halts().get(index))
                        : Scope.FOREIGN,
                penalties);
        long moves = annealer.run(temperature, unitS, allowance.moves(), allowance.nanos(), job.dice());
        return new Result(annealer.solution.halts(), moves);
    }

    /** Enough parts to fill the threads evenly, each small enough to stay in the processor's cache. */
    private int partCount(List<Halt> halts, int tasks, int lanes) {
        int threadsALane = Math.max(1, context.threads() / lanes);
        int wanted = threadsALane * (int) Math.ceil((double) tasks / (TASKS_A_PART * threadsALane));
        return Math.max(1, Math.min(wanted, (halts.size() - subproblem.locked().size()) / LEAST_STOPS_A_PART));
    }
}
