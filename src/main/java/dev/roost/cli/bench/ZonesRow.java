package dev.roost.cli.bench;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Strategy;
import dev.roost.model.Airspace;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import dev.roost.planner.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How much later the first checked plan of 2,000 tasks comes when there are no-fly zones among them. */
final class ZonesRow {
    private static final int ZONES = 20;
    private static final int CORNERS = 24;
    private static final double TARGET_MS = 1000;

    private ZonesRow() {}

    static void measure(Trial trial) {
        Scenario open = trial.data().scenario(UniformScenario.PAPER_1).knownAt(0);
        Dice dice = new Dice(trial.seed());
        List<NoFlyZone> zones = IntStream.range(0, ZONES)
                .mapToObj(number -> zone(number, open.base(), dice))
                .toList();
        Scenario zoned = open.withAirspace(new Airspace(zones, Wind.CALM));
        // Roost goes first, so that it pays for compiling the detours' code.
        double roostMs = delayMs(open, zoned, trial.settings(Strategy.ROOST, 10));
        double gampdaMs = delayMs(open, zoned, trial.settings(Strategy.GAMPDA, 10));
        trial.results()
                .accept(new Result(
                        ZONES + " zones in paper-1, delay to the first valid plan",
                        "ms",
                        TARGET_MS,
                        gampdaMs,
                        roostMs));
    }

    private static double delayMs(Scenario open, Scenario zoned, PlanSettings settings) {
        Snapshot atBase = Snapshot.atBase(open, open.base());
        double openMs =
                Math.min(FirstAnswer.waitMs(open, atBase, settings), FirstAnswer.waitMs(open, atBase, settings));
        return FirstAnswer.waitMs(zoned, atBase, settings) - openMs;
    }

    /** Ragged and concave, 2 to 4 km across, anywhere in the square round a centre. */
    private static NoFlyZone zone(int number, Position centre, Dice dice) {
        double x = 2 * centre.x() * dice.share();
        double y = 2 * centre.y() * dice.share();
        List<Position> ring = new ArrayList<>();
        for (int corner = 0; corner < CORNERS; corner++) {
            double angle = 2 * Math.PI * corner / CORNERS;
            double radiusM = 1000 + 1000 * dice.share();
            ring.add(new Position(x + radiusM * StrictMath.cos(angle), y + radiusM * StrictMath.sin(angle)));
        }
        return new NoFlyZone("zone " + number, List.of(ring));
    }
}
