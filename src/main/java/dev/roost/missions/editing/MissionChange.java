package dev.roost.missions.editing;

import dev.roost.missions.events.EventLog;
import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.requests.Actor;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.RunEntity;
import java.util.Map;

/** A locked mission, and the record of what a transaction does to it. */
public final class MissionChange {
    private final MissionEntity mission;

    MissionChange(MissionEntity mission) {
        this.mission = mission;
        mission.actor = Actor.current();
    }

    /** For a mission that this transaction has stored, and which needs no lock since nobody else sees it yet. */
    public static void askForFirstPlan(MissionEntity mission) {
        new MissionChange(mission).askForPlan("Mission created", Map.of());
    }

    public MissionEntity mission() {
        return mission;
    }

    /** Raises the revision for a change that leaves the plan as good as it was. */
    public void note(String description, Map<String, Object> facts) {
        advance();
        EventLog.changed(mission, description, facts);
    }

    /** Raises the revision and asks for a plan, whose reason will quote the description. */
    public void replan(String description, Map<String, Object> facts) {
        extend(description, facts);
        mission.brokenRevision = mission.revision;
    }

    /** The same for a change that only brings more work, so that a plan made without it can still be flown. */
    public void extend(String description, Map<String, Object> facts) {
        requireOpen();
        advance();
        askForPlan(description, facts);
    }

    /** The same for a change after which the whole plan should be made anew, however little that saves. */
    public void replanFully(String description, Map<String, Object> facts) {
        replan(description, facts);
        mission.thorough = true;
    }

    /** Has a search that is under way begin again from the mission as it is now. */
    public void restartSearch() {
        if (mission.planningState == PlanningState.WORKING) {
            search();
        }
    }

    public void requireOpen() {
        if (mission.status.hasEnded()) {
            throw new ConflictException(
                    "the mission is " + mission.status.label() + " and cannot change; copy it to plan it again");
        }
    }

    private void askForPlan(String description, Map<String, Object> facts) {
        mission.wantedRevision = mission.revision;
        mission.searchS = null;
        // Nobody acts on a draft, so a change need not cut short its wish for the best plan.
        mission.thorough &= mission.status == MissionStatus.DRAFT;
        RunEntity.of(mission).ifPresent(RunEntity::hold);
        EventLog.changed(mission, description, facts);
        search();
    }

    public void search() {

        mission.searchNumber += 1;
        EventLog.planning(mission, PlanningState.WORKING, null);
        JobQueue.PLANNING.add(mission.id);
        EventNotifications.announce(mission.id);
    }

    private void advance() {
        mission.revision += 1;
        mission.updatedAt = MissionEntity.now();
    }
}
