package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.execution.live.Step;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a crew does to a {@link FieldModel}. One listed twice is twice as likely. */
final class CrewActions {
    static final List<Consumer<FieldModel>> ALL = List.of(
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::reportTheNextStep,
            CrewActions::tapInADeadSpot,
            CrewActions::sendLate,
            CrewActions::sendAgain,
            CrewActions::undo,
            CrewActions::reportFromTheFuture,
            CrewActions::departByMistake);

    /** A report, and the plan that it was made by. */
    record Tap(Step step, Plan inHand, String body) {}

    private CrewActions() {}

    static void reportTheNextStep(FieldModel run) {
        nextStep(run).ifPresent(step -> send(run, tap(run, step, "")));
    }

    static void tapInADeadSpot(FieldModel run) {
        nextStep(run).ifPresent(step -> run.outbox.add(tap(run, step, ", 'atS': " + run.nowS())));
    }

    static void sendLate(FieldModel run) {
        if (run.outbox.isEmpty()) {
            tapInADeadSpot(run);
        } else {
            send(run, run.outbox.remove(run.random.nextInt(run.outbox.size())));
        }
    }

    static void sendAgain(FieldModel run) {
        if (!run.sent.isEmpty()) {
            send(run, run.pick(run.sent));
        }
    }

    /** Mostly the last, as the crew's page does. */
    static void undo(FieldModel run) {
        List<String> ids = new ArrayList<>();
        for (JsonNode report : run.progress.get("reports")) {
            if (!report.get("undone").asBoolean()) {
                ids.add(report.get("id").asText());
            }
        }
        if (!ids.isEmpty()) {
            undo(run, run.chance(0.6) ? ids.get(ids.size() - 1) : run.pick(ids));
        }
    }

    static void reportFromTheFuture(FieldModel run) {
        String body = "{'type': 'departed', 'stop': 0, 'atS': " + (run.nowS() + 36_000) + "}";
        assertThat(run.send("POST", "/reports", body, "ahead of the mission's clock"))
                .as("the answer to a report from the future")
                .isNull();
    }

    /** A change elsewhere comes between the tap and its undo, which must still bring the stop's sorties back. */
    static void departByMistake(FieldModel run) {
        run.observe();
        if (run.hasEnded() || !run.reports.isParked() || !run.inTheAir().isEmpty()) {
            reportTheNextStep(run);
            return;
        }
        int stop = run.reports.reached();
        List<List<String>> before = tasksAt(run.plan, stop);
        JsonNode departed = run.send("POST", "/reports", "{'type': 'departed', 'stop': " + stop + "}");
        run.scenario.tasks().stream()
                .filter(task -> before.stream().noneMatch(tasks -> tasks.contains(task.id())))
                .findFirst()
                .ifPresent(task -> run.send("DELETE", "/tasks/" + task.id(), "", "has already visited"));
        Api.settled(run.mission);

        int version = undo(run, departed.at("/report/id").asText());

        assertThat(tasksAt(run.plan(version), stop)).containsExactlyInAnyOrderElementsOf(before);
    }

    private static List<List<String>> tasksAt(Plan plan, int stop) {
        return plan.stops().get(stop - 1).sorties().stream().map(Sortie::tasks).toList();
    }

    private static int undo(FieldModel run, String id) {
        int version = run.send("DELETE", "/reports/" + id, "").get("version").asInt();
        run.reportedVersions.add(version);
        return version;
    }

    /** By the plan in hand, which the crew renews only now and then, or when it has nothing to go on. */
    private static Optional<Step> nextStep(FieldModel run) {
        int reached = run.reports.reached();
        List<Stop> stops = run.inHand.stops();
        if (run.chance(0.25)
                || reached > stops.size()
                || (reached > 0
                        && !stops.get(reached - 1)
                                .at()
                                .equals(run.plan.stops().get(reached - 1).at()))) {
            run.takeTheLatestPlan();
        }
        if (run.reports.hasHappened(Step.HOME)) {
            return Optional.empty();
        }
        if (!run.reports.isParked()) {
            return Optional.of(reached < run.inHand.stops().size() ? Step.arrived(reached + 1) : Step.HOME);
        }
        List<Step> steps = new ArrayList<>();
        for (Step launch :
                Step.launches(reached, run.inHand.stops().get(reached - 1)).keySet()) {
            Step landing = launch.as(Step.Type.LANDED);
            if (!run.reports.hasHappened(landing) && steps.stream().noneMatch(step -> step.drone() == launch.drone())) {
                // Now and then nobody reports the launch.
                steps.add(run.reports.hasHappened(launch) || run.chance(0.1) ? landing : launch);
            }
        }
        return Optional.of(steps.isEmpty() || run.chance(0.05) ? Step.departed(reached) : run.pick(steps));
    }

    private static Tap tap(FieldModel run, Step step, String more) {
        String keys = "'id': 'r%d', 'type': '%s', 'stop': %d, 'version': %d"
                .formatted(run.random.nextInt(1 << 30), step.type().label(), step.stop(), run.versionInHand);
        if (step.type().isDrones()) {
            keys += ", 'drone': %d, 'sortie': %d".formatted(step.drone(), step.sortie());
            List<String> tasks = step.sortieIn(run.inHand).orElseThrow().tasks();
            if (step.type() == Step.Type.LANDED && !tasks.isEmpty() && run.chance(0.25)) {
                keys += ", 'missed': ['" + run.pick(tasks) + "']";
            }
        }
        return new Tap(step, run.inHand, "{" + keys + more + "}");
    }

    /** Only a report that contradicts another may be refused. */
    private static void send(FieldModel run, Tap tap) {
        JsonNode answer = run.send("POST", "/reports", tap.body(), "at another place", "already reported without");
        if (answer == null) {
            return;
        }
        Step step = tap.step();
        assertThat(FieldModel.stepOf(answer.get("report"))).isEqualTo(step);
        run.sent.add(tap);
        String id = answer.at("/report/id").asText();
        if (tap.body().contains(id)
                && !run.progress.get("reports").findValuesAsText("id").contains(id)) {
            run.reportedVersions.add(answer.get("version").asInt());
        }
        for (int sortie = 1; sortie <= step.sortie(); sortie++) {
            Step launch = new Step(Step.Type.LAUNCHED, step.stop(), step.drone(), sortie);
            run.flown.putIfAbsent(launch, launch.sortieIn(tap.inHand()).orElseThrow());
        }
    }
}
