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
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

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

    /** A stream for each batch, so that a setting with more tasks has those of one with fewer. */
    Scenario scenario(long seed) {
        return scenario("uniform", part -> Dice.stream(seed, part)::share, metres -> metres);
    }

    /**
     * One parking candidate in each cell of about 2.5 km, and tasks anywhere.
     *
     * @param random the shares for each part in turn: 0 is the parking, and the batches count from 1
     */
    Scenario scenario(String name, IntFunction<DoubleSupplier> random, DoubleUnaryOperator rounding) {
        double sideM = sideKm * 1000.0;
        int cells = (int) (sideM / CELL_M);
        double cellM = sideM / cells;
        DoubleSupplier shares = random.apply(0);
        List<Parking> parking = new ArrayList<>();
        for (int column = 0; column < cells; column++) {
            for (int row = 0; row < cells; row++) {
                Position at = new Position(
                        rounding.applyAsDouble((column + shares.getAsDouble()) * cellM),
                        rounding.applyAsDouble((row + shares.getAsDouble()) * cellM));
                parking.add(new Parking("p" + (parking.size() + 1), at));
            }
        }
        List<Task> all = new ArrayList<>();
        for (int batch = 0; batch <= BATCHES; batch++) {
            shares = random.apply(batch + 1);
            for (int i = 0; i < (batch == 0 ? tasks : tasks / BATCHES); i++) {
                Position at = new Position(
                        rounding.applyAsDouble(shares.getAsDouble() * sideM),
                        rounding.applyAsDouble(shares.getAsDouble() * sideM));
                all.add(Task.of("t" + (all.size() + 1), at).withArrivesS(batch * INTERVAL_S));
            }
        }
        return new Scenario(
                name,
                Crs.PLANE,
                new Position(sideM / 2, sideM / 2),
                null,
                Fleet.of(drones, 10, 15_000, 15),
                ParkingRules.of(parking),
                all,
                Airspace.OPEN);
    }
}
