package dev.roost.missions.live;

import dev.roost.execution.live.Situation;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.planning.Publisher;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.PlanOrigin;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Takes a mission from draft to its end. Asking for the state that it is in already changes nothing. */
@ApplicationScoped
public class Lifecycle {
    private final MissionEditor editor;
    private final MissionRoads missionRoads;
    private final MissionTimer timer;

    Lifecycle(MissionEditor editor, MissionRoads missionRoads, MissionTimer timer) {
        this.editor = editor;
        this.missionRoads = missionRoads;
        this.timer = timer;
    }

    public MissionSummary rehearse(UUID id, double speed) {
        return start(id, RunMode.REHEARSAL, speed, true);
    }

    public MissionSummary runInTheField(UUID id, boolean diversions) {
        return start(id, RunMode.FIELD, 1, diversions);
    }

    public MissionSummary pause(UUID id) {
        return steer(id, running -> {
            if (running.mission().status != MissionStatus.PAUSED) {
                running.enter(MissionStatus.PAUSED, "Paused");
                Optional.ofNullable(running.planIfAny()).ifPresent(running::record);
            }
        });
    }

    public MissionSummary resume(UUID id) {
        return steer(id, running -> {
            if (running.mission().status != MissionStatus.RUNNING) {
                running.enter(MissionStatus.RUNNING, "Resumed");
            }
        });
    }

    public MissionSummary setSpeed(UUID id, double speed) {
        return steer(id, running -> {
            RunEntity run = running.require(RunMode.REHEARSAL, "has a speed").run();
            run.use(run.clock().atSpeed(speed, run.now()));
            running.announce("Speed set to " + times(speed));
        });
    }

    public MissionSummary abort(UUID id) {
        return editor.summarise(id, change -> {
            if (change.mission().status != MissionStatus.ABORTED) {
                change.requireOpen();
                windUp(Running.of(change.mission(), missionRoads));
            }
        });
    }

    private MissionSummary start(UUID id, RunMode mode, double speed, boolean diversions) {
        MissionSummary summary = editor.summarise(id, change -> {
            MissionEntity mission = change.mission();
            if (mission.status != MissionStatus.DRAFT) {
                throw new ConflictException(
                        "the mission is already " + mission.status.label() + "; copy it to run it again");
            }
            Running running = new Running(mission, RunEntity.start(mission, mode, speed, diversions), missionRoads);
            if (mission.planningState == PlanningState.FAILED && !running.isPlanned()) {
                throw new ConflictException("the mission cannot start without a plan: " + mission.planningDetail);
            }
            running.enter(
                    MissionStatus.RUNNING,
                    mode == RunMode.FIELD ? "Field run started" : "Rehearsal started at " + times(speed));
            if (running.isPlanned()) {
                running.run().follow(running.latest().loadPlan());
            }
            // From here on a crew acts on the plan.
            mission.thorough &= mode == RunMode.REHEARSAL;
            change.restartSearch();
        });
        timer.wake();
        return summary;
    }

    /** A search looks as far ahead as the clock will get, so it begins again whenever the clock is set. */
    private MissionSummary steer(UUID id, Consumer<Running> action) {
        MissionSummary summary = editor.summarise(id, change -> {
            change.requireOpen();
            action.accept(Running.of(change.mission(), missionRoads));
            change.restartSearch();
        });
        timer.wake();
        return summary;
    }

    private static void windUp(Running running) {
        MissionEntity mission = running.mission();
        running.enter(MissionStatus.ABORTED, "Aborted");
        Plan before = running.planIfAny();
        Situation situation = running.situation(before);
        Plan last = before == null || running.run().isRehearsal()
                ? situation.abort(running.roads(situation.scenario()))
                : running.checked(before).plan();
        Publisher.publish(mission, new PlanOrigin(PlanOrigin.Cause.END, mission.revision, "Aborted", 0), before, last);
        running.record(last);
    }

    private static String times(double speed) {
        return BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString() + "×";
    }
}
