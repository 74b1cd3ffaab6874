package dev.roost.cli.bench;

import dev.roost.execution.Snapshot;
import dev.roost.execution.Strategy;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import dev.roost.planner.Dice;
import dev.roost.roads.Region;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The wait for plans on Rutland's roads among hundreds of no-fly zones, and among thousands. */
final class ManyZonesRow {
    private ManyZonesRow() {}

    static void measure(Trial trial) {
        Region region = trial.data().region(MappedScenario.RUTLAND);
        Scenario open = trial.data().scenario(MappedScenario.RUTLAND, region);
        Roads roads = region.network().roadsFor(open.fleet());
        Dice dice = new Dice(trial.seed());
        firstPlan(trial, open, roads, null);
        firstPlan(trial, trial.data().zonedRutland(() -> zoned(open, 300, 30_000, 250, dice)), roads, 2000.0);
        firstPlan(trial, zoned(open, 5000, 20_000, 60, dice), roads, 10_000.0);
    }

    private static void firstPlan(Trial trial, Scenario scenario, Roads roads, @Nullable Double targetMs) {
        Snapshot atBase = Snapshot.atBase(scenario, roads.snapBase(scenario.base()));
        double waitMs = FirstAnswer.waitMs(scenario, roads, atBase, trial.settings(Strategy.ROOST, 10));
        String name = "Rutland with " + scenario.airspace().noFly().size() + " zones, first valid plan";
        trial.results().accept(new Result(name, "ms", targetMs, null, waitMs));
    }

    /** Ragged zones of 5 to 24 corners, in a square round the middle of the tasks. */
    private static Scenario zoned(Scenario open, int count, double sideM, double radiusM, Dice dice) {
        Position middle = new Position(
                open.tasks().stream()
                        .mapToDouble(task -> task.at().x())
                        .average()
                        .orElseThrow(),
                open.tasks().stream()
                        .mapToDouble(task -> task.at().y())
                        .average()
                        .orElseThrow());
        LocalProjection local = new LocalProjection(Surface.EARTH, middle);
        List<NoFlyZone> zones = new ArrayList<>();
        while (zones.size() < count) {
            Coordinate centre = new Coordinate(sideM * (dice.share() - 0.5), sideM * (dice.share() - 0.5));
            List<Position> ring = new ArrayList<>();
            for (int corners = 5 + dice.below(20); ring.size() < corners; ) {
                double angle = 2 * Math.PI * ring.size() / corners;
                double outM = radiusM * (0.7 + 0.3 * dice.share());
                ring.add(local.toPosition(new Coordinate(
                        centre.x + outM * StrictMath.cos(angle), centre.y + outM * StrictMath.sin(angle))));
            }
            zones.add(new NoFlyZone("zone " + zones.size(), List.of(ring)));
        }
        return open.withAirspace(new Airspace(zones, Wind.CALM));
    }
}
