package dev.roost.missions.store;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.execution.Simulation;
import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Clock;
import dev.roost.execution.live.FieldPlan;
import dev.roost.model.Plan;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A started mission's clock and circumstances. Real time is the database's, read once in each transaction. */
@Entity
@Table(name = "run")
public class RunEntity extends PanacheEntityBase {
    @Id
    UUID id;

    double speed;

    @Column(name = "clock_s")
    double clockS;

    @Nullable
    Instant clockAt;

    @Column(name = "due_s")
    @Nullable
    Double dueS;

    @Column(name = "known_s")
    public double knownS;

    public int startVersion;
    public boolean diversions;

    @ColumnTransformer(write = "?::json")
    String circumstances;

    @Transient
    boolean isRehearsal;

    @Transient
    @Nullable
    Instant realTime;

    /** Sets a draft's clock going, though a rehearsal's waits at 0 until {@link #follow}. */
    public static RunEntity start(MissionEntity mission, RunMode mode, double speed, boolean diversions) {
        RunEntity run = new RunEntity();
        run.id = mission.id;
        run.isRehearsal = mode == RunMode.REHEARSAL;
        run.startVersion = mission.lastVersion;
        run.diversions = diversions;
        run.use(Circumstances.NONE);
        run.use(new Clock(0, run.now(), speed, 0));
        run.persist();
        mission.mode = mode;
        mission.startedAt = run.now();
        return run;
    }

    /** Empty for a draft. */
    public static Optional<RunEntity> of(MissionEntity mission) {
        Optional<RunEntity> run = mission.mode == null ? Optional.empty() : findByIdOptional(mission.id);
        run.ifPresent(found -> found.isRehearsal = mission.mode == RunMode.REHEARSAL);
        return run;
    }

    /** The mission time; 0 in a draft. */
    public static double nowS(MissionEntity mission) {
        return of(mission).map(run -> run.nowS()).orElse(0.0);
    }

    public boolean isRehearsal() {
        return isRehearsal;
    }

    public Instant now() {
        if (realTime == null) {
            realTime = Sql.list("select clock_timestamp()", row -> row.getObject(1, OffsetDateTime.class))
                    .get(0)
                    .toInstant();
        }
        return realTime;
    }

    /** A field run's present is after all its reports, even one that release 1.0.0 took ahead of the clock. */
    public double nowS() {
        double readS = clock().nowS(now());
        return isRehearsal ? readS : Math.max(readS, ReportRows.latestS(id) + FieldPlan.MOMENT_S);
    }

    public Clock clock() {
        return new Clock(clockS, clockAt, speed, isRehearsal && dueS != null ? dueS : Double.POSITIVE_INFINITY);
    }

    public void use(Clock clock) {
        clockS = clock.readS();
        clockAt = clock.since();
        speed = clock.speed();
        if (isRehearsal) {
            dueS = clock.limitS();
        }
    }

    public Circumstances circumstances() {
        return JsonText.read(circumstances, new TypeReference<Circumstances>() {});
    }

    public void use(Circumstances changed) {
        circumstances = JsonText.of(changed);
    }

    public boolean isDue() {
        return dueS != null && clockAt != null && nowS() >= dueS;
    }

    /** Keeps a rehearsal from flying on by a plan that is out of date. */
    public void hold() {
        dueAt(isRehearsal ? 0 : Double.POSITIVE_INFINITY);
    }

    /** Lets the clock run along a plan, as far as the next thing that the server must do. */
    public void follow(Plan plan) {
        double arrivalS = TaskRows.nextArrivalS(id, knownS);
        if (isRehearsal) {
            double deferredS = Simulation.nextLookAtDeferredS(plan, nowS());
            dueAt(Math.min(deferredS, Double.isFinite(arrivalS) ? arrivalS : plan.totalS()));
        } else {
            dueAt(arrivalS);
        }
    }

    private void dueAt(double timeS) {
        if (isRehearsal) {
            use(clock().limitedTo(timeS, now()));
        } else {
            dueS = Double.isFinite(timeS) ? timeS : null;
        }
    }
}
