package dev.roost.execution.live;

import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a plan's stops and sorties agree with what a crew says it did. {@link FieldPlan} then puts the times right. */
public final class Amendments {
    private Amendments() {}

    /**
     * Takes in a step from the version that the crew had in hand, which a replan may since have changed or dropped.
     *
     * @param seen has the step
     * @param earlier the reports without this one
     * @return empty if the truck is known to have made that stop elsewhere
     */
    public static Optional<Plan> adopting(Plan plan, Plan seen, Step step, Reports earlier) {
        if (step.stop() == Step.BASE) {
            return Optional.of(plan);
        }
        List<Stop> stops = new ArrayList<>(plan.stops());
        for (int i = earlier.reached(); i < step.stop(); i++) {
            if (i == stops.size() || !isSamePlace(stops.get(i), seen.stops().get(i))) {
                stops.add(i, seen.stops().get(i));
            }
        }
        int index = step.stop() - 1;
        if (!isSamePlace(stops.get(index), seen.stops().get(index))) {
            return Optional.empty();
        }
        if (step.type().isDrones()) {
            stops.set(index, withSortie(stops.get(index), seen.stops().get(index), step, earlier));
        }
        return Optional.of(Plans.withStops(plan, stops));
    }

    /** Whether a step that is new to the reports means another place or sortie in {@code seen} than in the plan. */
    public static boolean isReplaced(Plan plan, Plan seen, Step step, Reports earlier) {
        if (step.stop() == Step.BASE) {
            return false;
        }
        if (step.type().isDrones()) {
            return !earlier.hasHappened(step.as(Step.Type.LAUNCHED))
                    && step.sortieIn(plan)
                            .filter(sortie -> isSame(sortie, step.sortieIn(seen).orElseThrow()))
                            .isEmpty();
        }
        int index = step.stop() - 1;
        return index >= plan.stops().size()
                || !isSamePlace(plan.stops().get(index), seen.stops().get(index));
    }

    /** What the reports say is launched, followed by what an earlier plan had ahead of that. */
    public static Plan restoring(Plan plan, Plan before, Reports reports) {
        int reached = reports.reached();
        if (reached > before.stops().size()) {
            return plan;
        }
        List<Stop> stops = new ArrayList<>(plan.stops().subList(0, reached));
        if (reached > 0) {
            Stop last = stops.get(reached - 1);
            if (!isSamePlace(last, before.stops().get(reached - 1))) {
                return plan;
            }
            Map<Step, Sortie> sorties = Step.launches(reached, last);
            sorties.keySet().removeIf(launch -> !reports.hasHappened(launch));
            Step.launches(reached, before.stops().get(reached - 1)).forEach(sorties::putIfAbsent);
            stops.set(reached - 1, Plans.withSorties(last, List.copyOf(sorties.values())));
        }
        stops.addAll(before.stops().subList(reached, before.stops().size()));
        return Plans.withStops(plan, stops);
    }

    /** Gives a sortie back the tasks that an undone report called missed. */
    public static Plan undoing(Plan plan, Report report, Scenario scenario) {
        Sortie flown =
                report.missed().isEmpty() ? null : report.step().sortieIn(plan).orElse(null);
        if (flown == null) {
            return plan;
        }
        List<Waypoint> waypoints = new ArrayList<>(flown.waypoints());
        for (Task task : scenario.tasks()) {
            IntStream.range(1, report.missed().contains(task.id()) ? waypoints.size() - 1 : 0)
                    .filter(i -> waypoints.get(i).task() == null
                            && waypoints.get(i).at().equals(task.at()))
                    .findFirst()
                    .ifPresent(i -> waypoints.set(i, waypoints.get(i).withTask(task.id())));
        }
        return Plans.mapSorties(plan, one -> one.equals(flown) ? new Sortie(one.drone(), waypoints) : one);
    }

    private static Stop withSortie(Stop stop, Stop seen, Step step, Reports earlier) {
        List<Sortie> own = new ArrayList<>(flownBy(stop, step.drone()));
        List<Sortie> wanted = flownBy(seen, step.drone());
        for (int i = 0; i < step.sortie(); i++) {
            boolean stands = earlier.hasHappened(new Step(Step.Type.LAUNCHED, step.stop(), step.drone(), i + 1))
                    || (i < own.size() && isSame(own.get(i), wanted.get(i)));
            if (!stands) {
                own.add(i, wanted.get(i));
            }
        }
        Stream<Sortie> others = stop.sorties().stream().filter(sortie -> sortie.drone() != step.drone());
        return Plans.withSorties(stop, Stream.concat(others, own.stream()).toList());
    }

    private static List<Sortie> flownBy(Stop stop, int drone) {
        return stop.sorties().stream().filter(sortie -> sortie.drone() == drone).toList();
    }

    /** The same tasks by another way, such as round a new zone or at other heights, make another sortie. */
    private static boolean isSame(Sortie one, Sortie other) {
        return untimed(one).equals(untimed(other));
    }

    private static List<Waypoint> untimed(Sortie sortie) {
        return sortie.waypoints().stream().map(waypoint -> waypoint.withAtS(0)).toList();
    }

    private static boolean isSamePlace(Stop one, Stop other) {
        return one.at().equals(other.at());
    }
}
