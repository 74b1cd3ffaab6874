package dev.roost.missions.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;

/** A row that belongs to one mission and goes when it does. */
@MappedSuperclass
public abstract class MissionPart extends PanacheEntityBase {
    @Id
    UUID id;

    UUID missionId;

    void identify(MissionEntity mission, UUID partId) {
        id = partId;
        missionId = mission.id;
    }
}
