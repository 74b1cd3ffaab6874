package dev.roost.missions.store;

import dev.roost.model.Crs;
import dev.roost.model.Task;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** One task, for finding and changing it. {@link TaskRows} reads and writes them in bulk. */
@Entity
@Table(name = "task")
public class TaskEntity extends PanacheEntityBase {
    /** A task's id is unique within its mission. */
    @Embeddable
    public record Key(UUID missionId, String id) {}

    @EmbeddedId
    Key key;

    Point at;

    @Column(name = "dwell_s")
    double dwellS;

    @Column(name = "arrives_s")
    double arrivesS;

    @Column(name = "cancelled_s")
    @Nullable
    Double cancelledS;

    boolean urgent;

    @ColumnTransformer(write = "?::json")
    @Nullable
    String attributes;

    @ColumnTransformer(write = "?::json")
    @Nullable
    String capture;

    @Column(name = "height_m")
    double heightM;

    public static Optional<TaskEntity> byId(MissionEntity mission, String id) {
        return id.indexOf('\0') >= 0 ? Optional.empty() : findByIdOptional(new Key(mission.id, id));
    }

    public Task toTask() {
        return new Task(
                        key.id(),
                        Shapes.position(at),
                        dwellS,
                        arrivesS,
                        cancelledS,
                        urgent,
                        TaskRows.attributes(attributes))
                .withOwnCapture(TaskRows.capture(capture))
                .withHeightM(heightM);
    }

    public void become(Task task, Crs crs) {
        at = Shapes.point(crs, task.at());
        dwellS = task.dwellS();
        arrivesS = task.arrivesS();
        cancelledS = task.cancelledS();
        urgent = task.urgent();
        attributes = TaskRows.attributesJson(task);
        capture = TaskRows.captureJson(task);
        heightM = task.heightM();
    }
}
