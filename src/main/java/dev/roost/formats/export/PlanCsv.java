package dev.roost.formats.export;

import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes a row for each task: who visits it and when, or why nobody does. */
final class PlanCsv {
    private final List<String> attributes;
    private final Csv csv;

    private PlanCsv(Scenario scenario) {
        attributes = scenario.tasks().stream()
                .flatMap(task -> task.attributes().keySet().stream())
                .distinct()
                .toList();
        boolean onEarth = scenario.crs() == Crs.WGS84;
        List<String> headings = new ArrayList<>(List.of(
                "id",
                onEarth ? "longitude" : "x",
                onEarth ? "latitude" : "y",
                "dwellS",
                "urgent",
                "status",
                "stop",
                "sortie",
                "drone",
                "atS",
                "heightM",
                "terrain",
                "notes"));
        attributes.forEach(
                key -> headings.add(headings.stream().anyMatch(key::equalsIgnoreCase) ? "task_" + key : key));
        csv = new Csv(headings);
    }

    static byte[] write(
            Scenario scenario, Plan plan, Part part, List<Flight> flights, Function<Flight, List<String>> warningsOf) {
        PlanCsv table = new PlanCsv(scenario);
        for (Flight flight : flights) {
            String notes = String.join("; ", warningsOf.apply(flight));
            for (Flight.Step step : flight.steps()) {
                if (step.task() != null) {
                    table.row(
                            step.task(),
                            "planned",
                            flight.stop(),
                            flight.number(),
                            flight.drone(),
                            Words.rounded(step.atS(), 1),
                            step.heightM(),
                            flight.terrain(),
                            notes);
                }
            }
        }
        return table.withUnserved(scenario, plan, part);
    }

    /** A plane has no terrain, so these rows have no heights. */
    static byte[] onPlane(Scenario scenario, Plan plan, Part part) {
        Map<String, Task> tasks = Flights.tasksOf(scenario, plan, part);
        PlanCsv table = new PlanCsv(scenario);
        for (int stop : part.stops(plan)) {
            for (int number : part.sorties(plan.stops().get(stop - 1))) {
                Sortie sortie = plan.stops().get(stop - 1).sorties().get(number - 1);
                sortie.waypoints()
                        .forEach(waypoint -> Optional.ofNullable(tasks.get(waypoint.task()))
                                .ifPresent(task -> table.row(
                                        task,
                                        "planned",
                                        stop,
                                        number,
                                        sortie.drone(),
                                        Words.rounded(waypoint.atS(), 1),
                                        "",
                                        "",
                                        "")));
            }
        }
        return table.withUnserved(scenario, plan, part);
    }

    private byte[] withUnserved(Scenario scenario, Plan plan, Part part) {
        MapItems.unserved(scenario, plan, part)
                .forEach((task, why) -> row(task, why.reason(), "", "", "", "", "", "", why.detail()));
        return csv.bytes();
    }

    private void row(Task task, Object... outcome) {
        List<Object> cells = new ArrayList<>(
                List.of(task.id(), task.at().x(), task.at().y(), task.dwellS(), task.urgent() ? "yes" : "no"));
        cells.addAll(List.of(outcome));
        attributes.forEach(key -> cells.add(task.attributes().getOrDefault(key, "")));
        csv.row(cells);
    }
}
