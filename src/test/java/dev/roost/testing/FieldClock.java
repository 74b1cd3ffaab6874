package dev.roost.testing;

import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.UUID;

/** A field run's clock is real time, for which no test can wait. */
public final class FieldClock {
    private FieldClock() {}

    /** Lets time pass for the mission at a path, by dating its start back. */
    public static void pass(String mission, double seconds) {
        UUID id = UUID.fromString(mission.substring(mission.lastIndexOf('/') + 1));
        QuarkusTransaction.requiringNew().run(() -> {
            MissionEntity.lockedForChange(id);
            Sql.update("""
                    update mission set started_at = started_at - make_interval(secs => ?),
                        ended_at = ended_at - make_interval(secs => ?) where id = ?""", seconds, seconds, id);
            Sql.update("update run set clock_at = clock_at - make_interval(secs => ?) where id = ?", seconds, id);
        });
    }
}
