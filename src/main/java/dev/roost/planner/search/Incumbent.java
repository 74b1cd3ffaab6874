package dev.roost.planner.search;

import dev.roost.planner.Itinerary.Halt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The halts with the earliest true finish so far. */
final class Incumbent {
    private final Brief brief;
    private final Consumer<Incumbent> afterEachOffer;
    private List<Halt> halts;
    private double finishS;

    Incumbent(Brief brief, List<Halt> halts, Consumer<Incumbent> afterEachOffer) {
        this.brief = brief;
        this.afterEachOffer = afterEachOffer;
        this.halts = merged(halts);
        this.finishS = brief.finishS(this.halts);
    }

    void offer(List<Halt> other) {
        double otherS = brief.finishS(other);
        if (otherS < finishS - Sorties.SLACK_S) {
            halts = merged(other);
            finishS = brief.finishS(halts);
        }
        afterEachOffer.accept(this);
    }

    /** Two stops in a row at one place are one stop, which is never slower. */
    private List<Halt> merged(List<Halt> apart) {
        List<Halt> merged = new ArrayList<>();
        for (Halt halt : apart) {
            Halt before = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (before != null
                    && before.candidate() == halt.candidate()
                    && brief.scopeOf(before) == Scope.FREE
                    && brief.scopeOf(halt) == Scope.FREE) {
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

    double finishS() {
        return finishS;
    }
}
