package dev.roost.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.testing.Jpeg;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.Remote;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Fills a server with a little of everything that Roost stores, all of it made up. */
final class ReleaseMissions {
    static final String REGION = "/api/regions/islet";
    private static final int STREETS = 4;
    private static final int TILE_SIDE = 1201;

    private static final String SCENARIO = """
            {"name": "%s", "base": [-30.5, 40.5], "wind": {"speedMps": 3, "fromDeg": 250},
             "fleet": {"drones": 2, "droneSpeedMps": 12, "rangeM": 4000, "reserve": 0.1, "swapS": 60, "setUpS": 30},
             "noFly": [{"id": "quarry", "marginM": 30,
                        "polygon": [[[-30.492, 40.503], [-30.49, 40.503], [-30.49, 40.505], [-30.492, 40.503]]]}],
             "tasks": [{"id": "mât 1", "at": [-30.505, 40.503], "dwellS": 20, "attributes": {"name": "Tab\\tand \\\\."}},
                       {"id": "mast-2", "at": [-30.495, 40.496], "urgent": true},
                       {"id": "mast-3", "at": [-30.465, 40.533]},
                       {"id": "mast-4", "at": [-30.474, 40.536]},
                       {"id": "far-out", "at": [-30.3, 40.7]}]}""";

    private final Remote api;

    ReleaseMissions(Remote api) {
        this.api = api;
    }

    /** Returns the missions' paths. The demo goes, since it would be most of the backup. */
    List<String> create() throws IOException {
        api.text(
                "DELETE",
                "/api/missions/" + api.get("/api/missions").at("/items/0/id").asText(),
                "");
        api.text("DELETE", "/api/regions/demo", "");
        api.upload("/api/regions", "islet.osm", streets());
        api.until("/api/regions", regions -> regions.findValuesAsText("state").equals(List.of("ready")));
        api.upload(REGION + "/terrain", "N40W031.hgt", slope());
        return List.of(draft(), rehearsal(), fieldRun(), abortedOnAPlane());
    }

    private String draft() throws IOException {
        String mission = mission(SCENARIO.formatted("Draft"));
        change(mission, "/parking/added", "{\"at\": [-30.47, 40.525]}");
        change(mission, "/parking/forbidden", "{\"at\": [-30.49, 40.5], \"radiusM\": 150}");
        api.text("DELETE", mission + "/tasks/mast-4", "");
        api.planned(mission);
        JsonNode parking = api.get(mission + "/plan").at("/stops/0/parking");
        change(mission, "/locks", "{\"parking\": " + parking + "}");
        api.post(mission + "/compare", "{\"seconds\": 0.1}");
        api.until(mission + "/compare", it -> !it.path("state").asText().equals("working"));
        return mission;
    }

    private String rehearsal() throws IOException {
        String mission = mission(SCENARIO.formatted("Completed rehearsal"));
        change(mission, "/start", "{\"speed\": 1}");
        change(mission, "/tasks", "[{\"id\": \"late\", \"at\": [-30.48, 40.512]}]");
        change(mission, "/speed", "{\"speed\": 3600}");
        api.until(mission, summary -> summary.get("status").asText().equals("completed"));
        return mission;
    }

    private String fieldRun() throws IOException {
        String mission = mission(SCENARIO.formatted("Paused field run"));
        change(mission, "/start", "{}");
        change(mission, "/reports", "{\"type\": \"arrived\", \"stop\": 1}");
        JsonNode drone = api.get(mission + "/plan").at("/stops/0/sorties/0/drone");
        for (String type : List.of("launched", "landed")) {
            change(mission, "/reports", "{\"type\": \"" + type + "\", \"stop\": 1, \"drone\": " + drone + "}");
        }
        change(mission, "/telemetry", "[{\"drone\": 1, \"at\": [-30.5, 40.5], \"battery\": 0.5}]");
        api.upload(
                mission + "/photos",
                "mât.jpg",
                Jpeg.at(new Position(-30.505, 40.503)).bytes());
        Sortie flown = PlanReader.read(Json.bytes(api.get(mission + "/plan")))
                .sorties()
                .get(0);
        api.upload(
                mission + "/logs", "1.tlog", MadeUpFlight.along(flown, 10, 20).tlog(1));
        change(mission, "/drones/2/ground", "{}");
        change(mission, "/pause", "{}");
        return mission;
    }

    private String abortedOnAPlane() throws IOException {
        String mission = mission("""
                {"name": "Aborted on a plane", "crs": "plane", "base": [0, 0],
                 "parking": [{"id": "farm", "at": [6000, 0]}], "tasks": [{"id": "north", "at": [6000, 3000]}],
                 "fleet": {"drones": 1, "droneSpeedMps": 12, "rangeM": 14400, "truckSpeedMps": 15}}""");
        change(mission, "/start", "{\"speed\": 1}");
        change(mission, "/abort", "{}");
        return mission;
    }

    private String mission(String scenario) throws IOException {
        Remote once = api.with("Idempotency-Key", Integer.toString(scenario.hashCode()));
        String mission = "/api/missions/"
                + once.post("/api/missions", scenario).get("id").asText();
        api.planned(mission);
        return mission;
    }

    private void change(String mission, String route, String json) throws IOException {
        api.post(mission + route, json);
        api.planned(mission);
    }

    /** A grid in the open Atlantic. */
    private static byte[] streets() {
        StringBuilder nodes = new StringBuilder();
        StringBuilder ways = new StringBuilder();
        for (int i = 0; i < STREETS; i++) {
            StringBuilder eastward = new StringBuilder("<way id='" + (2 * i + 1) + "'>");
            StringBuilder northward = new StringBuilder("<way id='" + (2 * i + 2) + "'>");
            for (int j = 0; j < STREETS; j++) {
                nodes.append(String.format(
                        Locale.ROOT,
                        "<node id='%d' lon='%.2f' lat='%.2f'/>",
                        1 + i * STREETS + j,
                        -30.5 + j / 100.0,
                        40.5 + i / 100.0));
                eastward.append("<nd ref='" + (1 + i * STREETS + j) + "'/>");
                northward.append("<nd ref='" + (1 + j * STREETS + i) + "'/>");
            }
            String end = "<tag k='highway' v='unclassified'/></way>";
            ways.append(eastward).append(end).append(northward).append(end);
        }
        return ("<osm version='0.6'>" + nodes + ways + "</osm>").getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] slope() {
        ByteBuffer heights = ByteBuffer.allocate(TILE_SIDE * TILE_SIDE * Short.BYTES);
        for (int i = 0; heights.hasRemaining(); i++) {
            heights.putShort((short) (i / TILE_SIDE / 4));
        }
        return heights.array();
    }
}
