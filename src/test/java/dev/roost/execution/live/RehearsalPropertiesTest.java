package dev.roost.execution.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.PlanChecker;
import dev.roost.execution.Airborne;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.NoParking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.Hills;
import dev.roost.testing.RandomScenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Random missions, each upset by a dozen random changes at random moments. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RehearsalPropertiesTest {
    static final PlanSettings QUICK = new PlanSettings(Strategy.ROOST, 1, Budget.iterations(60));

    @Tag("slow")
    @Property(tries = 150, seed = "11")
    void thePastStandsAndEveryDroneGetsHome(@ForAll long seed) {
        Rehearsal rehearsal = new Rehearsal(seed);
        for (int change = 0; change < 12; change++) {
            Plan before = rehearsal.plan;
            rehearsal.flyOnAndChange();
            rehearsal.plan = rehearsal
                    .situation()
                    .replan(rehearsal.roads(), QUICK, Steering.UNATTENDED)
                    .plan();
            assertSamePast(rehearsal, before, rehearsal.plan);
            assertFlyable(rehearsal, rehearsal.plan);
        }
        Plan aborted = rehearsal.situation().abort(rehearsal.roads());
        assertSamePast(rehearsal, rehearsal.plan, aborted);
        assertFlyable(rehearsal, aborted);
        assertThat(aborted.sorties().stream().flatMap(sortie -> sortie.tasks().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        Snapshot.of(rehearsal.scenario, aborted, rehearsal.nowS).visited());
    }

    @Tag("slow")
    @Property(tries = 100, seed = "15")
    void afterNewWindsAndZonesTheWidestScenarioPassesWhatWasNotWarnedOfAsUnflyable(@ForAll long seed) {
        Rehearsal rehearsal = new Rehearsal(seed);
        for (int change = 0; change < 4; change++) {
            rehearsal.flyOnAndChangeTheAirspace();
            Plan plan = rehearsal
                    .situation()
                    .replan(rehearsal.roads(), QUICK, Steering.UNATTENDED)
                    .plan();
            rehearsal.plan = plan;
            if (FlightWarning.of(rehearsal.scenario, plan, rehearsal.nowS, rehearsal.circumstances).stream()
                    .anyMatch(warning -> !warning.kind().equals("reserve"))) {
                return;
            }
            Scenario widest = rehearsal.circumstances.widest(rehearsal.scenario);
            assertThat(PlanChecker.violations(widest, plan, PlanChecker.Scope.FLOWN))
                    .allMatch(violation -> violation.endsWith("is unserved, but within reach"));
        }
    }

    /** One in three is in real flight. */
    static Scenario inSomeFlight(long seed) {
        Scenario level = RandomScenarios.still(seed);
        return seed % 3 == 0 ? RandomScenarios.inRealFlight(level, seed) : level;
    }

    private static void assertSamePast(Rehearsal rehearsal, Plan before, Plan after) {
        Surface surface = Surface.of(rehearsal.scenario.crs());
        for (double timeS : List.of(rehearsal.nowS * 0.6, rehearsal.nowS)) {
            Snapshot was = Snapshot.of(rehearsal.scenario, before, timeS);
            Snapshot is = Snapshot.of(rehearsal.scenario, after, timeS);
            assertThat(is.visited()).isEqualTo(was.visited());
            assertThat(is.finished()).containsAll(was.finished());
            assertThat(surface.metres(was.truckAt(), is.truckAt())).isLessThan(0.5);
            for (Airborne drone : was.airborne()) {
                Position at =
                        is.airborne(drone.sortie().drone()).map(Airborne::at).orElseGet(is::truckAt);
                assertThat(surface.metres(drone.at(), at)).isLessThan(0.5);
            }
        }
    }

    private static void assertFlyable(Rehearsal rehearsal, Plan plan) {
        Circumstances circumstances = rehearsal.circumstances;
        Scenario scenario = rehearsal.scenario;
        Scenario widest = scenario.withFleet(circumstances.widest(scenario.fleet()))
                .withParking(ParkingRules.of(scenario.parking().named()));
        assertThat(PlanChecker.violations(widest, plan, PlanChecker.Scope.FLOWN))
                .allMatch(violation -> violation.endsWith("is unserved, but within reach"));
        for (Sortie sortie : plan.sorties()) {
            Fleet fleet = circumstances
                    .formerFigures(sortie.launchS())
                    .map(Figures::fleet)
                    .orElse(scenario.fleet());
            assertThat(sortie.landingS() - sortie.launchS()).isLessThan(fleet.enduranceS() + 0.05);
            circumstances
                    .absence(sortie.drone())
                    .ifPresent(absence -> assertThat(sortie.waypoints())
                            .noneMatch(point -> point.task() != null && point.atS() >= absence.sinceS()));
        }
    }

    private static final class Rehearsal {
        private final Random random;
        private Scenario scenario;
        private Circumstances circumstances = Circumstances.NONE;
        private Plan plan;
        private double nowS;

        Rehearsal(long seed) {
            random = new Random(seed);
            scenario = inSomeFlight(seed);
            plan = Planning.plan(scenario, roads(), QUICK);
        }

        Roads roads() {
            return StraightRoads.of(scenario).over(scenario.crs() == Crs.PLANE ? Terrain.UNKNOWN : Hills.terrain());
        }

        Situation situation() {
            return new Situation(scenario, plan, nowS, circumstances, true);
        }

        /** Several changes may fall on one instant, as they do while the clock is held or paused. */
        void flyOnAndChange() {
            nowS += List.of(0.0, 100.0, 100.0, 900.0).get(random.nextInt(4)) * random.nextDouble();
            int drone = 1 + random.nextInt(scenario.fleet().drones());
            switch (random.nextInt(9)) {
                case 0 -> changeAnOpenTask(task -> task.withCancelledS(nowS));
                case 1 -> changeAnOpenTask(task -> task.withUrgent(true));
                case 2 -> circumstances = circumstances.grounding(drone, nowS);
                case 3 ->
                    circumstances = circumstances.losing(
                            new Circumstances.Loss(drone, nowS, situation().positionOf(drone)));
                case 4, 5 -> circumstances = circumstances.returning(drone);
                case 6 -> changeTheFleet();
                case 7 -> closeTheNextStop();
                default -> addTasks();
            }
        }

        void flyOnAndChangeTheAirspace() {
            nowS += 900 * random.nextDouble();
            circumstances = circumstances.replacing(Figures.of(scenario), nowS);
            Wind wind = scenario.airspace().wind();
            List<NoFlyZone> zones = new ArrayList<>(scenario.airspace().noFly());
            if (random.nextBoolean()) {
                wind = new Wind(7 * random.nextDouble(), random.nextInt(360));
            } else {
                Position at = situation().positionOf(1);
                double side = scenario.crs() == Crs.PLANE ? 300 : 0.003;
                // Towards x = 0, so that no corner lies past the antimeridian.
                double west = at.x() - Math.signum(at.x()) * side * (1 + 2 * random.nextDouble());
                double south = at.y() - side * random.nextDouble();
                zones.add(new NoFlyZone(
                        "new" + zones.size(),
                        List.of(List.of(
                                new Position(west, south),
                                new Position(west + side, south),
                                new Position(west + side, south + side),
                                new Position(west, south + side)))));
            }
            scenario = scenario.withAirspace(new Airspace(zones, wind));
        }

        private void changeAnOpenTask(UnaryOperator<Task> change) {
            Set<String> visited = Snapshot.of(scenario, plan, nowS).visited();
            Optional<String> next = plan.sorties().stream()
                    .flatMap(sortie -> sortie.tasks().stream())
                    .filter(id -> !visited.contains(id))
                    .findFirst();
            scenario = scenario.withTasks(scenario.tasks().stream()
                    .map(task -> next.equals(Optional.of(task.id())) ? change.apply(task) : task)
                    .toList());
        }

        private void changeTheFleet() {
            circumstances = circumstances.replacing(Figures.of(scenario), nowS);
            scenario = scenario.withFleet(inSomeFlight(random.nextLong()).fleet());
        }

        private void closeTheNextStop() {
            ParkingRules rules = scenario.parking();
            List<NoParking> forbidden = new ArrayList<>(rules.forbidden());
            plan.stops().stream()
                    .filter(stop -> stop.departS() > nowS)
                    .limit(1)
                    .forEach(stop -> forbidden.add(new NoParking("closed" + forbidden.size(), stop.at(), 50)));
            scenario = scenario.withParking(new ParkingRules(rules.listed(), rules.added(), forbidden));
        }

        private void addTasks() {
            List<Task> tasks = new ArrayList<>(scenario.tasks());
            new RandomTasks(scenario, scenario.parking().named(), random.nextLong())
                    .draw(3)
                    .forEach(draft -> tasks.add(draft.toTask("new" + tasks.size(), 0, nowS)));
            scenario = scenario.withTasks(tasks);
        }
    }
}
