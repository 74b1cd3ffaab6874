package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.execution.live.Report;
import dev.roost.execution.live.Step;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What must be true of a {@link FieldModel} whenever its planning has ended. */
final class FieldInvariants {
    static final List<Consumer<FieldModel>> ALL = List.of(
            FieldInvariants::thePlanIsUpToDate,
            FieldInvariants::eachTaskIsPlannedOrVisitedWhereItStandsOrUnserved,
            FieldInvariants::thePlanHasWhatWasReallyLaunched,
            FieldInvariants::historyHasTheVisitsOfTheLandedSorties,
            FieldInvariants::whatIsAheadPassesTheChecker,
            FieldInvariants::everyBreachHasAWarningAndEveryWarningACause);

    private FieldInvariants() {}

    static void thePlanIsUpToDate(FieldModel run) {
        assertThat(run.summary.get("planning")).isEqualTo(Api.tree("{\"state\": \"idle\"}"));
        assertThat(run.summary.at("/plan/revision")).isEqualTo(run.summary.get("revision"));
        assertThat(run.plan.unserved()).noneMatch(task -> task.reason().equals(Unserved.DEFERRED));
    }

    static void eachTaskIsPlannedOrVisitedWhereItStandsOrUnserved(FieldModel run) {
        Map<String, Position> places = run.scenario.tasks().stream().collect(Collectors.toMap(Task::id, Task::at));
        assertThat(Stream.concat(
                        Api.visited(run.plan).stream(),
                        run.plan.unserved().stream().map(Unserved::task)))
                .containsExactlyInAnyOrderElementsOf(places.keySet());
        assertThat(run.plan.sorties().stream().flatMap(sortie -> sortie.waypoints().stream()))
                .allMatch(point -> point.task() == null || point.at().equals(places.get(point.task())));
    }

    static void thePlanHasWhatWasReallyLaunched(FieldModel run) {
        Map<Step, Sortie> launched = run.reports.sorties(run.plan, Step.Type.LAUNCHED);
        assertThat(launched.keySet()).isEqualTo(run.flown.keySet());
        if (!run.diversions) {
            launched.forEach((launch, sortie) ->
                    assertThat(path(sortie)).as("%s", launch).isEqualTo(path(run.flown.get(launch))));
        }
    }

    static void historyHasTheVisitsOfTheLandedSorties(FieldModel run) {
        List<String> visited = new ArrayList<>();
        run.reports.sorties(run.plan, Step.Type.LANDED).forEach((launch, sortie) -> {
            List<String> missed = run.reports
                    .of(launch.as(Step.Type.LANDED))
                    .map(Report::missed)
                    .orElse(List.of());
            assertThat(sortie.tasks()).noneMatch(missed::contains);
            visited.addAll(sortie.tasks());
        });
        assertThat(Runs.rows(run.mission, "task_id", "visit")).containsExactlyInAnyOrderElementsOf(visited);
        assertThat(run.progress.get("visited")).map(JsonNode::asText).containsExactlyInAnyOrderElementsOf(visited);
    }

    /** Also in the versions that the reports made, which the planner has not seen. */
    static void whatIsAheadPassesTheChecker(FieldModel run) {
        passesTheChecker(run, run.plan);
        run.reportedVersions.stream()
                .filter(version -> version != run.version())
                .forEach(version -> passesTheChecker(run, run.plan(version)));
        run.reportedVersions.clear();
    }

    private static void passesTheChecker(FieldModel run, Plan plan) {
        Collection<Sortie> launched =
                run.reports.sorties(plan, Step.Type.LAUNCHED).values();
        int reached = run.reports.reached();
        double lastS = Stream.of(Step.departed(reached), Step.arrived(reached), Step.HOME)
                .filter(run.reports::hasHappened)
                .map(step -> step.timeIn(plan).orElseThrow())
                .reduce(launched.stream().map(Sortie::launchS).reduce(0.0, Math::max), Math::max);
        Past past = new Past(Math.nextUp(lastS), Set.copyOf(launched));
        // Why a task is left out need not hold in a plan that the planner has yet to look over, or cannot fly.
        boolean mayLeaveOut = !plan.equals(run.plan)
                || run.hasEnded()
                || plan.unserved().stream().anyMatch(task -> task.reason().equals("no-drone"));
        assertThat(PlanChecker.violations(run.scenario, plan, PlanChecker.Scope.UNDER_WAY, past))
                .allMatch(violation -> mayLeaveOut && violation.endsWith("within reach"));
    }

    static void everyBreachHasAWarningAndEveryWarningACause(FieldModel run) {
        List<String> warned = new ArrayList<>();
        run.summary
                .at("/plan/warnings")
                .forEach(warning -> warned.add(
                        warning.get("drone") + " " + warning.get("kind").asText()));
        Breaches breaches = new Breaches(run);
        assertThat(warned).as("warnings").containsAll(breaches.certain).isSubsetOf(breaches.possible);
    }

    private static List<Position> path(Sortie sortie) {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }
}
