package dev.roost.cli;

import dev.roost.model.Plan;
import java.util.Locale;

/** A plan in one line. */
final class PlanFigures {
    private PlanFigures() {}

    static String of(Plan plan) {
        return String.format(
                Locale.ROOT,
                "%.2f h, truck %.0f km, drones %.0f km, %s, %s, %d unserved",
                plan.totalS() / 3600,
                plan.truckM() / 1000,
                plan.droneM() / 1000,
                counted(plan.stops().size(), "stop"),
                counted(plan.sorties().size(), "sortie"),
                plan.unserved().size());
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
