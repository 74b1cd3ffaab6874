package dev.roost.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.formats.export.Flight.Step;
import dev.roost.model.Position;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes a flight as MAVLink mission items, in QGroundControl's .plan or in ArduPilot's .waypoints. */
final class Mavlink {
    private static final int WAYPOINT = 16;
    private static final int RETURN_TO_LAUNCH = 20;
    private static final int TAKE_OFF = 22;
    private static final int ABOVE_SEA = 0;
    private static final int NO_POSITION = 2;
    private static final int ABOVE_HOME = 3;
    private static final int ANY_AUTOPILOT = 0;
    private static final int QUADROTOR = 2;

    private record Item(int command, Position at, double heightM, double holdS) {}

    private Mavlink() {}

    /** The way home is among the waypoints, so that the closing return to launch only lands. */
    private static List<Item> items(Flight flight) {
        List<Item> items = new ArrayList<>(
                List.of(new Item(TAKE_OFF, flight.launch().at(), flight.launch().heightM(), 0)));
        for (Step step : flight.steps()
                .subList(flight.launch().task() == null ? 1 : 0, flight.steps().size())) {
            // ArduPilot keeps whole seconds, and would round down.
            items.add(new Item(WAYPOINT, step.at(), step.heightM(), Math.ceil(step.holdS())));
        }
        items.add(new Item(
                RETURN_TO_LAUNCH, flight.landing().at(), flight.landing().heightM(), 0));
        return items;
    }

    /** Both formats need a number here. The autopilot replaces it with its own when it is armed. */
    private static double homeM(Flight flight) {
        return Objects.requireNonNullElse(flight.path().launchGroundM(), 0.0);
    }

    static byte[] waypoints(Flight flight) {
        StringBuilder text = new StringBuilder("QGC WPL 110\n");
        text.append(row(0, ABOVE_SEA, new Item(WAYPOINT, flight.launch().at(), homeM(flight), 0)));
        List<Item> items = items(flight);
        for (int i = 0; i < items.size(); i++) {
            text.append(row(i + 1, ABOVE_HOME, items.get(i)));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String row(int index, int frame, Item item) {
        return String.format(
                Locale.ROOT,
                "%d\t%d\t%d\t%d\t%.0f\t0\t0\t0\t%.8f\t%.8f\t%.2f\t1\n",
                index,
                index == 0 ? 1 : 0,
                frame,
                item.command(),
                item.holdS(),
                item.at().y(),
                item.at().x(),
                item.heightM());
    }

    static byte[] plan(Flight flight, double speedMps, List<List<Position>> fences) {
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
        for (Item item : items(flight)) {
            // PX4 refuses a mission whose return to launch is in a frame with a position.
            ObjectNode node = items.addObject()
                    .put("type", "SimpleItem")
                    .put("command", item.command())
                    .put("frame", item.command() == RETURN_TO_LAUNCH ? NO_POSITION : ABOVE_HOME)
                    .put("doJumpId", items.size())
                    .put("autoContinue", true);
            node.putArray("params")
                    .add(Words.json(item.holdS(), 0))
                    .add(0)
                    .add(0)
                    .addNull()
                    .addAll(latitudeFirst(item.at()))
                    .add(Words.json(item.heightM(), 2));
            if (item.command() != RETURN_TO_LAUNCH) {
                node.put("AltitudeMode", 1)
                        .putNull("AMSLAltAboveTerrain")
                        .set("Altitude", Words.json(item.heightM(), 2));
            }
        }
        ObjectNode geoFence = plan.putObject("geoFence").put("version", 2);
        geoFence.putArray("circles");
        geoFence.set(
                "polygons",
                Json.array(
                        fences,
                        fence -> Json.MAPPER
                                .createObjectNode()
                                .put("version", 1)
                                .put("inclusion", false)
                                .<ObjectNode>set("polygon", Json.array(fence, Mavlink::latitudeFirst))));
        plan.putObject("rallyPoints").put("version", 2).putArray("points");
        return Json.bytes(plan);
    }

    private static ArrayNode latitudeFirst(Position at) {
        return Json.MAPPER.createArrayNode().add(Words.json(at.y(), 8)).add(Words.json(at.x(), 8));
    }
}
