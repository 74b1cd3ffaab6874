package dev.roost.missions.store;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.planner.Steadiness;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** A mission's own row. Its lock guards everything that belongs to the mission, except its telemetry. */
@Entity
@Table(name = "mission")
public class MissionEntity extends PanacheEntityBase {
    /** The actor of what nobody asked for. */
    public static final String SERVER = "roost";

    @Id
    public UUID id;

    public String name;

    @Enumerated(EnumType.STRING)
    public MissionStatus status;

    @Enumerated(EnumType.STRING)
    public Crs crs;

    Point base;
    public @Nullable String region;
    boolean regionNamed;
    boolean parkingListed;

    @Embedded
    FleetColumns fleet;

    @ColumnTransformer(write = "?::json")
    String capture;

    double windSpeedMps;
    double windFromDeg;
    public int taskCount;
    public int tasksAccepted;
    public long revision;
    public long wantedRevision;
    public long brokenRevision;
    public long searchNumber;
    public boolean thorough;
    public String[] lockedParking = {};

    @Column(name = "threshold_s")
    public double thresholdS = Steadiness.DEFAULT_THRESHOLD_S;

    @Column(name = "search_s")
    public @Nullable Double searchS;

    @Enumerated(EnumType.STRING)
    public PlanningState planningState;

    public @Nullable String planningDetail;
    public int lastVersion;
    public long lastEvent;
    public Instant createdAt;
    public Instant updatedAt;

    @Enumerated(EnumType.STRING)
    public @Nullable RunMode mode;

    public @Nullable Instant startedAt;
    public @Nullable Instant endedAt;

    /** Who is changing it in this transaction. */
    @Transient
    public String actor = SERVER;

    public static Optional<MissionEntity> byId(UUID id) {
        return findByIdOptional(id);
    }

    /** Holds off every other writer until the transaction ends. */
    public static Optional<MissionEntity> lockedForChange(UUID id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Holds off writers, so that what several queries read belongs to one revision. */
    public static Optional<MissionEntity> lockedForReading(UUID id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_READ);
    }

    /** Holds off only the mission's deletion, so it neither waits for writers nor delays them. */
    public static Optional<MissionEntity> keptFromDeletion(UUID id) {
        Sql.list("select 1 from mission where id = ? for key share", row -> true, id);
        return byId(id);
    }

    /** The time as PostgreSQL will keep it. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    public Position basePosition() {
        return Shapes.position(base);
    }

    public Fleet toFleet() {
        return fleet.toFleet();
    }

    public void useFleet(Fleet newFleet) {
        fleet = FleetColumns.of(newFleet);
    }

    public Capture toCapture() {
        return ScenarioReader.capture(Json.parse(capture));
    }

    public void useCapture(Capture newCapture) {
        capture = ScenarioWriter.capture(newCapture).toString();
    }
}
