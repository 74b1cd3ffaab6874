package dev.roost.formats.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.formats.Json;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A mission as the planner plans it, with its files read back. */
record Planned(Scenario scenario, Plan plan, Terrain terrain) {
    /** A MAVLink mission item, with its seven parameters. */
    record Item(int frame, int command, List<Double> params) {
        Position at() {
            return new Position(params.get(5), params.get(4));
        }

        double heightM() {
            return params.get(6);
        }

        boolean isFlownTo() {
            return command == 16 || command == 22;
        }
    }

    static Fleet fleet(int drones) {
        return Fleet.of(drones, 12, 21_600, 10).withFlight(RealFlight.ARDUCOPTER, 30);
    }

    /** With one parking place, at {@link Missions#STOP}. */
    static Scenario scenario(Fleet fleet, Task... tasks) {
        ParkingRules parking = ParkingRules.of(List.of(new Parking("p", Missions.STOP)));
        return new Scenario(
                "Real", Crs.WGS84, Missions.at(-500, 0), null, fleet, parking, List.of(tasks), Airspace.OPEN);
    }

    static Planned of(Scenario scenario, Terrain terrain) {
        PlanSettings settings = new PlanSettings(Strategy.ROOST, 1, Budget.iterations(200));
        return new Planned(
                scenario, Planning.plan(scenario, StraightRoads.of(scenario).over(terrain), settings), terrain);
    }

    Planned over(Terrain other) {
        return new Planned(scenario, plan, other);
    }

    ExportOptions options() {
        return ExportOptions.of(scenario.fleet(), terrain);
    }

    Export export(ExportFormat format) {
        return Exports.of(scenario, plan, Part.MISSION, format, options());
    }

    List<Launches> launches() {
        return Launches.of(scenario, plan, Part.MISSION, ExportFormat.QGC, options());
    }

    List<String> causes() {
        return PlanNote.of(scenario, plan, terrain, null).stream()
                .map(PlanNote::cause)
                .toList();
    }

    static String text(ExportFile file) {
        return new String(file.content(), StandardCharsets.UTF_8);
    }

    /** Those after home. QGroundControl sends a null as NaN. */
    static List<Item> items(ExportFile file) {
        if (file.name().endsWith(".plan")) {
            return Json.parse(text(file))
                    .node()
                    .at("/mission/items")
                    .valueStream()
                    .map(item -> new Item(
                            item.get("frame").asInt(),
                            item.get("command").asInt(),
                            item.get("params")
                                    .valueStream()
                                    .map(Planned::number)
                                    .toList()))
                    .toList();
        }
        return text(file)
                .lines()
                .skip(2)
                .map(line ->
                        Arrays.stream(line.split("\t")).map(Double::valueOf).toList())
                .map(row -> new Item(row.get(2).intValue(), row.get(3).intValue(), row.subList(4, 11)))
                .toList();
    }

    private static double number(JsonNode node) {
        return node.isNull() ? Double.NaN : node.asDouble();
    }
}
