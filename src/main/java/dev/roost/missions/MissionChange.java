package dev.roost.missions;

import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanningState;
import java.util.Map;

/** A locked mission, and the record of what a transaction does to it. */
final class MissionChange {
    private final MissionEntity mission;
    private boolean needsPlan;

    MissionChange(MissionEntity mission) {
        this.mission = mission;
    }

    MissionEntity mission() {
        return mission;
    }

    boolean needsPlan() {
        return needsPlan;
    }

    /** Raises the revision for a change that leaves the plan as good as it was. */
    void note(String description, Map<String, Object> facts) {
        advance();
        EventLog.changed(mission, description, facts);
    }

    /** Raises the revision and asks for a plan, whose reason will quote the description. */
    void replan(String description, Map<String, Object> facts) {
        advance();
        askForPlan(description, facts);
    }

    void askForPlan(String description, Map<String, Object> facts) {
        needsPlan = true;
        mission.wantedRevision = mission.revision;
        EventLog.changed(mission, description, facts);
        EventLog.planning(mission, PlanningState.WORKING, null);
    }

    private void advance() {
        mission.revision += 1;
        mission.updatedAt = MissionEntity.now();
    }
}
