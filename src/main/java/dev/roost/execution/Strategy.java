package dev.roost.execution;

import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Planner;
import dev.roost.planner.paper.Gampda;
import dev.roost.planner.paper.Scan;
import dev.roost.planner.paper.TruckOnly;
import dev.roost.planner.search.JointSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The planners and the paper's baselines, by the names that commands and plans use. */
public enum Strategy {
    ROOST,
    GAMPDA,
    /** Sees the late tasks only once the last has arrived. */
    SCAN,
    /** The paper's "God's perspective": every task is there at time 0, so it may visit one before it arrives. */
    GP,
    /** The paper's LKH baseline: the truck itself calls at every task. */
    TRUCK_ONLY;

    public static final Strategy DEFAULT = ROOST;

    public static Strategy named(String label) {
        return Arrays.stream(values())
                .filter(strategy -> strategy.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no strategy \"" + label + "\"; choose "
                        + Arrays.stream(values()).map(Strategy::label).collect(Collectors.joining(", "))));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it can plan a real mission. The others are defined only for a simulation of a whole scenario. */
    public boolean plansAhead() {
        return this == ROOST || this == GAMPDA;
    }

    Planner planner() {
        return switch (this) {
            case ROOST -> new JointSearch();
            case GAMPDA, GP -> new Gampda();
            case SCAN -> new Scan();
            case TRUCK_ONLY -> new TruckOnly();
        };
    }

    /** The scenario as a baseline's definition recasts it. */
    public Scenario recast(Scenario scenario) {
        double lastArrivalS =
                scenario.tasks().stream().mapToDouble(Task::arrivesS).max().orElse(0);
        return switch (this) {
            case ROOST, GAMPDA -> scenario;
            case SCAN -> withArrivals(scenario, task -> task.isKnownAt(0) ? 0 : lastArrivalS);
            case GP -> withArrivals(scenario, task -> 0);
            case TRUCK_ONLY -> withParkingAtEveryTask(scenario).withFleet(withoutGroundWork(scenario.fleet()));
        };
    }

    private static Scenario withParkingAtEveryTask(Scenario scenario) {
        ParkingRules rules = scenario.parking();
        Set<String> ids = new HashSet<>(rules.named().stream().map(Parking::id).toList());
        List<Parking> added = new ArrayList<>(rules.added());
        int number = 0;
        for (Task task : scenario.tasks()) {
            do {
                number++;
            } while (ids.contains("at-task-" + number));
            added.add(new Parking("at-task-" + number, task.at()));
        }
        return scenario.withParking(new ParkingRules(rules.listed(), added, rules.forbidden()));
    }

    /** One drone stands for whatever bridges the gap from the roadside to a task; nothing is set up or swapped. */
    private static Fleet withoutGroundWork(Fleet fleet) {
        return new Fleet(
                1,
                fleet.droneSpeedMps(),
                fleet.rangeM(),
                fleet.reserve(),
                0,
                0,
                fleet.maxRadiusM(),
                fleet.truckSpeedMps());
    }

    private static Scenario withArrivals(Scenario scenario, ToDoubleFunction<Task> arrivesS) {
        return scenario.withTasks(scenario.tasks().stream()
                .map(task -> task.withArrivesS(arrivesS.applyAsDouble(task)))
                .toList());
    }
}
