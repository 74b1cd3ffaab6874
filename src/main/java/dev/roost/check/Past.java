package dev.roost.check;

import dev.roost.model.Sortie;
import java.util.Set;

/**
 * The part of a plan that is beyond changing. It may have been flown under other figures, or timed by a crew, so it
 * only has to hang together: speeds, batteries and parking rules are asked of what is still to come.
 *
 * @param untilS the drives, stops and sorties begun before this began as they did
 * @param sorties those that have landed, or must be flown to their end as they are
 */
public record Past(double untilS, Set<Sortie> sorties) {
    public static final Past NONE = new Past(Double.NEGATIVE_INFINITY, Set.of());

    public Past {
        sorties = Set.copyOf(sorties);
    }

    boolean holds(double timeS) {
        return timeS < untilS;
    }

    boolean holds(Sortie sortie) {
        return holds(sortie.launchS()) && sorties.contains(sortie);
    }
}
