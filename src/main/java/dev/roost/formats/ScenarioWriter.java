package dev.roost.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Wind;

/** Writes scenario JSON that {@link ScenarioReader} reads back unchanged. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static ObjectNode toJson(Scenario scenario) {
        Wind wind = scenario.airspace().wind();
        return new ObjectBuilder()
                .text("name", scenario.name())
                .text("crs", scenario.crs() == Crs.PLANE ? "plane" : "wgs84")
                .position("base", scenario.base())
                .text("region", scenario.region())
                .set("fleet", fleet(scenario.fleet()))
                .list("parking", scenario.parking().listed(), ScenarioWriter::parking)
                .listUnlessEmpty("addedParking", scenario.parking().added(), ScenarioWriter::parking)
                .listUnlessEmpty("noParking", scenario.parking().forbidden(), ScenarioWriter::noParking)
                .list("tasks", scenario.tasks(), ScenarioWriter::task)
                .listUnlessEmpty("noFly", scenario.airspace().noFly(), ScenarioWriter::zone)
                .set("wind", wind.equals(Wind.CALM) ? null : wind(wind))
                .set("capture", scenario.capture().equals(Capture.NONE) ? null : capture(scenario.capture()))
                .build();
    }

    public static ObjectNode fleet(Fleet fleet) {
        return new ObjectBuilder()
                .number("drones", fleet.drones())
                .number("droneSpeedMps", fleet.droneSpeedMps())
                .number("rangeM", fleet.rangeM())
                .number("reserve", fleet.reserve())
                .number("swapS", fleet.swapS())
                .number("setUpS", fleet.setUpS())
                .numberIfAny("maxRadiusM", fleet.maxRadiusM())
                .numberIfAny("truckSpeedMps", fleet.truckSpeedMps())
                .numberIfAny("maxWaypoints", fleet.maxWaypoints())
                .set("flight", fleet.flight() == null ? null : flight(fleet.flight()))
                .numberIfAny("spacingS", fleet.spacingS() == 0 ? null : fleet.spacingS())
                .build();
    }

    public static ObjectNode flight(RealFlight flight) {
        return new ObjectBuilder()
                .number("climbMps", flight.climbMps())
                .number("descentMps", flight.descentMps())
                .number("launchS", flight.launchS())
                .number("landS", flight.landS())
                .number("brakeS", flight.brakeS())
                .number("clearanceM", flight.clearanceM())
                .number("ceilingM", flight.ceilingM())
                .numberIfAny("maxAboveLaunchM", flight.maxAboveLaunchM())
                .numberIfAny("maxBelowLaunchM", flight.maxBelowLaunchM())
                .build();
    }

    public static ObjectNode task(Task task) {
        ObjectNode attributes = Json.MAPPER.createObjectNode();
        task.attributes().forEach(attributes::put);
        return new ObjectBuilder()
                .text("id", task.id())
                .position("at", task.at())
                .number("dwellS", task.dwellS())
                .number("arrivesS", task.arrivesS())
                .numberIfAny("cancelledS", task.cancelledS())
                .flagIfSet("urgent", task.urgent())
                .numberIfAny("heightM", task.heightM() == 0 ? null : task.heightM())
                .set("capture", task.ownsCapture() ? capture(task.capture()) : null)
                .set("attributes", attributes.isEmpty() ? null : attributes)
                .build();
    }

    public static JsonNode capture(Capture capture) {
        return capture.name()
                .<JsonNode>map(TextNode::valueOf)
                .orElseGet(() -> new ObjectBuilder()
                        .list(
                                "shots",
                                capture.shots(),
                                shot -> new ObjectBuilder()
                                        .number("bearingDeg", shot.bearingDeg())
                                        .number("distanceM", shot.distanceM())
                                        .number("aim", shot.aim())
                                        .build())
                        .build());
    }

    public static ObjectNode parking(Parking place) {
        return new ObjectBuilder()
                .text("id", place.id())
                .position("at", place.at())
                .build();
    }

    public static ObjectNode noParking(NoParking circle) {
        return new ObjectBuilder()
                .text("id", circle.id())
                .position("at", circle.at())
                .number("radiusM", circle.radiusM())
                .build();
    }

    public static ObjectNode zone(NoFlyZone zone) {
        return new ObjectBuilder()
                .text("id", zone.id())
                .list("polygon", zone.polygon(), ring -> Json.array(ring, Json::position))
                .numberIfAny("marginM", zone.marginM() == NoFlyZone.DEFAULT_MARGIN_M ? null : zone.marginM())
                .build();
    }

    public static ObjectNode wind(Wind wind) {
        return new ObjectBuilder()
                .number("speedMps", wind.speedMps())
                .number("fromDeg", wind.fromDeg())
                .build();
    }
}
