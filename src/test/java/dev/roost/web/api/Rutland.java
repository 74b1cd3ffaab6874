package dev.roost.web.api;

import static io.restassured.RestAssured.given;

import dev.roost.missions.regions.RegionCache;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.testing.SharedData;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The Rutland scenario on its real roads. Closing it takes the mission and the region away again. */
record Rutland(String mission) implements AutoCloseable {
    static Rutland open(RegionCache regions) {
        return open(regions, "rutland");
    }

    static Rutland open(RegionCache regions, String name) {
        String scenario = new String(SharedData.bytes("scenarios/" + name + ".json"), StandardCharsets.UTF_8);
        regions.add("rutland", SharedData.path("osm/rutland.osm.pbf"), progress -> {});
        return new Rutland(Api.create(scenario));
    }

    /** Seeded places, each within about a kilometre of one of the mission's own tasks. */
    List<Position> placesForTasks(int count) {
        List<Task> tasks = Api.scenario(mission).tasks();
        Random random = new Random(1);
        return Stream.generate(() -> tasks.get(random.nextInt(tasks.size())).at())
                .map(at -> new Position(
                        at.x() + random.nextDouble(-0.01, 0.01), at.y() + random.nextDouble(-0.007, 0.007)))
                .limit(count)
                .toList();
    }

    @Override
    public void close() {
        given().delete(mission);
        given().delete("/api/regions/rutland").then().statusCode(204);
    }
}
