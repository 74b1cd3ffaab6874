package dev.roost.planner.search;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Halt;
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

    private final Workshop workshop;
    private final Brief brief;
    private final Incumbent incumbent;
    private double unitS;

    Annealing(Workshop workshop, Brief brief, Incumbent incumbent) {
        this.workshop = workshop;
        this.brief = brief;
        this.incumbent = incumbent;
    }

    /** Whether all threads can work on this itinerary at once. */
    boolean canShare(List<Halt> halts) {
        return halts.size() - brief.locked().size() >= 2 * LEAST_STOPS_A_PART;
    }

    /** Anneals several itineraries side by side, offering what it finds to the incumbent. */
    void run(List<List<Halt>> starts, Cooling cooling, Allowance allowance) {
        int tasks = Math.max(1, brief.freeTasks(starts.get(0)));
        unitS = brief.meanTaskCostS(starts.get(0));
        double wantedEpochs =
                allowance.expectedMoves(workshop.threads()) / (MOVES_A_TASK_AN_EPOCH * (tasks + 50) * starts.size());
        int epochs = (int) Math.max(LEAST_EPOCHS, Math.min(MOST_EPOCHS, wantedEpochs));
        Workshop.Meter meter = workshop.meter(allowance);
        List<List<Halt>> lanes = starts;
        boolean mayBeOverdrawn = false;
        for (int epoch = 0; epoch < epochs && meter.hasMore(); epoch++) {
            // A run that has fallen behind skips epochs, so that it still ends cold.
            epoch = Math.min(epochs - 1, Math.max(epoch, (int) (meter.spentShare() * epochs)));
            double progress = epoch / (epochs - 1.0);
            Tariff tariff = cooling.tariffAt(progress);
            lanes = mayBeOverdrawn && tariff.overdraft() == 0 ? repaid(lanes) : lanes;
            mayBeOverdrawn = tariff.overdraft() > 0;
            lanes = epoch(
                    lanes, tasks, cooling.heatAt(progress), tariff, meter.left().times(1.0 / (epochs - epoch)));
            if (!mayBeOverdrawn) {
                lanes.forEach(incumbent::offer);
            } else if (epoch % EPOCHS_AN_OFFER == 0) {
                repaid(lanes).forEach(incumbent::offer);
            }
        }
    }

    private List<List<Halt>> repaid(List<List<Halt>> lanes) {
        return lanes.stream()
                .map(halts -> Construction.repay(workshop, brief, halts))
                .toList();
    }

    private List<List<Halt>> epoch(List<List<Halt>> lanes, int tasks, double heat, Tariff tariff, Allowance allowance) {
        List<Job> jobs = new ArrayList<>();
        for (List<Halt> halts : lanes) {
            int parts = partCount(halts, tasks, lanes.size());
            Partition partition = new Partition(brief.ground(), halts, parts, workshop.dice);
            IntStream.range(0, parts)
                    .forEach(part -> jobs.add(new Job(halts, partition, part, new Dice(workshop.dice.nextLong()))));
        }
        Allowance each = allowance.split(1.0 / jobs.size(), 1 / Math.ceil((double) jobs.size() / workshop.threads()));
        List<Result> results = jobs.parallelStream()
                .map(job -> workshop.withAnnealer(annealer -> work(annealer, job, heat, tariff, each)))
                .toList();
        results.forEach(result -> workshop.spend(Math.max(1, result.moves())));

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
                        brief.mayReorder()
                                ? TruckTour.shorten(brief.ground(), brief.start(), joined, kicks, workshop.dice)
                                : joined);
                first = last;
            }
        }
        return next;
    }

    private Result work(Annealer annealer, Job job, double heat, Tariff tariff, Allowance allowance) {
        annealer.solution.load(
                brief.start(),
                job.halts(),
                index -> job.partition().partOf(index) == job.part()
                        ? brief.scopeOf(job.halts().get(index))
                        : Scope.FOREIGN,
                tariff);
        long moves = annealer.run(heat, unitS, allowance, job.dice());
        return new Result(annealer.solution.halts(), moves);
    }

    /** Enough parts to fill the threads evenly, each small enough to stay in the processor's cache. */
    private int partCount(List<Halt> halts, int tasks, int lanes) {
        int threadsALane = Math.max(1, workshop.threads() / lanes);
        int wanted = threadsALane * (int) Math.ceil((double) tasks / (TASKS_A_PART * threadsALane));
        return Math.max(1, Math.min(wanted, (halts.size() - brief.locked().size()) / LEAST_STOPS_A_PART));
    }
}
