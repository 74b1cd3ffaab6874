package dev.roost.cli.bench;

import dev.roost.model.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The parts of the table, each of which can be run alone. */
public enum Row {
    PLAN_1S(trial -> FinishRows.plan(trial, 1, List.of(26.5, 26.5, 26.5))),
    PLAN_10S(trial -> FinishRows.plan(trial, 10, List.of(24.35, 24.76, 24.44))),
    PLAN_60S(FinishRows::planAtLength),
    SIMULATE(FinishRows::simulate),
    LARGE(FinishRows::large),
    TSPLIB(OptimumRows::oneDrone),
    MIN_MAX(OptimumRows::severalDrones),
    EXACT(OptimumRows::small),
    NEW_TASK(NewTaskRow::measure),
    ZONES(ZonesRow::measure),
    MANY_ZONES(ManyZonesRow::measure),
    TRUCK_TIMES(RoadRows::truckTimes),
    RUTLAND(RoadRows::rutland),
    ANDORRA(RoadRows::andorra),
    HILLS(HillsRow::measure);

    private final Consumer<Trial> measure;

    Row(Consumer<Trial> measure) {
        this.measure = measure;
    }

    public static Row named(String label) {
        return Arrays.stream(values())
                .filter(row -> row.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no row \"" + label + "\"; choose from " + String.join(", ", labels())));
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(Row::label).toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public void run(Trial trial) {
        measure.accept(trial);
    }
}
