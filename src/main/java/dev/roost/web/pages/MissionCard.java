package dev.roost.web.pages;

import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.queries.PlanSummary;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;

/**
 * A mission in the words that pages show.
 *
 * @param warning what needs the operator's attention, or empty
 */
public record MissionCard(
        String id,
        String name,
        String status,
        String statusName,
        boolean fictional,
        String facts,
        String updatedAt,
        String tasks,
        String stops,
        String finish,
        String warning) {
    private static final String NONE = "–";

    static MissionCard of(MissionSummary mission, boolean fictional) {
        PlanSummary plan = mission.plan();
        int drones = mission.fleet().drones();
        String region = Objects.requireNonNullElse(mission.region(), "No roads");
        return new MissionCard(
                mission.id().toString(),
                mission.name(),
                mission.status(),
                statusName(mission),
                fictional,
                region + " · " + drones + (drones == 1 ? " drone" : " drones"),
                mission.updatedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                grouped(mission.taskCount()),
                plan == null || plan.stops() == 0 ? NONE : grouped(plan.stops()),
                plan == null || plan.stops() == 0 ? NONE : duration(plan.totalS()),
                mission.planning().state().equals("failed") ? "Planning failed" : "");
    }

    private static String statusName(MissionSummary mission) {
        var run = mission.run();
        if (run == null) {
            return "Draft";
        }
        String mode = run.mode().equals("field") ? "Field run" : "Rehearsal";
        return mission.status().equals("running") ? mode : mode + " " + mission.status();
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        return minutes < 60
                ? minutes + " min"
                : String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60);
    }

    private static String grouped(int count) {
        return String.format(Locale.ENGLISH, "%,d", count);
    }
}
