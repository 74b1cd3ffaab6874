package dev.roost.planner.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import dev.roost.check.PlanChecker;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Problems;
import dev.roost.execution.Strategy;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.SharedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The paper's stops and tour, with OR-Tools' guided local search for the sorties at each stop, beside {@code roost}
 * with the same time on the same cores. Its routing needs a newer protobuf than the product: docs/benchmarks.md has
 * the command.
 */
class OrToolsPeerBenchmark {
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "10"));
    private static final int TICKS_A_SECOND = 100;
    private static final int SPARE_ROUTES = 2;

    @ParameterizedTest
    @ValueSource(strings = {"paper-1", "paper-2", "paper-3"})
    void theSameTimeInAll(String name) {
        assertThat(Planning.class.desiredAssertionStatus())
                .as("the checking mode, which slows roost; pass -DenableAssertions=false")
                .isFalse();
        Loader.loadNativeLibraries();
        Scenario scenario = ScenarioReader.read(SharedData.bytes("scenarios/" + name + ".json"));
        Problem problem = Problems.atBase(scenario.knownAt(0));
        Itinerary gampda = InitialPlan.plan(problem.data(), new Effort(1, Budget.iterations(0)));
        double secondsAStop = SECONDS
                * Runtime.getRuntime().availableProcessors()
                / gampda.halts().size();

        long startNanos = System.nanoTime();
        Itinerary peer = new Itinerary(gampda.halts().parallelStream()
                .map(halt -> rerouted(problem.data(), halt, secondsAStop))
                .toList());
        double tookS = (System.nanoTime() - startNanos) / 1e9;
        Plan roost = Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(Strategy.ROOST, 1, Budget.seconds(SECONDS)));

        System.out.printf(
                Locale.ROOT,
                "%s: gampda %.2f h; OR-Tools %.2f h in %.1f s; roost %.2f h in %.1f s%n",
                name,
                checkedHours(scenario, gampda),
                checkedHours(scenario, peer),
                tookS,
                roost.totalS() / 3600,
                SECONDS);
    }

    private static double checkedHours(Scenario scenario, Itinerary itinerary) {
        Plan plan = Problems.timed(scenario.knownAt(0), itinerary);
        assertThat(PlanChecker.violations(scenario, plan, PlanChecker.Scope.INITIAL))
                .isEmpty();
        return plan.totalS() / 3600;
    }

    private static Halt rerouted(ProblemData data, Halt halt, double seconds) {
        List<Integer> points = new ArrayList<>(halt.tasks());
        points.add(0, data.pointOf(halt.candidate()));
        // Its first solution packs worse than the paper, and fails outright if it runs out of routes.
        int vehicles = 2 * halt.flights().size() + SPARE_ROUTES;
        RoutingIndexManager nodes = new RoutingIndexManager(points.size(), vehicles, 0);
        RoutingModel model = new RoutingModel(nodes);
        int legs = model.registerTransitMatrix(ticks(data, points));
        model.setArcCostEvaluatorOfAllVehicles(legs);
        model.addDimension(legs, 0, (long) (data.fleet().enduranceS() * TICKS_A_SECOND), true, "battery");
        Assignment solution = model.solveWithParameters(guidedLocalSearch(seconds));
        assertThat(solution).as("a solution within %s s", seconds).isNotNull();

        List<FlightRoute> routes = new ArrayList<>();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            List<Integer> tasks = new ArrayList<>();
            for (long at = solution.value(model.nextVar(model.start(vehicle)));
                    !model.isEnd(at);
                    at = solution.value(model.nextVar(at))) {
                tasks.add(points.get(nodes.indexToNode(at)));
            }
            if (!tasks.isEmpty()) {
                routes.add(FlightRoute.of(data, halt.candidate(), tasks));
            }
        }
        return new Halt(
                halt.candidate(),
                LongestFirst.allocate(
                        routes, new double[data.fleet().drones()], data.fleet().swapS()));
    }

    /** Rounded up, so that no route outlasts its battery. */
    private static long[][] ticks(ProblemData data, List<Integer> points) {
        return points.stream()
                .map(from -> points.stream()
                        .mapToLong(to -> (long)
                                Math.ceil(TICKS_A_SECOND * data.flightModel().seconds(from, to)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static RoutingSearchParameters guidedLocalSearch(double seconds) {
        return main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds((long) seconds).setNanos((int) (seconds % 1 * 1e9)))
                .build();
    }
}
