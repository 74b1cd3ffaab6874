package dev.roost.missions.planning;

import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Clock;
import dev.roost.execution.live.FieldPlan;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Situation;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.ReportRows;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Plan;
import dev.roost.roads.Roads;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One stage of planning a mission, and what it was read from.
 *
 * @param mends whether the latest plan is out of date, rather than merely open to improvement
 * @param version the number of the latest plan; 0 if there is none
 * @param stored the latest plan, the tasks that had arrived by {@code knownS}, and the time from which to plan
 * @param seconds how long the whole search may take
 * @param stageS how long this stage of it may take
 * @param reports null except in a field run
 */
record PlanningOrder(
        UUID mission,
        long revision,
        long searchNumber,
        boolean mends,
        boolean started,
        int version,
        Situation stored,
        @Nullable String region,
        double knownS,
        double seconds,
        double stageS,
        double thresholdS,
        Set<String> lockedParking,
        @Nullable Reports reports) {
    /** A rehearsal is improved from no further ahead than this, unless that leaves too little time to search. */
    private static final double LOOK_AHEAD_S = 900;

    private static final double SHORTEST_STAGE_S = 0.5;
    private static final double PUBLISHING_S = 0.3;

    /**
     * Reads a locked mission. A rehearsal's clock is held for a mend. It runs on during a search, which therefore
     * starts from where the mission will be when the stage ends.
     *
     * @param spentS how long the search has taken so far
     */
    static PlanningOrder of(MissionEntity mission, double usualSeconds, double spentS) {
        PlanVersionEntity latest = PlanVersionEntity.latest(mission).orElse(null);
        boolean mends = latest == null || latest.revision < mission.wantedRevision;
        double seconds = Objects.requireNonNullElse(mission.searchS, usualSeconds);
        double stageS = Math.max(0, seconds - spentS);
        RunEntity run = RunEntity.of(mission).orElse(null);
        double fromS = RunEntity.nowS(mission);
        double knownS = run == null || mends ? fromS : run.knownS;
        if (run != null && mends) {
            run.hold();
        } else if (run != null && run.isRehearsal() && run.clock().since() != null) {
            Clock clock = run.clock();
            stageS = Math.min(stageS, Math.max(SHORTEST_STAGE_S, LOOK_AHEAD_S / clock.speed()));
            fromS = Math.min(clock.limitS(), fromS + (stageS + PUBLISHING_S) * clock.speed());
        }
        Situation stored = new Situation(
                ScenarioStore.loadKnownAt(mission, knownS),
                latest == null ? null : latest.loadPlan(),
                fromS,
                run == null ? Circumstances.NONE : run.circumstances(),
                // In the field a drone is diverted at once or not at all: a search's result would find it elsewhere.
                run == null || run.isRehearsal() || (run.diversions && mends));
        return new PlanningOrder(
                mission.id,
                mission.revision,
                mission.searchNumber,
                mends,
                run != null,
                mission.lastVersion,
                stored,
                mission.region,
                knownS,
                seconds,
                stageS,
                mission.thorough ? 0 : mission.thresholdS,
                Set.copyOf(List.of(mission.lockedParking)),
                mission.mode == RunMode.FIELD ? ReportRows.standing(ReportRows.all(mission)) : null);
    }

    @Nullable
    Plan plan() {
        return stored.plan();
    }

    double fromS() {
        return stored.nowS();
    }

    /** A field run's stored plan has the times of its last report, so it is first brought up to the present. */
    Situation situation(Roads roads) {
        Plan plan = plan();
        if (plan == null || reports == null) {
            return stored;
        }
        FieldPlan present =
                FieldPlan.of(stored.scenario(), plan, reports, stored.circumstances(), false, fromS(), roads);
        return new Situation(stored.scenario(), present.plan(), fromS(), stored.circumstances(), stored.diversions());
    }

    /** Whether any flying is left for a search to improve. */
    boolean hasWorkAhead() {
        Plan plan = plan();
        return plan != null
                && (reports != null || plan.sorties().stream().anyMatch(sortie -> sortie.landingS() >= fromS()));
    }
}
