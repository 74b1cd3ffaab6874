package dev.roost.formats;

import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;

/** Reads plan JSON. Unknown keys are passed over, so that other planners may add their own. */
public final class PlanReader {
    private PlanReader() {}

    public static Plan read(byte[] content) {
        JsonValue json = Json.parse(content).anyObject();
        return new Plan(
                json.get("strategy").text("unknown"),
                json.get("totalS").number(),
                json.get("truckM").number(),
                json.get("droneM").number(),
                json.get("drives").list(PlanReader::drive),
                json.get("stops").list(PlanReader::stop),
                json.get("unserved").listOrEmpty(PlanReader::unserved));
    }

    private static Drive drive(JsonValue json) {
        return json.anyObject()
                .build(() -> new Drive(
                        json.get("departS").number(),
                        json.get("arriveS").number(),
                        json.get("distanceM").number(),
                        json.get("path").list(JsonValue::position),
                        json.get("pathS").listOrEmpty(JsonValue::number)));
    }

    private static Stop stop(JsonValue json) {
        return new Stop(
                json.anyObject().get("parking").text(""),
                json.get("at").position(),
                json.get("arriveS").number(),
                json.get("departS").number(),
                json.get("sorties").list(PlanReader::sortie));
    }

    private static Sortie sortie(JsonValue json) {
        return json.anyObject()
                .build(() -> new Sortie(
                        json.get("drone").integer(), json.get("waypoints").list(PlanReader::waypoint)));
    }

    private static Waypoint waypoint(JsonValue json) {
        return new Waypoint(
                json.anyObject().get("at").position(),
                json.get("atS").number(),
                json.get("task").ifPresent(JsonValue::text),
                json.get("heightM").ifPresent(JsonValue::number),
                json.get("brakeS").number(0),
                json.get("holdS").number(0));
    }

    private static Unserved unserved(JsonValue json) {
        return new Unserved(
                json.anyObject().get("task").text(),
                json.get("reason").text(""),
                json.get("detail").text(""));
    }
}
