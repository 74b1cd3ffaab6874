package dev.roost.check;

import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The checker's word on one sortie or one stop, for sorting what may still be flown from what may not. */
public final class SortieCheck {
    private final SortieRules sorties;
    private final TruckRules truck;

    public SortieCheck(Scenario scenario, double nowS) {
        Map<String, Task> tasks = scenario.tasks().stream().collect(Collectors.toMap(Task::id, Function.identity()));
        Ruler ruler = new Ruler(scenario.crs());
        Past past = new Past(nowS, Set.of());
        sorties = new SortieRules(scenario, tasks, ruler, past, at -> Double.NaN);
        truck = new TruckRules(scenario, ruler, past);
    }

    /** Whether it keeps to the fleet's limits, the wind and the zones. */
    public boolean allows(Sortie sortie) {
        Findings findings = new Findings();
        sorties.checkFlight(sortie, sortie.waypoints().get(0).at(), findings);
        return findings.all().isEmpty();
    }

    public boolean allowsParkingAt(Stop stop) {
        Findings findings = new Findings();
        truck.checkPlace(stop, findings);
        sorties.checkPlace(stop, findings);
        return findings.all().isEmpty();
    }
}
