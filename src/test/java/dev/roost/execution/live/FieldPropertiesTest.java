package dev.roost.execution.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Crews that are early and late, miss tasks, and report in any order. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FieldPropertiesTest {
    @Tag("slow")
    @Property(tries = 80, seed = "12")
    void theOrderAndRepetitionOfReportsDoNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        FieldRun inOrder = new FieldRun(seed);
        Plan seen = inOrder.plan;
        List<Report> reports = reportsOf(seen, random);
        reports.forEach(report -> inOrder.take(report, seen));

        FieldRun jumbled = new FieldRun(seed);
        List<Report> late = new ArrayList<>(reports);
        late.addAll(reports.subList(0, reports.size() / 2));
        Collections.shuffle(late, random);
        for (Report report : late) {
            jumbled.take(report, seen);
            if (random.nextInt(3) == 0 && !new Reports(jumbled.reports).hasHappened(Step.HOME)) {
                jumbled.replan(false);
            }
        }
        assertThat(jumbled.plan.stops()).isEqualTo(inOrder.plan.stops());
        assertThat(jumbled.plan.drives()).isEqualTo(inOrder.plan.drives());
        reports.forEach(report -> assertThat(report.step().timeIn(jumbled.plan)).contains(report.atS()));
    }

    @Tag("slow")
    @Property(tries = 60, seed = "13")
    void aCrewThatFollowsEachNewPlanServesEveryTaskOnce(@ForAll long seed, @ForAll boolean diversions) {
        Random random = new Random(seed);
        FieldRun run = new FieldRun(seed);
        List<String> servable = run.plan.sorties().stream()
                .flatMap(sortie -> sortie.tasks().stream())
                .toList();
        while (!new Reports(run.reports).hasHappened(Step.HOME)) {
            Reports before = new Reports(run.reports);
            Step step = stepsOf(run.plan).stream()
                    .filter(one -> !before.hasHappened(one))
                    .findFirst()
                    .orElseThrow();
            List<String> missed = step.type() == Step.Type.LANDED && random.nextInt(4) == 0
                    ? step.sortieIn(run.plan).orElseThrow().tasks().stream()
                            .limit(1)
                            .toList()
                    : List.of();
            boolean needsReplan = run.take(new Report(step, run.nowS + 600 * random.nextDouble(), missed), run.plan);
            assertThat(needsReplan).isEqualTo(!missed.isEmpty());
            if (needsReplan || (random.nextInt(5) == 0 && !step.equals(Step.HOME))) {
                run.nowS += 300 * random.nextDouble();
                run.replan(diversions);
            }
        }
        assertThat(run.plan.sorties().stream().flatMap(sortie -> sortie.tasks().stream()))
                .containsExactlyInAnyOrderElementsOf(servable);
    }

    /** In the plan's order of time. */
    private static List<Step> stepsOf(Plan plan) {
        List<Step> steps = new ArrayList<>();
        for (int stop = 1; stop <= plan.stops().size(); stop++) {
            steps.add(Step.arrived(stop));
            Step.launches(stop, plan.stops().get(stop - 1))
                    .keySet()
                    .forEach(launch -> steps.addAll(List.of(launch, launch.as(Step.Type.LANDED))));
            steps.add(Step.departed(stop));
        }
        steps.add(Step.HOME);
        steps.sort(Comparator.comparing(step -> step.timeIn(plan).orElseThrow()));
        return steps;
    }

    private static List<Report> reportsOf(Plan plan, Random random) {
        List<Report> reports = new ArrayList<>();
        double timeS = 0;
        for (Step step : stepsOf(plan)) {
            timeS += 500 * random.nextDouble();
            List<String> tasks = step.type() == Step.Type.LANDED
                    ? step.sortieIn(plan).orElseThrow().tasks()
                    : List.of();
            reports.add(new Report(
                    step,
                    timeS,
                    tasks.stream().filter(task -> random.nextInt(6) == 0).toList()));
        }
        return reports;
    }

    private static final class FieldRun {
        private final Scenario scenario;
        private final Roads roads;
        private final List<Report> reports = new ArrayList<>();
        private Plan plan;
        private double nowS;

        FieldRun(long seed) {
            scenario = RehearsalPropertiesTest.inSomeFlight(seed);
            roads = StraightRoads.of(scenario);
            plan = Planning.plan(scenario, roads, RehearsalPropertiesTest.QUICK);
        }

        boolean take(Report report, Plan seen) {
            plan = Amendments.adopting(plan, seen, report.step(), new Reports(reports))
                    .orElseThrow();
            reports.add(report);
            nowS = Math.max(nowS, report.atS() + FieldPlan.MOMENT_S);
            return retime();
        }

        void replan(boolean diversions) {
            retime();
            Map<Step, Sortie> settled =
                    new Reports(reports).sorties(plan, diversions ? Step.Type.LANDED : Step.Type.LAUNCHED);
            plan = new Situation(scenario, plan, nowS, Circumstances.NONE, diversions)
                    .replan(roads, RehearsalPropertiesTest.QUICK, Steering.UNATTENDED)
                    .plan();
            settled.forEach(
                    (launch, sortie) -> assertThat(launch.sortieIn(plan)).contains(sortie));
        }

        private boolean retime() {
            Reports known = new Reports(reports);
            FieldPlan field = FieldPlan.of(scenario, plan, known, Circumstances.NONE, false, nowS, roads);
            plan = field.plan();
            Snapshot now = Snapshot.of(scenario, plan, nowS);
            Collection<Sortie> launched =
                    known.sorties(plan, Step.Type.LAUNCHED).values();
            assertThat(now.finished())
                    .containsExactlyInAnyOrderElementsOf(
                            known.sorties(plan, Step.Type.LANDED).values());
            assertThat(now.finished().size() + now.airborne().size()).isEqualTo(launched.size());
            assertThat(PlanChecker.violations(
                            scenario, plan, PlanChecker.Scope.UNDER_WAY, new Past(nowS, Set.copyOf(launched))))
                    .allMatch(violation -> known.hasHappened(Step.HOME) && violation.endsWith("within reach"));
            return field.needsReplan();
        }
    }
}
