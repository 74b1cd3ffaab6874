package dev.roost.cli.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.roost.formats.Json;
import dev.roost.model.Position;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/** Keeps each drone's newest position and battery until they are sent, the whole fleet's in one request. */
final class Telemetry {
    private final Map<Key, Reading> unsent = new ConcurrentHashMap<>();

    private record Key(int drone, String what) {}

    private record Reading(JsonNode value, Instant time) {}

    void position(int drone, Position at, Instant time) {
        unsent.put(new Key(drone, "at"), new Reading(Json.position(at), time));
    }

    void battery(int drone, double share, Instant time) {
        unsent.put(new Key(drone, "battery"), new Reading(Json.number(share), time));
    }

    /** One reading of a drone that the fleet lacks would have them all refused. */
    void send(RunClient server, IntPredicate isInFleet) throws IOException {
        Map<Key, Reading> sent = new HashMap<>(unsent);
        sent.keySet().removeIf(key -> !isInFleet.test(key.drone()));
        if (!sent.isEmpty()) {
            ArrayNode readings = Json.MAPPER.createArrayNode();
            sent.forEach((key, reading) -> RunClient.dated(readings.addObject(), reading.time())
                    .put("drone", key.drone())
                    .set(key.what(), reading.value()));
            server.post("/telemetry", readings);
            sent.forEach(unsent::remove);
        }
    }
}
