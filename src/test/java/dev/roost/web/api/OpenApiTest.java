package dev.roost.web.api;

import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.web.access.AccountsResource;
import dev.roost.web.access.OwnAccountResource;
import dev.roost.web.access.SessionResource;
import dev.roost.web.history.HistoryResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpenApiTest {
    private static final String MISSION = "/api/missions/{id}";

    @Test
    void describesJustTheRoutesThatExist() {
        Set<String> served = new TreeSet<>();
        for (Class<?> resource : List.of(
                SessionResource.class,
                OwnAccountResource.class,
                AccountsResource.class,
                HistoryResource.class,
                MissionsResource.class,
                TasksResource.class,
                ParkingResource.class,
                MissionEventsResource.class,
                SearchResource.class,
                RunResource.class,
                FieldResource.class,
                FlightLogsResource.class,
                LogResource.class,
                TaskSourcesResource.class,
                ZonesResource.class,
                SkyResource.class,
                MapZonesResource.class,
                ExportResource.class,
                PhotosResource.class,
                TerrainResource.class,
                RegionsResource.class)) {
            Stream.of(resource.getMethods()).forEach(method -> served.addAll(routes(resource, method)));
        }

        Set<String> described = new TreeSet<>();
        document()
                .get("paths")
                .properties()
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(verb -> {
                    if (!verb.equals("parameters") && !path.getKey().contains("/map")) {
                        described.add(verb.toUpperCase(Locale.ROOT) + " " + path.getKey());
                    }
                }));

        assertThat(described).isEqualTo(served);
        assertThat(document().at("/info/version").asText()).matches("\\d+\\.\\d+\\.\\d+.*");
    }

    @Test
    void realAnswersFitTheirSchemas() {
        String mission = Api.demoMission(3);
        json("[{\"at\": [0, 0], \"urgent\": true, \"attributes\": {\"a\": \"b\"}}]")
                .post(mission + "/tasks");
        json("{\"at\": [1, 1]}").post(mission + "/parking/forbidden");
        given().delete(mission + "/tasks/task-4");
        Api.plan(mission);
        Runs.post(mission + "/start", "{}");
        Runs.post(mission + "/reports", "{\"type\": \"launched\", \"stop\": 1, \"drone\": 1}");
        json("[{\"drone\": 1, \"battery\": 0.5}]").post(mission + "/telemetry");
        Runs.post(mission + "/drones/1/lose", "");
        Runs.post(mission + "/compare", "{\"seconds\": 0.05}");
        await().atMost(Api.PATIENCE)
                .until(() -> Api.get(mission + "/compare").get("done").asInt() > 2);

        JsonNode document = document();

        for (String route : List.of(
                "/api/missions",
                "/api/regions",
                "/api/session",
                "/api/accounts",
                MISSION,
                MISSION + "/scenario",
                MISSION + "/plan",
                MISSION + "/plans",
                MISSION + "/progress",
                MISSION + "/log",
                MISSION + "/compare",
                MISSION + "/zones",
                MISSION + "/coverage",
                MISSION + "/zones/overflown",
                MISSION + "/profiles",
                MISSION + "/photos",
                MISSION + "/export/notes",
                MISSION + "/launches",
                MISSION + "/plan/notes",
                MISSION + "/parking")) {
            JsonNode answer = resolved(document.get("paths").get(route).at("/get/responses/200"), document);
            JsonNode schema = answer.at("/content/application~1json/schema");
            assertFits(Api.get(route.replace(MISSION, mission)), schema, document, route);
        }
    }

    static void assertFits(JsonNode value, String schema) {
        assertFits(value, document().at("/components/schemas/" + schema), document(), schema);
    }

    private static void assertFits(JsonNode value, JsonNode schema, JsonNode document, String where) {
        if (schema.has("$ref")) {
            assertFits(value, resolved(schema, document), document, where);
        } else if (schema.has("oneOf")) {
            assertFits(value, schema.get("oneOf").get(value.isNull() ? 1 : 0), document, where);
        } else if (!schema.isBoolean()) {
            String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
            assertThat(schema.path("type").toString())
                    .as(where)
                    .containsAnyOf(type, value.isIntegralNumber() ? "integer" : type);
            schema.path("required")
                    .forEach(key -> assertThat(value.has(key.asText()))
                            .as("%s.%s", where, key)
                            .isTrue());
            if (value.isArray()) {
                value.forEach(item -> assertFits(item, schema.path("items"), document, where + "[]"));
            }
            for (Map.Entry<String, JsonNode> field : value.properties()) {
                JsonNode known = schema.path("properties").path(field.getKey());
                JsonNode rule = known.isMissingNode() ? schema.path("additionalProperties") : known;
                assertFits(field.getValue(), rule, document, where + "." + field.getKey());
            }
        }
    }

    private static JsonNode resolved(JsonNode node, JsonNode document) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static List<String> routes(Class<?> resource, Method method) {
        Path tail = method.getAnnotation(Path.class);
        String path = resource.getAnnotation(Path.class).value() + (tail == null ? "" : "/" + tail.value());
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> verb.value() + " " + path)
                .toList();
    }

    private static JsonNode document() {
        return Api.get("/q/openapi?format=json");
    }
}
