package dev.roost.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.formats.export.MissionItems.Item;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a flight as MAVLink mission items, in QGroundControl's .plan or in ArduPilot's .waypoints. */
final class Mavlink {
    private static final int ANY_AUTOPILOT = 0;
    private static final int QUADROTOR = 2;

    private Mavlink() {}

    /** Both formats need a number here. The autopilot replaces it with its own when it is armed. */
    private static double homeM(Flight flight) {
        return Objects.requireNonNullElse(flight.path().launchGroundM(), 0.0);
    }

    static byte[] waypoints(Flight flight, Fleet fleet) {
        StringBuilder text = new StringBuilder("QGC WPL 110\n");
        text.append(row(0, MissionItems.home(flight.launch().at(), homeM(flight))));
        List<Item> items = MissionItems.of(flight, fleet);
        for (int i = 0; i < items.size(); i++) {
            text.append(row(i + 1, items.get(i)));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String row(int index, Item item) {
        return String.format(
                Locale.ROOT,
                "%d\t%d\t%d\t%d\t%s\t%.8f\t%.8f\t%.2f\t1\n",
                index,
                index == 0 ? 1 : 0,
                item.frame(),
                item.command(),
                item.settings().stream()
                        .map(value -> value.isNaN() ? "NaN" : Words.number(value, 2))
                        .collect(Collectors.joining("\t")),
                item.x(),
                item.y(),
                item.z());
    }

    static byte[] plan(Flight flight, Fleet fleet, Fences.Fence fence) {
        double speedMps = fleet.droneSpeedMps();
        ObjectNode plan = Json.MAPPER
                .createObjectNode()
                .put("fileType", "Plan")
                .put("version", 1)
                .put("groundStation", "Roost");
        ObjectNode mission = plan.putObject("mission")
                .put("version", 2)
                .put("firmwareType", ANY_AUTOPILOT)
                .put("vehicleType", QUADROTOR)
                .put("globalPlanAltitudeMode", 1);
        mission.set("cruiseSpeed", Words.json(speedMps, 2));
        mission.set("hoverSpeed", Words.json(speedMps, 2));
        mission.set("plannedHomePosition", latitudeFirst(flight.launch().at()).add(Words.json(homeM(flight), 2)));
        ArrayNode items = mission.putArray("items");
        MissionItems.of(flight, fleet).forEach(item -> describe(items.addObject(), items.size(), item));
        ObjectNode geoFence = plan.putObject("geoFence").put("version", 2);
        geoFence.set("circles", Json.array(fence.circles(), circle -> {
            ObjectNode node = exclusion();
            node.putObject("circle")
                    .<ObjectNode>set("center", latitudeFirst(circle.centre()))
                    .set("radius", Words.json(circle.radiusM(), 2));
            return node;
        }));
        geoFence.set(
                "polygons",
                Json.array(
                        fence.polygons(),
                        corners ->
                                exclusion().<ObjectNode>set("polygon", Json.array(corners, Mavlink::latitudeFirst))));
        plan.putObject("rallyPoints").put("version", 2).putArray("points");
        return Json.bytes(plan);
    }

    private static void describe(ObjectNode node, int number, Item item) {
        node.put("type", "SimpleItem")
                .put("command", item.command())
                .put("frame", item.frame())
                .put("doJumpId", number)
                .put("autoContinue", true);
        ArrayNode params = node.putArray("params");
        item.settings().forEach(value -> params.add(value.isNaN() ? params.nullNode() : Words.json(value, 2)));
        params.add(Words.json(item.x(), 8)).add(Words.json(item.y(), 8)).add(Words.json(item.z(), 2));
        if (item.hasPosition()) {
            node.put("AltitudeMode", 1).putNull("AMSLAltAboveTerrain").set("Altitude", Words.json(item.z(), 2));
        }
    }

    private static ObjectNode exclusion() {
        return Json.MAPPER.createObjectNode().put("version", 1).put("inclusion", false);
    }

    private static ArrayNode latitudeFirst(Position at) {
        return Json.MAPPER.createArrayNode().add(Words.json(at.y(), 8)).add(Words.json(at.x(), 8));
    }
}
