package dev.roost.missions.queries;

import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Clock;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunEntity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a started mission stands.
 *
 * @param nowS the mission time of this answer
 * @param limitS where a rehearsal's clock will wait
 */
public record RunSummary(
        String mode,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        int startVersion,
        boolean diversions,
        double speed,
        double nowS,
        boolean ticking,
        @Nullable Double limitS,
        List<Absence> out,
        List<Circumstances.Loss> losses) {
    /** A drone that is "grounded" or "lost". */
    public record Absence(int drone, String state, double sinceS) {
        public static Absence of(Circumstances.Absence absence) {
            return new Absence(absence.drone(), absence.lost() ? "lost" : "grounded", absence.sinceS());
        }
    }

    static RunSummary of(MissionEntity mission, RunEntity run) {
        Clock clock = run.clock();
        Circumstances circumstances = run.circumstances();
        return new RunSummary(
                Objects.requireNonNull(mission.mode).label(),
                mission.startedAt,
                mission.endedAt,
                run.startVersion,
                run.diversions,
                clock.speed(),
                run.nowS(),
                clock.since() != null,
                run.isRehearsal() ? clock.limitS() : null,
                circumstances.out().stream().map(Absence::of).toList(),
                circumstances.losses());
    }
}
