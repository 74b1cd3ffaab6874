package dev.roost.cli.link;

import dev.roost.execution.live.Step;
import dev.roost.geo.Surface;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reports the truck's steps from the drones that it carries. A launch at a stop vouches for those that went unheard. */
final class TruckReports {
    private static final double AT_STOP_M = 100;
    /** Further than a crew carries a drone. */
    private static final double AWAY_M = 300;

    private static final Duration FRESH = Duration.ofSeconds(5);

    private final FieldRun run;
    /** The last sighting of each drone before it began to move away from the stop. */
    private final Map<Integer, Heard.Ground> resting = new HashMap<>();

    private final Set<Step> told = new HashSet<>();
    private int restingAtStop;

    TruckReports(FieldRun run) {
        this.run = run;
    }

    /** Where it lands may be far from the truck. */
    void launched(int drone) {
        resting.remove(drone);
    }

    void sighted(Heard.Ground drone) throws IOException {
        run.refreshIfOlderThan(FRESH);
        if (!run.has(drone.drone()) || !isNews(drone.time())) {
            return;
        }
        if (restingAtStop != run.stop() || !run.isTruck("parked")) {
            resting.clear();
            restingAtStop = run.stop();
        }
        if (run.isTruck("parked")) {
            Heard.Ground rest = resting.computeIfAbsent(drone.drone(), number -> drone);
            double furtherM = fromStopM(drone) - fromStopM(rest);
            if (furtherM > AWAY_M && !run.isAnyDrone("flying")) {
                report(Step.departed(run.stop()), rest.time());
            } else if (furtherM < AT_STOP_M / 4) {
                // The place stays the nearest so far, so that creeping away adds up.
                resting.put(
                        drone.drone(),
                        new Heard.Ground(drone.drone(), drone.time(), furtherM < 0 ? drone.at() : rest.at(), true));
            }
        }
        // A run that has no stops yet is bound for the base from its start.
        boolean hasSetOut = run.stop() != Step.BASE || !run.reports().isEmpty();
        if (hasSetOut && run.isTruck("driving") && drone.isStill() && fromStopM(drone) < AT_STOP_M) {
            report(Step.arrived(run.stop()), drone.time());
        }
    }

    /** With the drones packed away and nothing left to fly here, the truck is on its way. */
    void silent(Instant since) throws IOException {
        boolean isPlanning = run.isPlanning();
        run.refreshIfOlderThan(Duration.ZERO);
        if (!isPlanning
                && isNews(since)
                && run.isTruck("parked")
                && !run.isAnyDrone("flying")
                && !run.isAnyDrone("ready")) {
            report(Step.departed(run.stop()), since);
        }
    }

    /** After an outage, the crew's own taps may have overtaken what was heard. */
    private boolean isNews(Instant time) {
        return run.reports().stream()
                .allMatch(report -> run.isOwn(report) || !report.time().isAfter(time.plusSeconds(1)));
    }

    private double fromStopM(Heard.Ground drone) {
        return Surface.EARTH.metres(run.stopAt(), drone.at());
    }

    /** Once only, so that a report that the crew has undone stays undone. */
    private void report(Step step, Instant time) throws IOException {
        if (!told.contains(step)) {
            run.report(run.newId(), step, run.version(), time, List.of());
            told.add(step);
        }
    }
}
