package dev.roost.missions.live;

import dev.roost.execution.live.Clock;
import dev.roost.execution.live.FieldCheck;
import dev.roost.execution.live.FieldPlan;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Situation;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.ReportRows;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.VisitRows;
import dev.roost.missions.tasks.Flown;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.roads.Roads;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A started mission, read within one transaction. */
record Running(MissionEntity mission, RunEntity run, MissionRoads missionRoads) {
    private static final Logger LOG = Logger.getLogger(Running.class);

    static Running of(MissionEntity mission, MissionRoads missionRoads) {
        RunEntity run =
                RunEntity.of(mission).orElseThrow(() -> new ConflictException("the mission has not been started"));
        return new Running(mission, run, missionRoads);
    }

    Running require(RunMode mode, String what) {
        if (mission.mode != mode) {
            throw new ConflictException("only a " + (mode == RunMode.FIELD ? "field run " : "rehearsal ") + what);
        }
        return this;
    }

    PlanVersionEntity latest() {
        return PlanVersionEntity.latest(mission)
                .orElseThrow(() -> new ConflictException("the mission has no plan yet; try again in a moment"));
    }

    @Nullable
    Plan planIfAny() {
        return mission.lastVersion == 0 ? null : latest().loadPlan();
    }

    boolean isPlanned() {
        return mission.lastVersion > 0 && latest().revision >= mission.wantedRevision;
    }

    /** An ended mission accounts even for the tasks that were still to arrive. */
    Scenario scenario() {
        return mission.status.hasEnded() ? ScenarioStore.load(mission) : ScenarioStore.loadKnownAt(mission, run.nowS());
    }

    Roads roads(Scenario scenario) {
        return missionRoads.roadsFor(scenario, mission.region);
    }

    Reports reports() {
        return ReportRows.standing(ReportRows.all(mission));
    }

    /** A field run's plan as the reports and the time leave it. */
    FieldPlan reported(Plan outline) {
        return reported(scenario(), outline);
    }

    /**
     * The same, fit to be stored: the sorties ahead that break a rule are left to be planned again. Any other breach is
     * a fault in Roost, which must not cost a crew its report or its abort, so the replan is left to mend or show it.
     */
    FieldPlan checked(Plan outline) {
        Scenario scenario = scenario();
        FieldCheck check = new FieldCheck(scenario, run.circumstances(), run.nowS());
        FieldPlan timed = reported(scenario, outline);
        Plan flyable = check.flyablePart(timed.plan());
        FieldPlan checked = flyable.equals(timed.plan())
                ? timed
                : new FieldPlan(reported(scenario, flyable).plan(), true);
        List<String> violations = check.violations(checked.plan());
        if (violations.isEmpty()) {
            return checked;
        }
        LOG.errorf("The reported plan of mission %s breaks rules, a fault in Roost: %s", mission.id, violations);
        return new FieldPlan(checked.plan(), true);
    }

    private FieldPlan reported(Scenario scenario, Plan outline) {
        boolean aborted = mission.status == MissionStatus.ABORTED;
        return FieldPlan.of(scenario, outline, reports(), run.circumstances(), aborted, run.nowS(), roads(scenario));
    }

    Situation situation(@Nullable Plan plan) {
        return new Situation(scenario(), plan, run.nowS(), run.circumstances(), run.isRehearsal() || run.diversions);
    }

    /** Moves to a status, with the clock and the search to match. A field run's clock is real, and knows no pause. */
    void enter(MissionStatus status, String description) {
        mission.status = status;
        mission.updatedAt = MissionEntity.now();
        mission.endedAt = status.hasEnded() ? run.now() : null;
        if (status.hasEnded()) {
            run.use(new Clock(run.nowS(), null, run.clock().speed(), run.nowS()));
            EventLog.planning(mission, PlanningState.IDLE, null);
        } else if (!run.isRehearsal()) {
            run.use(new Clock(0, mission.startedAt, 1, Double.POSITIVE_INFINITY));
        } else {
            run.use(
                    status == MissionStatus.RUNNING
                            ? run.clock().going(run.now())
                            : run.clock().stopped(run.now()));
        }
        announce(description);
    }

    void announce(String description) {
        EventLog.append(mission, "run", Map.of("change", description, "status", mission.status.label()));
    }

    /** Brings the rows that history reads up to date with the latest plan. */
    void record(Plan plan) {
        VisitRows.store(mission, run, Flown.visits(mission, plan));
        VisitRows.storeUnserved(mission, mission.status.hasEnded() ? plan.unserved() : List.of());
    }
}
