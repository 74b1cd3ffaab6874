package dev.roost.cli.bench;

import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One of the paper's Figures 5 to 13: a measure against a sweep. */
record Figure(int number, Sweep sweep, Measure measure) {
    static final int FIRST = 5;

    /** What is varied. */
    enum Sweep {
        TASKS("tasks known at first", 1500, 1700, 1900, 2100, 2300),
        SIDE("side of the area (km)", 30, 40, 50, 60, 70),
        DRONES("drones", 1, 2, 3, 4, 5, 6);

        final String label;
        final List<Integer> points;

        Sweep(String label, Integer... points) {
            this.label = label;
            this.points = List.of(points);
        }

        Setting at(int point) {
            Setting usual = Setting.DEFAULT;
            return new Setting(
                    this == TASKS ? point : usual.tasks(),
                    this == SIDE ? point : usual.sideKm(),
                    this == DRONES ? point : usual.drones());
        }
    }

    /** What is measured. */
    enum Measure {
        TIME("Finish time", "h", plan -> plan.totalS() / 3600),
        TRUCK("Truck distance", "km", plan -> plan.truckM() / 1000),
        FLIGHT("Flight distance", "km", plan -> plan.droneM() / 1000);

        final String label;
        final String unit;
        final ToDoubleFunction<Plan> of;

        Measure(String label, String unit, ToDoubleFunction<Plan> of) {
            this.label = label;
            this.unit = unit;
            this.of = of;
        }
    }

    static List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Sweep sweep : Sweep.values()) {
            for (Measure measure : Measure.values()) {
                figures.add(new Figure(FIRST + figures.size(), sweep, measure));
            }
        }
        return figures;
    }

    /** As in the paper, the truck alone has no line where drones are counted or measured. */
    boolean shows(Strategy strategy) {
        return strategy != Strategy.TRUCK_ONLY || (sweep != Sweep.DRONES && measure != Measure.FLIGHT);
    }
}
