package dev.roost.execution.live;

import dev.roost.execution.Snapshot;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A danger to a drone that was in the air when the zones or the wind changed, and that no plan can take away.
 *
 * @param kind {@code battery}, {@code reserve} or {@code no-fly-zone}
 * @param untilS when the plan has it land
 */
public record FlightWarning(String kind, int drone, double untilS, String detail) {
    /** Whether there can be any, which is told without the scenario. */
    public static boolean mayArise(Plan plan, double nowS, Circumstances circumstances) {
        return plan.sorties().stream()
                .anyMatch(sortie -> sortie.landingS() > nowS
                        && circumstances.formerFigures(sortie.launchS()).isPresent());
    }

    /** Those of the drones in the air at a moment of a plan. */
    public static List<FlightWarning> of(Scenario present, Plan plan, double nowS, Circumstances circumstances) {
        Map<String, Task> tasks = Plans.byId(present.tasks());
        return Snapshot.of(present, plan, nowS).airborne().stream()
                .filter(drone -> !circumstances.wasLostOn(drone.sortie()))
                .flatMap(drone -> circumstances
                        .formerFigures(drone.sortie().launchS())
                        .filter(former -> !former.airspace().equals(present.airspace()))
                        .stream()
                        .flatMap(former ->
                                of(drone.sortie(), former.fleet(), new ChangedAirspace(drone, former, present, tasks))))
                .toList();
    }

    private static Stream<FlightWarning> of(Sortie sortie, Fleet launchedWith, ChangedAirspace air) {
        List<FlightWarning> warnings = new ArrayList<>();
        double flightS = air.landingS() - sortie.launchS();
        double share = flightS * launchedWith.droneSpeedMps() / launchedWith.rangeM();
        if (flightS > launchedWith.enduranceS() + ChangedAirspace.ROUNDING_S) {
            String need = "needs " + (long) Math.ceil(100 * share) + "% of its battery for this sortie";
            warnings.add(
                    share > 1
                            ? about(sortie, "battery", need + ". Land it somewhere safe")
                            : about(sortie, "reserve", need + ", and will land on its reserve"));
        }
        if (!air.isWayClear()) {
            warnings.add(
                    about(sortie, "no-fly-zone", "has a no-fly zone in its way. Its pilot must steer clear or land"));
        }
        return warnings.stream();
    }

    private static FlightWarning about(Sortie sortie, String kind, String predicate) {
        return new FlightWarning(
                kind, sortie.drone(), sortie.landingS(), "Drone " + sortie.drone() + " " + predicate + ".");
    }
}
