package dev.roost.missions.live;

import dev.roost.execution.live.Amendments;
import dev.roost.execution.live.FieldPlan;
import dev.roost.execution.live.Report;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Step;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.planning.Publisher;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.PlanOrigin;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.ReportRows;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.TaskRows;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes reports into a locked field run, and out again. Each time, the plan is published with its new times. */
final class ReportIntake {
    private final MissionChange change;
    private final MissionEntity mission;
    private final Running running;
    private final List<ReportRows.Row> rows;
    private final Plan latest;

    /** The plan that the crew had in hand. */
    private record Seen(int version, Plan plan) {}

    ReportIntake(MissionChange change, Running running) {
        this.change = change;
        this.mission = change.mission();
        this.running = running.require(RunMode.FIELD, "takes reports");
        this.rows = ReportRows.all(mission);
        this.latest = running.latest().loadPlan();
    }

    /** Returns the report that stands for this one: an earlier one, if this repeats it. */
    ReportRows.Row take(ReportDraft draft) {
        return take(draft, draft.step().inWords());
    }

    ReportRows.Row take(ReportDraft draft, String description) {
        Optional<ReportRows.Row> earlier = earlier(draft);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        Step step = draft.step();
        Seen seen = seen(draft);
        Reports standing = ReportRows.standing(rows);
        Plan outline = Amendments.adopting(latest, seen.plan(), step, standing)
                .orElseThrow(() -> new ConflictException(
                        "the truck made stop " + step.stop() + " at another place than that plan has it"));
        if (!draft.missed().isEmpty()) {
            requireOnSortie(draft, outline, seen.plan());
        }
        ReportRows.Row row = new ReportRows.Row(
                Objects.requireNonNullElseGet(
                        draft.id(), () -> UUID.randomUUID().toString()),
                new Report(step, draft.when().inMissionTime(running), draft.missed()),
                step.timeIn(seen.plan()).orElseThrow(),
                mission.lastVersion,
                seen.version(),
                Amendments.isReplaced(latest, seen.plan(), step, standing),
                mission.actor,
                false);
        ReportRows.append(mission, row);
        int missed = draft.missed().size();
        String told = description + (missed == 0 ? "" : ", " + TaskIntake.count(missed) + " missed");
        log(row, told);
        publish(told, outline, row.replaced());
        return row;
    }

    void undo(String id) {
        ReportRows.Row row = rows.stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new MissingException("the mission has no report \"" + id + "\""));
        if (!row.undone()) {
            double wasS = running.run().nowS();
            ReportRows.undo(mission, id);
            String told = "Undone (" + row.report().step().inWords().toLowerCase(Locale.ROOT) + ")";
            log(row, told);
            boolean hasBackdated = backdateChangesSince(wasS);
            Undo undo = Undo.of(running, latest, rows, row);
            publish(told, undo.outline(), undo.isOutdated() || hasBackdated);
        }
    }

    /** Undoing a report that was ahead of the clock takes the present back, and the changes made since go with it. */
    private boolean backdateChangesSince(double wasS) {
        RunEntity run = running.run();
        double nowS = run.nowS();
        if (nowS >= wasS || mission.status.hasEnded()) {
            return false;
        }
        run.use(run.circumstances().notAfter(nowS));
        run.knownS = Math.min(run.knownS, nowS);
        return TaskRows.backdate(mission, nowS, wasS) > 0;
    }

    /** A task that has moved is gone from the sortie in the later plans, but not for the crew that launched it. */
    private void requireOnSortie(ReportDraft draft, Plan outline, Plan seen) {
        Step step = draft.step();
        Set<String> unknown = new TreeSet<>(draft.missed());
        Consumer<Plan> strike =
                plan -> step.sortieIn(plan).ifPresent(sortie -> sortie.tasks().forEach(unknown::remove));
        List.of(outline, seen).forEach(strike);
        if (!unknown.isEmpty()) {
            ReportRows.plansInHand(mission, rows, step)
                    .map(PlanVersionEntity::loadPlan)
                    .forEach(strike);
        }
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    "missed: that sortie has no task \"" + unknown.iterator().next() + "\"");
        }
    }

    private Optional<ReportRows.Row> earlier(ReportDraft draft) {
        Optional<ReportRows.Row> same =
                rows.stream().filter(row -> row.id().equals(draft.id())).findFirst();
        Optional<ReportRows.Row> earlier = same.or(() -> rows.stream()
                .filter(row -> !row.undone() && row.report().step().equals(draft.step()))
                .findFirst());
        earlier.map(ReportRows.Row::report).ifPresent(report -> {
            if (!report.step().equals(draft.step())) {
                throw new ConflictException("another report already has the id \"" + draft.id() + "\"");
            }
            if (!report.missed().containsAll(draft.missed())) {
                throw new ConflictException(
                        "that landing is already reported without these missed tasks; undo it first");
            }
        });
        return earlier;
    }

    /** Without a version, a step that the latest plan has dropped is sought where the truck's reports found it. */
    private Seen seen(ReportDraft draft) {
        Stream<Integer> versions = draft.version() != null
                ? Stream.of(draft.version())
                : Stream.concat(
                        Stream.of(mission.lastVersion),
                        rows.stream()
                                .filter(row -> !row.report().step().type().isDrones())
                                .filter(row -> row.report().step().stop()
                                                >= draft.step().stop()
                                        || row.report().step().equals(Step.HOME))
                                .map(ReportRows.Row::version));
        for (int version : versions.toList()) {
            Plan plan = version == mission.lastVersion
                    ? latest
                    : PlanVersionEntity.numbered(mission, version)
                            .orElseThrow(() -> new ConflictException("there is no plan version " + version))
                            .loadPlan();
            if (draft.step().timeIn(plan).isPresent()) {
                return new Seen(version, plan);
            }
        }
        Step step = draft.step();
        throw new ConflictException("the plan has no "
                + (step.type().isDrones() ? "sortie " + step.sortie() + " for drone " + step.drone() + " at " : "")
                + "stop " + step.stop());
    }

    private void log(ReportRows.Row row, String description) {
        EventLog.append(mission, "report", Map.of("change", description, "report", row.id()));
        boolean isHome = running.reports().hasHappened(Step.HOME);
        if (isHome && !mission.status.hasEnded()) {
            running.enter(MissionStatus.COMPLETED, "Completed");
        } else if (!isHome && mission.status == MissionStatus.COMPLETED) {
            running.enter(MissionStatus.RUNNING, "Reopened");
        }
    }

    /** An outline that {@code isOutdated} has parts of an earlier plan, which the planner must look over. */
    private void publish(String description, Plan outline, boolean isOutdated) {
        FieldPlan now = running.checked(outline);
        PlanVersionEntity last = running.latest();
        long revision = mission.status.hasEnded() ? mission.revision : last.revision;
        Publisher.publish(
                mission,
                new PlanOrigin(PlanOrigin.Cause.REPORT, revision, description, last.urgencyCostS),
                latest,
                now.plan());
        running.record(now.plan());
        if (mission.status.hasEnded()) {
            return;
        }
        if (!running.isPlanned()) {
            change.search();
        } else if (now.needsReplan() || isOutdated) {
            change.extend("Open tasks replanned", Map.of());
        } else {
            change.restartSearch();
        }
    }
}
