package dev.roost.planner.search;

import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import java.util.function.Consumer;

/** The halts with the earliest true finish so far. */
final class Incumbent {
    private final Brief brief;
    private final Consumer<Incumbent> afterEachOffer;
    private List<Halt> halts;
    private double finishS;

    Incumbent(Brief brief, List<Halt> halts, Consumer<Incumbent> afterEachOffer) {
        this.brief = brief;
        this.afterEachOffer = afterEachOffer;
        this.halts = halts;
        this.finishS = brief.finishS(halts);
    }

    void offer(List<Halt> other) {
        double otherS = brief.finishS(other);
        if (otherS < finishS - Sorties.SLACK_S) {
            halts = other;
            finishS = otherS;
        }
        afterEachOffer.accept(this);
    }

    List<Halt> halts() {
        return halts;
    }

    double finishS() {
        return finishS;
    }
}
