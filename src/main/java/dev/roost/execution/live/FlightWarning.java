package dev.roost.execution.live;

import dev.roost.execution.Airborne;
import dev.roost.execution.Snapshot;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import java.util.List;

/**
 * A breach of the present rules that no plan can take away, since the drone is in the air or the truck is parked.
 *
 * @param kind {@code battery}, {@code reserve}, {@code no-fly-zone} or {@code radius}; in a field run also
 *     {@code task-moved}, {@code task-cancelled}, {@code grounded} or {@code no-parking}
 * @param drone 0 for the truck
 * @param untilS when the plan has the drone land, or the truck leave
 */
public record FlightWarning(String kind, int drone, double untilS, String detail) {
    /** Whether a rehearsal can have any, which is told without the scenario. */
    public static boolean mayArise(Plan plan, double nowS, Circumstances circumstances) {
        return plan.sorties().stream()
                .anyMatch(sortie -> sortie.landingS() > nowS
                        && circumstances.formerFigures(sortie.launchS()).isPresent());
    }

    /** Those of the drones in the air at a moment of a rehearsal. A field run's are {@link FieldWarnings}. */
    public static List<FlightWarning> of(Scenario present, Plan plan, double nowS, Circumstances circumstances) {
        FlightRules rules = new FlightRules(present, circumstances, nowS);
        return Snapshot.of(present, plan, nowS).airborne().stream()
                .map(Airborne::sortie)
                .filter(sortie -> !circumstances.wasLostOn(sortie))
                .flatMap(sortie -> rules.breachedBy(sortie).stream())
                .toList();
    }

    static FlightWarning about(Sortie sortie, String kind, String predicate) {
        return new FlightWarning(
                kind, sortie.drone(), sortie.landingS(), "Drone " + sortie.drone() + " " + predicate + ".");
    }
}
