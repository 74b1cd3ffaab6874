package dev.roost.formats;

import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import dev.roost.model.Wind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads scenario JSON. An unknown key is an error, since a misspelt limit would otherwise go unheeded. */
public final class ScenarioReader {
    private static final String[] KEYS = {
        "name",
        "crs",
        "base",
        "region",
        "fleet",
        "parking",
        "addedParking",
        "noParking",
        "tasks",
        "noFly",
        "wind",
        "capture"
    };
    private static final String[] FLEET_KEYS = {
        "drones",
        "droneSpeedMps",
        "rangeM",
        "reserve",
        "swapS",
        "setUpS",
        "maxRadiusM",
        "truckSpeedMps",
        "maxWaypoints",
        "flight",
        "spacingS"
    };

    private ScenarioReader() {}

    public static Scenario read(byte[] content) {
        return read(Json.parse(content));
    }

    public static Scenario read(JsonValue json) {
        json.object(KEYS);
        return ScenarioLimits.require(new Scenario(
                json.get("name").text("Unnamed mission"),
                crs(json.get("crs")),
                json.get("base").position(),
                json.get("region").ifPresent(JsonValue::text),
                fleet(json.get("fleet")),
                new ParkingRules(
                        json.get("parking")
                                .ifPresent(
                                        listed -> listed.within(Limit.PARKING).list(ScenarioReader::parking)),
                        json.get("addedParking").listOrEmpty(ScenarioReader::parking),
                        json.get("noParking").listOrEmpty(ScenarioReader::noParking)),
                json.get("tasks").within(Limit.TASKS).listOrEmpty(ScenarioReader::task),
                new Airspace(
                        json.get("noFly").within(Limit.ZONES).listOrEmpty(ScenarioReader::zone),
                        wind(json.get("wind"))),
                json.get("capture").isPresent() ? capture(json.get("capture")) : Capture.NONE));
    }

    public static Fleet fleet(JsonValue json) {
        json.object(FLEET_KEYS);
        return json.build(() -> new Fleet(
                json.get("drones").integer(),
                json.get("droneSpeedMps").number(),
                json.get("rangeM").number(),
                json.get("reserve").number(0),
                json.get("swapS").number(0),
                json.get("setUpS").number(0),
                json.get("maxRadiusM").ifPresent(JsonValue::number),
                json.get("truckSpeedMps").ifPresent(JsonValue::number),
                json.get("maxWaypoints").ifPresent(JsonValue::integer),
                json.get("flight").ifPresent(ScenarioReader::flight),
                json.get("spacingS").number(0)));
    }

    public static RealFlight flight(JsonValue json) {
        json.object(
                "climbMps",
                "descentMps",
                "launchS",
                "landS",
                "brakeS",
                "clearanceM",
                "ceilingM",
                "maxAboveLaunchM",
                "maxBelowLaunchM");
        return json.build(() -> new RealFlight(
                json.get("climbMps").number(),
                json.get("descentMps").number(),
                json.get("launchS").number(0),
                json.get("landS").number(0),
                json.get("brakeS").number(0),
                json.get("clearanceM").number(RealFlight.DEFAULT_CLEARANCE_M),
                json.get("ceilingM").number(RealFlight.DEFAULT_CEILING_M),
                json.get("maxAboveLaunchM").ifPresent(JsonValue::number),
                json.get("maxBelowLaunchM").ifPresent(JsonValue::number)));
    }

    /** A list of tasks to add to a mission. They arrive when they are accepted, and may lack ids. */
    public static List<TaskDraft> taskDrafts(JsonValue json) {
        return json.within(Limit.TASKS)
                .list(item -> item.object("id", "at", "dwellS", "urgent", "attributes", "capture", "heightM")
                        .build(() -> new TaskDraft(
                                item.get("id").ifPresent(JsonValue::text),
                                item.get("at").position(),
                                item.get("dwellS").ifPresent(JsonValue::number),
                                item.get("urgent").flag(false),
                                attributes(item.get("attributes")),
                                item.get("capture").ifPresent(ScenarioReader::capture),
                                item.get("heightM").number(0))));
    }

    public static Map<String, String> attributes(JsonValue json) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (json.isPresent()) {
            json.anyObject()
                    .node()
                    .fieldNames()
                    .forEachRemaining(key -> attributes.put(key, json.get(key).text()));
        }
        return json.build(() -> TaskDraft.requireFew(attributes));
    }

    /** A pattern's name, or its shots. */
    public static Capture capture(JsonValue json) {
        if (!json.node().isObject()) {
            return Capture.named(json.node().isTextual() ? json.text() : "")
                    .orElseThrow(
                            () -> json.fault(
                                    "must be \"none\", \"overhead\", \"around\", or {\"shots\": [{\"bearingDeg\": 0, \"distanceM\": 50}]}"));
        }
        return json.object("shots")
                .build(() -> new Capture(json.get("shots")
                        .list(shot -> shot.object("bearingDeg", "distanceM", "aim")
                                .build(() -> new Shot(
                                        shot.get("bearingDeg").number(),
                                        shot.get("distanceM").number(),
                                        shot.get("aim").number(Shot.DEFAULT_AIM))))));
    }

    public static NoFlyZone zone(JsonValue json) {
        json.object("id", "polygon", "marginM");
        return json.build(() -> new NoFlyZone(
                json.get("id").text(),
                json.get("polygon").list(ring -> ring.list(JsonValue::position)),
                json.get("marginM").number(NoFlyZone.DEFAULT_MARGIN_M)));
    }

    public static Wind wind(JsonValue json) {
        if (!json.isPresent()) {
            return Wind.CALM;
        }
        json.object("speedMps", "fromDeg");
        return json.build(() ->
                new Wind(json.get("speedMps").number(), json.get("fromDeg").number()));
    }

    private static Crs crs(JsonValue json) {
        return switch (json.text("wgs84").toLowerCase(Locale.ROOT)) {
            case "wgs84", "epsg:4326" -> Crs.WGS84;
            case "plane" -> Crs.PLANE;
            default -> throw json.fault("\"" + json.text() + "\" is neither \"wgs84\" nor \"plane\"");
        };
    }

    private static Task task(JsonValue json) {
        json.object("id", "at", "dwellS", "arrivesS", "cancelledS", "urgent", "attributes", "capture", "heightM");
        Capture own = json.get("capture").ifPresent(ScenarioReader::capture);
        return json.build(() -> new Task(
                json.get("id").text(),
                json.get("at").position(),
                json.get("dwellS").number(0),
                json.get("arrivesS").number(0),
                json.get("cancelledS").ifPresent(JsonValue::number),
                json.get("urgent").flag(false),
                attributes(json.get("attributes")),
                own == null ? Capture.NONE : own,
                own != null,
                json.get("heightM").number(0)));
    }

    public static Parking parking(JsonValue json) {
        json.object("id", "at");
        return json.build(
                () -> new Parking(json.get("id").text(), json.get("at").position()));
    }

    private static NoParking noParking(JsonValue json) {
        json.object("id", "at", "radiusM");
        return json.build(() -> new NoParking(
                json.get("id").text(),
                json.get("at").position(),
                json.get("radiusM").number(NoParking.DEFAULT_RADIUS_M)));
    }
}
