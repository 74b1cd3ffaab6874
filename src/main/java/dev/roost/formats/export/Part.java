package dev.roost.formats.export;

import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Stop;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a plan to export. Stops, and each stop's sorties, count from 1; null means all. */
public record Part(@Nullable Integer stop, @Nullable Integer sortie) {
    public static final Part MISSION = new Part(null, null);

    public Part {
        if (stop == null && sortie != null) {
            throw new BadInputException("sorties are counted within a stop, so name the stop too");
        }
    }

    void requireIn(Plan plan) {
        if (stop != null && (stop < 1 || stop > plan.stops().size())) {
            throw new BadInputException("there is no stop " + stop + "; the plan has "
                    + plan.stops().size());
        }
        int sorties = stop == null ? 0 : plan.stops().get(stop - 1).sorties().size();
        if (sortie != null && (sortie < 1 || sortie > sorties)) {
            throw new BadInputException("there is no sortie " + sortie + "; stop " + stop + " has " + sorties);
        }
    }

    /** The numbers of the stops in it. */
    List<Integer> stops(Plan plan) {
        return numbers(stop, plan.stops().size());
    }

    List<Integer> sorties(Stop at) {
        return numbers(sortie, at.sorties().size());
    }

    /** The numbers of the drives in it: drive n leads to stop n, and the last one home. */
    List<Integer> drives(Plan plan) {
        return sortie != null
                ? List.of()
                : numbers(stop, plan.drives().size()).stream()
                        .filter(drive -> drive <= plan.drives().size())
                        .toList();
    }

    boolean isMission() {
        return stop == null;
    }

    String suffix() {
        return (stop == null ? "" : "-stop-" + stop) + (sortie == null ? "" : "-sortie-" + sortie);
    }

    private static List<Integer> numbers(@Nullable Integer one, int all) {
        return one != null
                ? List.of(one)
                : IntStream.rangeClosed(1, all).boxed().toList();
    }
}
