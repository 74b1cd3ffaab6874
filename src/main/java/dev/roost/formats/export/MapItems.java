package dev.roost.formats.export;

import dev.roost.formats.gis.Shape;
import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** What the map formats show of a plan. */
final class MapItems {
    /**
     * One thing on the map.
     *
     * @param properties texts and numbers
     * @param altitudesM above the sea, for each of a line's positions; empty where it has none
     */
    record Item(String kind, String name, Shape shape, Map<String, Object> properties, List<Double> altitudesM) {}

    private final List<Item> items = new ArrayList<>();

    private MapItems() {}

    static List<Item> of(
            Scenario scenario,
            Plan plan,
            Part part,
            List<Flight> flights,
            Function<Flight, List<String>> warningsOf,
            IntFunction<List<Pad>> pads) {
        MapItems map = new MapItems();
        if (part.isMission()) {
            map.add("base", "Base", new Shape.Point(scenario.base()), List.of());
        }
        for (int number : part.stops(plan)) {
            Stop stop = plan.stops().get(number - 1);
            map.add(
                    "stop",
                    "Stop " + number,
                    new Shape.Point(stop.at()),
                    List.of(),
                    "stop",
                    number,
                    "arriveS",
                    stop.arriveS(),
                    "departS",
                    stop.departS(),
                    "sorties",
                    stop.sorties().size());
            if (Launches.hasPads(stop)) {
                pads.apply(number).forEach(pad -> map.addPad(number, pad));
            }
        }
        for (int number : part.drives(plan)) {
            Drive drive = plan.drives().get(number - 1);
            List<Position> path = drive.path().size() > 1
                    ? drive.path()
                    : Collections.nCopies(2, drive.path().get(0));
            map.add(
                    "drive",
                    number > plan.stops().size() ? "Drive home" : "Drive to stop " + number,
                    new Shape.Line(path),
                    List.of(),
                    "departS",
                    drive.departS(),
                    "arriveS",
                    drive.arriveS(),
                    "distanceM",
                    drive.distanceM());
        }
        flights.forEach(flight -> map.addFlight(flight, flight.sortieIn(plan), warningsOf.apply(flight)));
        unserved(scenario, plan, part)
                .forEach((task, why) -> addAttributes(
                        task,
                        map.add(
                                "unserved",
                                task.id(),
                                new Shape.Point(task.at()),
                                List.of(),
                                "reason",
                                why.reason(),
                                "detail",
                                why.detail())));
        scenario.airspace()
                .noFly()
                .forEach(zone -> map.add("zone", zone.id(), new Shape.Area(zone.polygon()), List.of()));
        return map.items;
    }

    static Map<Task, Unserved> unserved(Scenario scenario, Plan plan, Part part) {
        Map<String, Unserved> byId = new HashMap<>();
        plan.unserved().forEach(left -> byId.put(left.task(), left));
        Map<Task, Unserved> unserved = new LinkedHashMap<>();
        for (Task task : part.isMission() ? scenario.tasks() : List.<Task>of()) {
            Optional.ofNullable(byId.get(task.id())).ifPresent(why -> unserved.put(task, why));
        }
        return unserved;
    }

    private void addPad(int stop, Pad pad) {
        String name = "Stop " + stop + ", pad " + pad.drone();
        add("pad", name, new Shape.Point(pad.at()), List.of(), "stop", stop, "drone", pad.drone());
    }

    private void addFlight(Flight flight, Sortie sortie, List<String> warnings) {
        add(
                "sortie",
                flight.title(),
                new Shape.Line(flight.steps().stream().map(Flight.Step::at).toList()),
                flight.steps().stream()
                        .map(flight::altitudeM)
                        .filter(Objects::nonNull)
                        .toList(),
                "stop",
                flight.stop(),
                "sortie",
                flight.number(),
                "drone",
                flight.drone(),
                "launchS",
                sortie.launchS(),
                "landingS",
                sortie.landingS(),
                "distanceM",
                flight.path().lengthM(),
                "terrain",
                flight.terrain(),
                "warnings",
                String.join("; ", warnings));
        for (Flight.Step step : flight.steps()) {
            Task task = step.task();
            if (task != null) {
                addAttributes(
                        task,
                        add(
                                "task",
                                task.id(),
                                new Shape.Point(task.at()),
                                List.of(),
                                "stop",
                                flight.stop(),
                                "sortie",
                                flight.number(),
                                "drone",
                                flight.drone(),
                                "atS",
                                step.atS(),
                                "dwellS",
                                task.dwellS(),
                                "heightM",
                                step.heightM()));
            }
        }
    }

    /** The properties are names and values by turns. */
    private Item add(String kind, String name, Shape shape, List<Double> altitudesM, Object... properties) {
        Item item = new Item(kind, name, shape, new LinkedHashMap<>(), altitudesM);
        for (int i = 0; i < properties.length; i += 2) {
            item.properties().put(properties[i].toString(), properties[i + 1]);
        }
        items.add(item);
        return item;
    }

    /** The prefix keeps a crew's "kind" or "stop" apart from Roost's, which a GIS would put in one column. */
    private static void addAttributes(Task task, Item item) {
        task.attributes().forEach((key, value) -> item.properties().put("task_" + key, value));
    }
}
