package dev.roost.missions.tasks;

import dev.roost.execution.live.Step;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.ReportRows;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.VisitRows;
import dev.roost.model.Plan;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a mission has really flown by now: by its clock in a rehearsal, and by its reports in the field. */
public final class Flown {
    private Flown() {}

    public static List<VisitRows.Visit> visits(MissionEntity mission, Plan plan) {
        if (mission.mode == RunMode.FIELD) {
            return reported(mission, plan, Step.Type.LANDED);
        }
        double nowS = RunEntity.nowS(mission);
        boolean isComplete = mission.status == MissionStatus.COMPLETED;
        return IntStream.range(0, plan.stops().size())
                .boxed()
                .flatMap(index -> plan.stops().get(index).sorties().stream()
                        .flatMap(sortie -> VisitRows.Visit.of(index + 1, sortie)))
                .filter(visit -> isComplete || visit.atS() < nowS)
                .toList();
    }

    /**
     * Refuses to change tasks that are done.
     *
     * @param movesThem whether the change is one that a launched sortie of a field run could not follow
     */
    static void requireOpen(MissionEntity mission, Collection<String> tasks, boolean movesThem) {
        if (mission.mode == null || mission.lastVersion == 0) {
            return;
        }
        Plan plan = PlanVersionEntity.latest(mission).orElseThrow().loadPlan();
        Set<String> ids = new HashSet<>(tasks);
        refuse(visits(mission, plan), ids, "has already visited");
        if (movesThem && mission.mode == RunMode.FIELD) {
            refuse(reported(mission, plan, Step.Type.LAUNCHED), ids, "is in the air with");
        }
    }

    private static void refuse(List<VisitRows.Visit> visits, Set<String> ids, String why) {
        for (VisitRows.Visit visit : visits) {
            if (ids.contains(visit.task())) {
                throw new ConflictException("drone " + visit.drone() + " " + why + " task \"" + visit.task() + "\"");
            }
        }
    }

    private static List<VisitRows.Visit> reported(MissionEntity mission, Plan plan, Step.Type type) {
        return ReportRows.standing(ReportRows.all(mission)).sorties(plan, type).entrySet().stream()
                .flatMap(flown -> VisitRows.Visit.of(flown.getKey().stop(), flown.getValue()))
                .toList();
    }
}
