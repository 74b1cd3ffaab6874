package dev.roost.missions.planning;

import java.util.List;

/** Words why a plan version was made, from the changes since the version before. */
final class PlanReason {
    private static final int MOST_NAMED = 3;

    private PlanReason() {}

    static String of(List<String> changes) {
        if (changes.size() <= MOST_NAMED) {
            return String.join("; ", changes);
        }
        int named = MOST_NAMED - 1;
        return String.join("; ", changes.subList(0, named)) + "; and " + (changes.size() - named) + " more changes";
    }
}
