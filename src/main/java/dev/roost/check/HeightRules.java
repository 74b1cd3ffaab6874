package dev.roost.check;

import static dev.roost.check.Findings.metres;
import static dev.roost.check.Ruler.SAME_PLACE_M;

import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** In real flight a sortie rises from the truck and comes down on it, takes time to climb, and keeps its heights. */
record HeightRules(RealFlight flight, Ruler ruler, ToDoubleFunction<Position> groundM) {
    /** A drone that is all but there already has no speed to lose. */
    private static final double STANDING_S = 0.2;

    private static final double STEP_M = 10;
    private static final double TOLERANCE_M = 1;

    /** The least time from leaving the waypoint before one until the drone is ready there. */
    double legS(Sortie sortie, int end, double levelS) {
        Waypoint to = sortie.waypoints().get(end);
        double riseM = heightM(to) - heightM(sortie.waypoints().get(end - 1));
        return Math.max(levelS, riseM > 0 ? riseM / flight.climbMps() : -riseM / flight.descentMps())
                + (to.task() != null && levelS > STANDING_S ? flight.brakeS() : 0)
                + (end == 1 ? flight.launchS() : 0)
                + (end == sortie.waypoints().size() - 1 ? flight.landS() : 0);
    }

    /** @param isLaunched whether it may have been planned before the terrain was known */
    void check(Sortie sortie, boolean isLaunched, Findings findings) {
        if (!sortie.hasHeights()) {
            findings.add("a waypoint has no height");
            return;
        }
        List<Waypoint> path = sortie.waypoints();
        int last = path.size() - 1;
        if (!risesStraight(path.get(0), path.get(1)) || !risesStraight(path.get(last), path.get(last - 1))) {
            findings.add("does not rise straight up from the truck and come straight down on it");
            return;
        }
        if (!isLaunched) {
            checkRange(path, findings);
            checkGround(path.subList(1, last), findings);
        }
    }

    private boolean risesStraight(Waypoint ground, Waypoint above) {
        return heightM(ground) == 0 && heightM(above) > 0 && ruler.metres(ground.at(), above.at()) <= SAME_PLACE_M;
    }

    private void checkRange(List<Waypoint> path, Findings findings) {
        DoubleSummaryStatistics heights =
                path.stream().mapToDouble(HeightRules::heightM).summaryStatistics();
        if (!flight.allowsHeights(heights.getMin() + TOLERANCE_M, heights.getMax() - TOLERANCE_M)) {
            findings.add("flies from " + metres(heights.getMin()) + " to " + metres(heights.getMax())
                    + " above its launch point, past what the autopilot takes");
        }
    }

    private void checkGround(List<Waypoint> aloft, Findings findings) {
        double launchM = groundM.applyAsDouble(aloft.get(0).at());
        DoubleSummaryStatistics aboveM = new DoubleSummaryStatistics();
        for (int leg = 1; leg < aloft.size() && !Double.isNaN(launchM); leg++) {
            Waypoint from = aloft.get(leg - 1);
            Waypoint to = aloft.get(leg);
            int steps = 1 + (int) (ruler.metres(from.at(), to.at()) / STEP_M);
            for (int step = 0; step <= steps; step++) {
                double share = (double) step / steps;
                double heightM = heightM(from) + share * (heightM(to) - heightM(from));
                double overGroundM =
                        launchM + heightM - groundM.applyAsDouble(ruler.between(from.at(), to.at(), share));
                if (!Double.isNaN(overGroundM)) {
                    aboveM.accept(overGroundM);
                }
            }
        }
        if (aboveM.getMin() < flight.clearanceM() - TOLERANCE_M) {
            findings.add("passes " + metres(aboveM.getMin()) + " above the ground, under the clearance of "
                    + metres(flight.clearanceM()));
        }
        if (aboveM.getMax() > flight.ceilingM() + TOLERANCE_M) {
            findings.add("flies " + metres(aboveM.getMax()) + " above the ground, over the ceiling of "
                    + metres(flight.ceilingM()));
        }
    }

    private static double heightM(Waypoint waypoint) {
        return Objects.requireNonNullElse(waypoint.heightM(), 0.0);
    }
}
