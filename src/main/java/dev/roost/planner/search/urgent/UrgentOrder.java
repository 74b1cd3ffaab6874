package dev.roost.planner.search.urgent;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Shortlist;
import dev.roost.planner.Start;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Sorties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the order and the stops in which a few urgent tasks wait least, all told. */
final class UrgentOrder {
    private static final int TRIES_A_TASK = 600;
    private static final double FIRST_TOLERANCE = 0.05;

    /** Its own seed: the same urgent tasks should get the same answer at every replan. */
    private static final long SEED = 1;

    private record Call(int task, int candidate) {}

    private final SearchGraph graph;
    private final ProblemData data;
    private final Start start;
    private final Dice dice = new Dice(SEED);

    private UrgentOrder(SearchGraph graph, Start start) {
        this.graph = graph;
        this.data = graph.data;
        this.start = start;
    }

    /** Halts that serve these tasks and no others. For a single task, no earlier visit is possible. */
    static List<Halt> halts(SearchGraph graph, Start start, List<Integer> urgent) {
        UrgentOrder search = new UrgentOrder(graph, start);
        return search.fly(search.improve(search.soonestFirst(urgent))).end();
    }

    private UrgentDispatch fly(List<Call> calls) {
        UrgentDispatch dispatch = new UrgentDispatch(data, start);
        calls.forEach(call -> dispatch.serve(call.task(), call.candidate()));
        return dispatch;
    }

    private List<Call> soonestFirst(List<Integer> urgent) {
        List<Call> calls = new ArrayList<>();
        List<Integer> left = new ArrayList<>(urgent);
        while (!left.isEmpty()) {
            int place = !calls.isEmpty()
                    ? calls.get(calls.size() - 1).candidate()
                    : start.isParked() ? start.parkedAt() : data.startPlace();
            List<Call> options = new ArrayList<>();
            for (int task : left) {
                options.add(new Call(task, quickestOtherCandidate(place, task)));
                if (data.reaches(place, task)) {
                    options.add(new Call(task, place));
                }
            }
            Call best = options.get(0);
            double bestS = Double.POSITIVE_INFINITY;
            for (Call option : options) {
                UrgentDispatch dispatch = fly(calls);
                dispatch.serve(option.task(), option.candidate());
                if (dispatch.totalWaitS() < bestS) {
                    best = option;
                    bestS = dispatch.totalWaitS();
                }
            }
            calls.add(best);
            left.remove(Integer.valueOf(best.task()));
        }
        return calls;
    }

    private int quickestOtherCandidate(int place, int task) {
        Shortlist quickest = new Shortlist(1);
        for (int candidate : data.candidatesReaching(task)) {
            double seconds = data.driveS(place, candidate) + data.flightModel().seconds(data.pointOf(candidate), task);
            quickest.offer(candidate, candidate == place ? Double.MAX_VALUE : seconds);
        }
        return quickest.items()[0];
    }

    /** Threshold accepting, which needs no scale but the cost itself. */
    private List<Call> improve(List<Call> first) {
        List<Call> best = first;
        List<Call> present = first;
        double bestS = fly(first).totalWaitS();
        double presentS = bestS;
        int tries = TRIES_A_TASK * (first.size() - 1);
        for (int attempt = 0; attempt < tries; attempt++) {
            List<Call> changed = changed(present);
            double waitS = fly(changed).totalWaitS();
            if (waitS < presentS * (1 + FIRST_TOLERANCE * (tries - attempt) / tries / first.size())) {
                present = changed;
                presentS = waitS;
            }
            if (waitS < bestS - Sorties.SLACK_S) {
                best = changed;
                bestS = waitS;
            }
        }
        return best;
    }

    private List<Call> changed(List<Call> calls) {
        List<Call> changed = new ArrayList<>(calls);
        int i = dice.below(calls.size());
        int j = dice.below(calls.size());
        Call call = calls.get(i);
        switch (dice.below(4)) {
            case 0 -> changed.add(j, from(changed.remove(i), calls.get(j).candidate()));
            case 1 -> Collections.reverse(changed.subList(Math.min(i, j), Math.max(i, j) + 1));
            case 2 -> changed.add(j, from(changed.remove(i), another(call)));
            default -> {
                int candidate = another(call);
                changed.replaceAll(other -> other.candidate() == call.candidate() ? from(other, candidate) : other);
            }
        }
        return changed;
    }

    private int another(Call call) {
        int[] near = graph.candidateNeighbours(call.candidate());
        int[] choice = near.length > 0 && dice.below(2) == 0 ? near : data.candidatesReaching(call.task());
        return choice[dice.below(choice.length)];
    }

    private Call from(Call call, int candidate) {
        return data.reaches(candidate, call.task()) ? new Call(call.task(), candidate) : call;
    }
}
