package dev.roost.planner.search.annealing;

import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.search.solution.Scope;
import dev.roost.planner.search.solution.Sorties;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The halts with the earliest true finish so far. */
public final class Incumbent {
    private final Subproblem subproblem;
    private final Consumer<Incumbent> afterEachOffer;
    private List<Halt> halts;
    private double finishS;

    public Incumbent(Subproblem subproblem, List<Halt> halts, Consumer<Incumbent> afterEachOffer) {
        this.subproblem = subproblem;
        this.afterEachOffer = afterEachOffer;
        this.halts = merged(halts);
        this.finishS = subproblem.finishS(this.halts);
    }

    void offer(List<Halt> other) {
        double otherS = subproblem.finishS(other);
        if (otherS < finishS - Sorties.SLACK_S) {
            halts = merged(other);
            finishS = subproblem.finishS(halts);
        }
        afterEachOffer.accept(this);
    }

    private List<Halt> merged(List<Halt> apart) {
        List<Halt> merged = new ArrayList<>();
        for (Halt halt : apart) {
            Halt before = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (before != null
                    && Scope.areOneStop(
                            subproblem.scopeOf(before),
                            before.candidate(),
                            subproblem.scopeOf(halt),
                            halt.candidate())) {
                merged.set(
                        merged.size() - 1,
                        new Halt(
                                halt.candidate(),
                                Stream.concat(before.flights().stream(), halt.flights().stream())
                                        .toList()));
            } else {
                merged.add(halt);
            }
        }
        return merged;
    }

    List<Halt> halts() {
        return halts;
    }

    public double finishS() {
        return finishS;
    }
}
