package dev.roost.cli.bench;

import dev.roost.execution.Framing;
import dev.roost.execution.Outset;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Strategy;
import dev.roost.model.Parking;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Stopwatch;
import dev.roost.roads.Region;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Andorra over its terrain: how long plans take to come, and what planning with the hills saves. */
final class HillsRow {
    private static final int NEW_TASKS = 11;
    private static final double FIRST_PLAN_TARGET_MS = 3000;
    private static final double NEW_TASK_TARGET_MS = 500;
    private static final double ASIDE_DEG = 0.001;

    private HillsRow() {}

    static void measure(Trial trial) {
        Region region = trial.data().region(MappedScenario.ANDORRA);
        Scenario level = trial.data().scenario(MappedScenario.ANDORRA, region);
        Scenario real = MappedScenario.inRealFlight(level);
        Roads roads = region.network().roadsFor(real.fleet()).over(trial.data().terrain(MappedScenario.ANDORRAS_TILE));
        PlanSettings settings = trial.settings(Strategy.ROOST, 10);

        double firstMs = FirstAnswer.waitMs(real, roads, Snapshot.atBase(real, roads.snapBase(real.base())), settings);
        trial.results()
                .accept(new Result(
                        "Andorra with terrain, first valid plan", "ms", FIRST_PLAN_TARGET_MS, null, firstMs));
        Plan plan = Checked.plan(real, roads, settings);
        double slowestMs = IntStream.range(0, NEW_TASKS)
                .mapToDouble(i -> newTaskMs(real, roads, plan, (double) i / NEW_TASKS, settings))
                .max()
                .orElseThrow();
        trial.results()
                .accept(new Result(
                        "the same, one new task, slowest of " + NEW_TASKS, "ms", NEW_TASK_TARGET_MS, null, slowestMs));

        trial.results()
                .accept(new Result(
                        "the same, planned with the hills, " + trial.budget(10),
                        "h",
                        null,
                        null,
                        FinishRows.hours(plan)));
        double splitS = splitUntilItFitsS(Checked.plan(level, roads, settings), Outset.of(real, roads));
        trial.results()
                .accept(new Result(
                        "the same, planned level and split to fit, " + trial.budget(10),
                        "h",
                        null,
                        null,
                        splitS / 3600));
    }

    private static double newTaskMs(Scenario scenario, Roads roads, Plan plan, double share, PlanSettings settings) {
        double nowS = share * plan.totalS();
        List<Task> tasks = new ArrayList<>(scenario.tasks());
        Position near = tasks.get((int) (share * tasks.size())).at();
        tasks.add(Task.of("new", new Position(near.x() + ASIDE_DEG, near.y())).withArrivesS(nowS));
        Scenario changed = scenario.withTasks(tasks);
        return FirstAnswer.waitMs(changed, roads, Snapshot.of(changed, plan, nowS), settings);
    }

    /**
     * The finish if a level plan keeps its stops, each sortie is cut wherever the battery runs out, and the longest
     * pieces go first to the drone that is free. A task that its stop cannot reach at all is left out, for nothing.
     */
    private static double splitUntilItFitsS(Plan level, Framing real) {
        ProblemData data = real.problem().data();
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, data.taskCount())
                .forEach(task -> numbers.put(data.task(task).id(), task));
        Stopwatch watch = new Stopwatch(data, real.problem().start());
        for (Stop stop : level.stops()) {
            int candidate = real.candidates().indexOf(new Parking(stop.parking(), stop.at()));
            List<List<Integer>> pieces = new ArrayList<>();
            for (Sortie sortie : stop.sorties()) {
                List<Integer> left = sortie.tasks().stream()
                        .map(numbers::get)
                        .filter(task -> task != null && data.reaches(candidate, task))
                        .toList();
                while (!left.isEmpty()) {
                    pieces.add(data.flyablePart(data.launchedAt(candidate), left, candidate));
                    left = left.subList(pieces.get(pieces.size() - 1).size(), left.size());
                }
            }
            watch.run(longestFirst(data, candidate, pieces));
        }
        return watch.homeS();
    }

    private static Halt longestFirst(ProblemData data, int candidate, List<List<Integer>> pieces) {
        ToDoubleFunction<List<Integer>> seconds = piece -> data.airborneS(data.pointOf(candidate), piece, candidate);
        double[] busyS = new double[data.fleet().drones()];
        List<Flight> flights = new ArrayList<>();
        for (List<Integer> piece : pieces.stream()
                .sorted(Comparator.comparingDouble(seconds).reversed())
                .toList()) {
            int drone = IntStream.range(0, busyS.length)
                    .boxed()
                    .min(Comparator.comparingDouble(one -> busyS[one]))
                    .orElseThrow();
            busyS[drone] += seconds.applyAsDouble(piece)
                    + data.flightModel().overheadS(drone)
                    + data.fleet().swapS();
            flights.add(new Flight(drone, piece));
        }
        return new Halt(candidate, flights);
    }
}
