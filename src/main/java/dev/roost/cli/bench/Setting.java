package dev.roost.cli.bench;

import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * One point of the paper's experiments. What it does not name is as in the paper's Table 2.
 *
 * @param tasks how many are known at first; as many again arrive later
 */
record Setting(int tasks, int sideKm, int drones) {
    static final Setting DEFAULT = new Setting(2000, 50, 3);

    private static final int BATCHES = 4;
    private static final double INTERVAL_S = 8 * 3600;
    private static final double CELL_M = 2500;

    Scenario scenario(long seed) {
        double sideM = sideKm * 1000.0;
        Dice dice = Dice.stream(seed, 0);
        List<Parking> parking = new ArrayList<>();
        for (int column = 0; column * CELL_M < sideM; column++) {
            for (int row = 0; row * CELL_M < sideM; row++) {
                Position at = new Position((column + dice.share()) * CELL_M, (row + dice.share()) * CELL_M);
                parking.add(new Parking("p" + (parking.size() + 1), at));
            }
        }
        List<Task> all = new ArrayList<>();
        for (int batch = 0; batch <= BATCHES; batch++) {
            // A stream for each batch, so that a setting with more tasks has those of one with fewer.
            dice = Dice.stream(seed, batch + 1L);
            for (int i = 0; i < (batch == 0 ? tasks : tasks / BATCHES); i++) {
                Position at = new Position(dice.share() * sideM, dice.share() * sideM);
                all.add(Task.of("t" + (all.size() + 1), at).withArrivesS(batch * INTERVAL_S));
            }
        }
        return new Scenario(
                "uniform",
                Crs.PLANE,
                new Position(sideM / 2, sideM / 2),
                null,
                Fleet.of(drones, 10, 15_000, 15),
                ParkingRules.of(parking),
                all,
                Airspace.OPEN);
    }
}
