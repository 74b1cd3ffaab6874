package dev.roost.planner.search;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Assertions are on, so every move in these searches is also compared with a full recount. */
class JointSearchTest {
    private static final double NEVER = 1e9;

    /** Enough stops for the search to share them among threads. */
    private static final Scenario FIELD = field();

    private static Scenario field() {
        Random random = new Random(7);
        List<Position> parking = IntStream.range(0, 144)
                .mapToObj(i -> at(i % 12 * 2500, i / 12 * 2500))
                .toList();
        return plane(
                fleet(2),
                parking,
                IntStream.range(0, 300)
                        .mapToObj(i -> task("t" + i, random.nextInt(27_500), random.nextInt(27_500)))
                        .toArray(Task[]::new));
    }

    private static Plan plan(Scenario scenario, Strategy strategy, long moves) {
        return Planning.plan(
                scenario, StraightRoads.of(scenario), new PlanSettings(strategy, 1, Budget.iterations(moves)));
    }

    private static Outcome replan(Scenario scenario, Plan standing, double nowS, Steering steering) {
        PlanSettings settings = new PlanSettings(Strategy.ROOST, 2, Budget.iterations(40_000));
        return Planning.replan(
                scenario, StraightRoads.of(scenario), Snapshot.of(scenario, standing, nowS), settings, steering);
    }

    private static Steering steering(double thresholdS, String... locked) {
        return new Steering(thresholdS, Set.of(locked), () -> false, null);
    }

    private static Scenario with(Scenario scenario, Task extra) {
        List<Task> tasks = new ArrayList<>(scenario.tasks());
        tasks.add(extra);
        return scenario.withTasks(tasks);
    }

    /** What a crew is told about a stop, without the times. */
    private static Set<String> orders(Stop stop) {
        return stop.sorties().stream()
                .map(sortie -> stop.parking() + " " + sortie.drone() + sortie.tasks())
                .collect(Collectors.toSet());
    }

    private static double visitS(Plan plan, String task) {
        return plan.sorties().stream()
                .flatMap(sortie -> sortie.waypoints().stream())
                .filter(waypoint -> task.equals(waypoint.task()))
                .mapToDouble(Waypoint::atS)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theCheckingModeIsOn() {
        assertThat(JointSearch.class.desiredAssertionStatus()).isTrue();
    }

    @Test
    void itSplitsWorkAmongDronesThatThePaperWouldFlyAsOneRoute() {
        Scenario scenario = plane(fleet(2), List.of(BASE), task("west", -2000, 0), task("east", 2000, 0));

        assertThat(plan(scenario, Strategy.GAMPDA, 0).totalS()).isEqualTo(800);
        assertThat(plan(scenario, Strategy.ROOST, 1000).totalS()).isEqualTo(400);
    }

    @Test
    void oneParkingPlaceMakesOneStop() {
        Scenario scenario = FIELD.withParking(ParkingRules.of(List.of(new Parking("only", at(14_000, 14_000)))));

        assertThat(plan(scenario, Strategy.ROOST, 20_000).stops()).hasSize(1);
    }

    @Test
    void aTaskThatArrivesAsTheTruckIsAboutToLeaveGetsASortieNotASecondStop() {
        Scenario scenario = plane(fleet(2), List.of(at(30, 0)), task("north", 0, 2000), task("south", 0, -2000));
        Plan standing = plan(scenario, Strategy.ROOST, 100);
        double leavesS = standing.stops().get(0).departS();

        for (int y = 1000; y < 4000; y += 137) {
            Scenario changed = with(scenario, task("late", 0, y).withArrivesS(leavesS));
            assertThat(replan(changed, standing, leavesS, steering(NEVER))
                            .plan()
                            .stops())
                    .hasSize(1);
        }
    }

    @Test
    void evenWithNoTimeAtAllItBeatsThePaper() {
        Plan hasty =
                Planning.plan(FIELD, StraightRoads.of(FIELD), new PlanSettings(Strategy.ROOST, 1, Budget.seconds(0)));

        assertThat(hasty.totalS()).isLessThan(plan(FIELD, Strategy.GAMPDA, 0).totalS());
    }

    @Test
    void itFinishesFarSoonerThanThePaper() {
        assertThat(plan(FIELD, Strategy.ROOST, 100_000).totalS())
                .isLessThan(0.85 * plan(FIELD, Strategy.GAMPDA, 0).totalS());
    }

    @Test
    void aBudgetOfIterationsGivesOnePlanOnAnyNumberOfThreads() throws Exception {
        List<Plan> plans = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            plans.add(pool.submit(() -> plan(FIELD, Strategy.ROOST, 40_000)).get());
            pool.shutdown();
        }

        assertThat(plans.get(0).stops()).hasSizeGreaterThan(16);
        assertThat(plans.get(1)).isEqualTo(plans.get(0));
    }

