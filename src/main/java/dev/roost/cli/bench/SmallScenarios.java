package dev.roost.cli.bench;

import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import dev.roost.planner.Dice;
import java.util.ArrayList;
import java.util.List;

/** Scenarios that can be solved exactly: 6 to 10 tasks, 2 to 4 candidates, and 1 to 3 drones. */
public final class SmallScenarios {
    private static final double SIDE_M = 14_000;
    private static final double SPREAD_M = 8000;

    private SmallScenarios() {}

    /** Even numbers keep to the paper's model; odd ones add wind, dwell, a reserve, a radius, set-up and swaps. */
    public static Scenario numbered(int number) {
        Dice dice = Dice.stream(0, number);
        boolean isPlain = number % 2 == 0;
        Position base = new Position(0, 0);
        List<Parking> parking = new ArrayList<>();
        for (int i = 2 + dice.below(3); i > 0; i--) {
            parking.add(new Parking("p" + (parking.size() + 1), near(base, SIDE_M, dice)));
        }
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < 6 + number % 5; i++) {
            Position at = near(parking.get(dice.below(parking.size())).at(), SPREAD_M, dice);
            tasks.add(Task.of("t" + (i + 1), at).withDwellS(isPlain ? 0 : dice.below(90)));
        }
        int drones = 1 + number % 3;
        return new Scenario(
                "small-" + number,
                Crs.PLANE,
                base,
                null,
                isPlain ? Fleet.of(drones, 10, 15_000, 15) : new Fleet(drones, 10, 18_000, 0.2, 60, 120, 6000.0, 15.0),
                ParkingRules.of(parking),
                tasks,
                isPlain ? Airspace.OPEN : new Airspace(List.of(), new Wind(3, dice.below(360))));
    }

    private static Position near(Position centre, double sideM, Dice dice) {
        return new Position(
                Math.rint(centre.x() + (dice.share() - 0.5) * sideM),
                Math.rint(centre.y() + (dice.share() - 0.5) * sideM));
    }
}
