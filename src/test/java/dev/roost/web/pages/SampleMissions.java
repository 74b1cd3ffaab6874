package dev.roost.web.pages;

import static io.restassured.RestAssured.given;

import dev.roost.model.Position;
import dev.roost.roads.demo.Demo;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;

/** Missions for the pages to show, made through the API. Each is known by the path of its page. */
final class SampleMissions {
    static final Position DEMO_BASE = Demo.scenario().base();

    /** Two stops 9 km apart, three tasks within their reach and one beyond it. */
    static final String PLANE = """
            {"name": "Two valleys", "crs": "plane", "base": [0, 0],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15},
             "parking": [{"id": "east", "at": [9000, 0]}, {"id": "north", "at": [9000, 9000]}],
             "tasks": [{"id": "a", "at": [9000, 2000], "attributes": {"name": "Pylône Alpha", "line": "L1"}},
                       {"id": "b/..", "at": [9000, -1500], "dwellS": 60},
                       {"id": "c", "at": [8000, 9500]},
                       {"id": "far", "at": [30000, 0]}]}
            """;

    /** The first stop is a few metres from the base, and has a long sortie for each drone. */
    static final String NEXT_DOOR = """
            {"name": "Next door", "crs": "plane", "base": [0, 0],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15},
             "parking": [{"id": "yard", "at": [3, 0]}],
             "tasks": [{"id": "north", "at": [0, 2000]}, {"id": "south", "at": [0, -2000]}]}
            """;

    private SampleMissions() {}

    static String onPlane() {
        return create(PLANE);
    }

    static String emptyInDemo(String name) {
        return create(Map.of(
                "name", name,
                "region", Demo.REGION,
                "base", List.of(DEMO_BASE.x(), DEMO_BASE.y()),
                "fleet", Map.of("drones", 2, "droneSpeedMps", 12, "rangeM", 21_600, "maxRadiusM", 2000),
                "tasks", List.of()));
    }

    static JsonPath scenario(String page) {
        return given().get("/api" + page + "/scenario")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    static void addTask(String page, Map<String, Object> task) {
        given().contentType(ContentType.JSON)
                .body(List.of(task))
                .post("/api" + page + "/tasks")
                .then()
                .statusCode(201);
    }

    static String create(Object scenario) {
        return "/missions/"
                + given().contentType(ContentType.JSON)
                        .body(scenario)
                        .post("/api/missions")
                        .then()
                        .statusCode(201)
                        .extract()
                        .<String>path("id");
    }
}
