package dev.roost.missions.store;

import dev.roost.model.Plan;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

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

    /** Stores a plan as the next version of a locked mission. */
    public static PlanVersionEntity append(MissionEntity mission, long revision, String reason, Plan plan) {
        PlanVersionEntity entity = new PlanVersionEntity();
        entity.identify(mission, UUID.randomUUID());
        mission.lastVersion += 1;
        entity.version = mission.lastVersion;
        entity.revision = revision;
        entity.reason = reason;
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

    public Plan loadPlan() {
        PlanScheduleEntity schedule = PlanScheduleEntity.findById(id);
        return schedule.toPlan(this);
    }
}