    @Test
    void aNewTaskChangesOneStopUnlessMoreSavesMoreThanTheThreshold() {
        Plan hasty = plan(FIELD, Strategy.ROOST, 3000);
        Scenario changed = with(FIELD, task("new", 13_000, 14_000));
        List<Set<String>> before =
                hasty.stops().stream().map(JointSearchTest::orders).toList();

        Plan steady = replan(changed, hasty, 0, steering(NEVER)).plan();
        Plan free = replan(changed, hasty, 0, steering(60)).plan();

        assertThat(steady.stops())
                .filteredOn(stop -> !before.contains(orders(stop)))
                .flatMap(Stop::sorties)
                .flatMap(Sortie::tasks)
                .contains("new");
        assertThat(steady.stops().stream().map(JointSearchTest::orders).filter(before::contains))
                .hasSizeGreaterThanOrEqualTo(before.size() - 1);
        assertThat(free.totalS()).isLessThan(steady.totalS() - 60);
    }

    @Test
    void lockedStopsKeepTheirSortiesEvenUnderTheTruck() {
        Plan poor = plan(FIELD, Strategy.GAMPDA, 0);
        Stop current = poor.stops().get(1);
        Stop later = poor.stops().get(5);

        Plan better = replan(FIELD, poor, current.arriveS() + 100, steering(0, current.parking(), later.parking()))
                .plan();

        assertThat(better.totalS()).isLessThan(0.9 * poor.totalS());
        assertThat(better.stops()).map(JointSearchTest::orders).contains(orders(current), orders(later));
    }

    @Test
    void anUrgentTaskIsServedFirstAndItsCostIsTold() {
        // The urgent task is at the far corner of a square, so the truck must take both diagonals instead of two sides.
        Scenario scenario = plane(
                fleet(1),
                List.of(at(20_000, 0), at(20_000, 20_000), at(0, 20_000)),
                task("a", 20_000, 0),
                task("urgent", 20_000, 20_000).withUrgent(true),
                task("c", 0, 20_000));

        Outcome outcome = replan(scenario, plan(scenario.withTasks(List.of()), Strategy.ROOST, 0), 0, steering(0));

        assertThat(visitS(outcome.plan(), "urgent")).isCloseTo(2000 * Math.sqrt(2), within(0.01));
        assertThat(outcome.urgencyCostS()).isCloseTo(4000 * Math.sqrt(2) - 4000, within(0.01));
    }

    @Test
    void anAirborneDroneTurnsToAnUrgentTaskAndThenCarriesOn() {
        Scenario scenario = plane(fleet(1), List.of(BASE), task("a", 3000, 0));
        Scenario changed =
                with(scenario, task("urgent", 1000, 1000).withArrivesS(100).withUrgent(true));

        Plan plan = replan(changed, plan(scenario, Strategy.ROOST, 100), 100, steering(NEVER))
                .plan();

        assertThat(visitS(plan, "urgent")).isCloseTo(200, within(1e-6));
        assertThat(plan.sorties()).singleElement().extracting(Sortie::tasks).isEqualTo(List.of("urgent", "a"));
    }

    @Test
    void itShowsAPlanAtOnceAndEndsWhenToldThatIsEnough() {
        AtomicBoolean enough = new AtomicBoolean();
        List<Plan> shown = new ArrayList<>();
        Steering steering = new Steering(0, Set.of(), enough::get, outcome -> {
            shown.add(outcome.plan());
            enough.set(true);
        });
        PlanSettings endless = new PlanSettings(Strategy.ROOST, 1, Budget.seconds(1e6));

        Plan last = Planning.replan(FIELD, StraightRoads.of(FIELD), Snapshot.atBase(FIELD, BASE), endless, steering)
                .plan();

        assertThat(shown)
                .singleElement()
                .satisfies(first ->
                        assertThat(first.sorties()).flatMap(Sortie::tasks).hasSize(300));
        assertThat(last.totalS()).isLessThanOrEqualTo(shown.get(0).totalS());
    }
}
