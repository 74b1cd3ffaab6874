package dev.roost.missions.store;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.model.Plan;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A numbered plan's reason and figures. The plan itself is loaded only when asked for. */
@Entity
@Immutable
@Table(name = "plan_version")
public class PlanVersionEntity extends MissionPart {
    public int version;
    public long revision;
    public String reason;
    public Instant createdAt;
    public String strategy;

    @Column(name = "total_s")
    public double totalS;

    @Column(name = "truck_m")
    public double truckM;

    @Column(name = "drone_m")
    public double droneM;

    public int stops;
    public int sorties;
    public int unserved;

    @Enumerated(EnumType.STRING)
    public PlanOrigin.Cause cause;

    @Column(name = "from_s")
    public double fromS;

    @Column(name = "urgency_cost_s")
    public double urgencyCostS;

    @ColumnTransformer(write = "?::json")
    String changes;

    @ColumnTransformer(write = "?::json")
    String warnings;

    /**
     * Stores a plan as the next version of a locked mission.
     *
     * @param fromS the mission time at which it takes over
     * @param changes null for the first
     */
    public static PlanVersionEntity append(
            MissionEntity mission,
            PlanOrigin origin,
            double fromS,
            @Nullable PlanChanges changes,
            List<FlightWarning> warnings,
            Plan plan) {
        PlanVersionEntity entity = new PlanVersionEntity();
        entity.identify(mission, UUID.randomUUID());
        mission.lastVersion += 1;
        entity.version = mission.lastVersion;
        entity.revision = origin.revision();
        entity.cause = origin.cause();
        entity.reason = changes == null ? origin.why() : origin.why() + ": " + changes.inWords();
        entity.changes = JsonText.of(changes == null ? PlanChanges.NONE : changes);
        entity.warnings = JsonText.of(warnings);
        entity.fromS = fromS;
        entity.urgencyCostS = origin.urgencyCostS();
        entity.createdAt = MissionEntity.now();
        entity.strategy = plan.strategy();
        entity.totalS = plan.totalS();
        entity.truckM = plan.truckM();
        entity.droneM = plan.droneM();
        entity.stops = plan.stops().size();
        entity.sorties = plan.sorties().size();
        entity.unserved = plan.unserved().size();
        entity.persistAndFlush();
        PlanScheduleEntity.store(mission, entity.id, plan);
        return entity;
    }

    public static Optional<PlanVersionEntity> numbered(MissionEntity mission, int version) {
        return find("missionId = ?1 and version = ?2", mission.id, version).firstResultOptional();
    }

    public static Optional<PlanVersionEntity> latest(MissionEntity mission) {
        return numbered(mission, mission.lastVersion);
    }

    public static List<PlanVersionEntity> newestFirst(MissionEntity mission) {
        return list("missionId = ?1 order by version desc", mission.id);
    }

    /** The one figure of the latest version that may be learnt after it is published. */
    public static void correctUrgencyCost(MissionEntity mission, double costS) {
        Sql.update(
                "update plan_version set urgency_cost_s = ? where mission_id = ? and version = ?",
                costS,
                mission.id,
                mission.lastVersion);
    }

    public PlanChanges planChanges() {
        return JsonText.read(changes, new TypeReference<PlanChanges>() {});
    }

    public List<FlightWarning> flightWarnings() {
        return JsonText.read(warnings, new TypeReference<List<FlightWarning>>() {});
    }

    public Plan loadPlan() {
        PlanScheduleEntity schedule = PlanScheduleEntity.findById(id);
        return schedule.toPlan(this);
    }
}
