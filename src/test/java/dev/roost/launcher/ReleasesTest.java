package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release's backup restores, migrates, gives the answers that it gave then, and can be worked on. */
class ReleasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    static final Path RELEASES = Path.of("src/test/resources/releases").toAbsolutePath();

    static List<String> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensWhole(String version, @TempDir Path folder) throws IOException {
        Path release = RELEASES.resolve(version);
        JsonNode recorded = JSON.readTree(release.resolve("answers.json").toFile());
        Installed roost = new Installed(Installed.LAUNCHER, folder);
        roost.run("restore", release.resolve("roost.dump").toString());
        try (RoostProcess server = roost.serve()) {
            Remote api = Remote.of(server).withToken(recorded.get("token").asText());

            List<String> differences = new ArrayList<>();
            for (Map.Entry<String, JsonNode> answer : recorded.get("answers").properties()) {
                differences.addAll(differences(answer.getKey() + " ", answer.getValue(), api.get(answer.getKey())));
            }
            assertThat(recorded.get("answers")).isNotEmpty();
            assertThat(differences).isEmpty();

            for (String role : List.of("administrator", "operator", "viewer")) {
                assertThat(api.logIn(role, recorded.get("password").asText())).isEqualTo(role);
            }
            for (JsonNode mission : api.get("/api/missions").get("items")) {
                goOnWith(mission, api);
            }
            assertThat(server.err()).content().doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void aLaterReleaseMayAddFieldsAndChangeNothing() throws IOException {
        JsonNode then = JSON.readTree("{\"a\": [1, {\"b\": null}], \"c\": \"x\"}");
        assertThat(differences("", then, JSON.readTree("{\"a\": [1.0, {\"b\": null, \"d\": 2}], \"c\": \"x\"}")))
                .isEmpty();
        assertThat(differences("", then, JSON.readTree("{\"a\": [1.001, {}], \"c\": \"y\"}")))
                .hasSize(3);
        assertThat(differences("", then, JSON.readTree("{\"a\": [1, {\"b\": null}, 3], \"c\": \"x\"}")))
                .hasSize(1);
    }

    /** Its page opens, and one that has not ended is planned on, over the restored roads. */
    private static void goOnWith(JsonNode summary, Remote api) throws IOException {
        String mission = "/api/missions/" + summary.get("id").asText();
        String status = summary.get("status").asText();
        assertThat(api.text(mission.replace("/api", "")))
                .contains(summary.get("name").asText());
        if (summary.at("/run/mode").asText().equals("field")) {
            for (JsonNode reading : api.get(mission + "/progress").get("telemetry")) {
                assertThat(reading.get("positionAtS").isNumber())
                        .isEqualTo(reading.get("at").isArray());
                assertThat(reading.get("batteryAtS").isNumber())
                        .isEqualTo(reading.get("battery").isNumber());
            }
        }
        if (status.equals("paused")) {
            api.post(mission + "/resume", "{}");
        }
        if (status.equals("paused") || status.equals("draft")) {
            api.post(mission + "/tasks", "[{\"id\": \"new\", \"at\": [-30.481, 40.521]}]");
            api.planned(mission);
            assertThat(api.get(mission + "/plan").get("stops").findValuesAsText("task"))
                    .contains("new");
        }
    }

    private static List<String> differences(String place, JsonNode then, JsonNode now) {
        List<String> differences = new ArrayList<>();
        if (then.isObject() && now.isObject()) {
            then.properties()
                    .forEach(field -> differences.addAll(
                            differences(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()))));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                differences.addAll(differences(place + "/" + i, then.get(i), now.get(i)));
            }
        } else if (!then.equals(now) && !areOneNumber(then, now)) {
            differences.add(place + " was " + then + " and is " + now);
        }
        return differences;
    }

    /** Trigonometry may differ in its last digits from one processor to another. */
    private static boolean areOneNumber(JsonNode then, JsonNode now) {
        return then.isNumber() && now.isNumber() && Math.abs(then.asDouble() - now.asDouble()) < 1e-8;
    }
}
