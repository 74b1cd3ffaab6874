package dev.roost.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the present version's backup, answers and Java signatures, to which tests hold every later version. */
class ReleaseRecorder {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** Each account is named after its role. Neither this nor the token opens anything but the test's backup. */
    private static final String PASSWORD = "only for the test";

    private static final List<String> ROUTES = List.of(
            "/api/accounts",
            "/api/missions",
            ReleaseMissions.REGION + "/terrain",
            "/api/history/missions?near=-30.5,40.5,5000",
            "/api/history/visits?rehearsals=include",
            "/api/history/unserved?rehearsals=include");
    private static final List<String> MISSION_ROUTES =
            List.of("", "/scenario", "/plan", "/plan?version=1", "/plans", "/log?limit=500", "/zones", "/parking");

    @Test
    void record(@TempDir Path folder) throws IOException {
        Installed roost = new Installed(Installed.LAUNCHER, folder);
        String version = roost.run("--version").replace("Roost ", "");
        Path release = Files.createDirectories(ReleasesTest.RELEASES.resolve(version));
        Files.write(Signatures.FOLDER.resolve(version + ".txt"), Signatures.listing());
        roost.runGiven(PASSWORD, "user", "add", "administrator");
        String token = roost.run("token", "add", "administrator", "Release test");
        try (RoostProcess server = roost.serve()) {
            Remote api = Remote.of(server).withToken(token);
            ObjectNode recorded = JSON.createObjectNode().put("token", token).put("password", PASSWORD);
            for (String role : List.of("operator", "viewer")) {
                api.post(
                        "/api/accounts",
                        JSON.writeValueAsString(Map.of("name", role, "role", role, "password", PASSWORD)));
                api.logIn(role, PASSWORD);
            }

            ObjectNode answers = recorded.putObject("answers");
            for (String route : routes(api, new ReleaseMissions(api).create())) {
                answers.set(route, storedPart(route, (ObjectNode) api.get(route)));
            }
            Files.writeString(release.resolve("answers.json"), oneAnswerALine(recorded));

            Path backup = release.resolve("roost.dump");
            roost.run("backup", backup.toString());
            Files.setPosixFilePermissions(backup, PosixFilePermissions.fromString("rw-r--r--"));
        }
    }

    private static List<String> routes(Remote api, List<String> missions) throws IOException {
        List<String> routes = new ArrayList<>(ROUTES);
        for (String mission : missions) {
            MISSION_ROUTES.forEach(route -> routes.add(mission + route));
            JsonNode summary = api.get(mission);
            if (summary.get("status").asText().equals("draft")) {

                routes.addAll(List.of(mission + "/compare", mission + "/profiles"));
            } else if (summary.at("/run/mode").asText().equals("field")) {
                routes.add(mission + "/progress");
            }
        }
        return routes;
    }

    /** Without what the clock decides, or code that may rightly improve. */
    private static JsonNode storedPart(String route, ObjectNode answer) {
        answer.findParents("nowS").forEach(run -> ((ObjectNode) run).remove("nowS"));
        switch (route.substring(route.lastIndexOf('/'))) {
            case "/parking" -> answer.remove("candidates");
            case "/progress" -> answer.remove(List.of("truck", "drones"));
            case "/profiles" -> answer.get("items").forEach(profile -> ((ObjectNode) profile).retain("launchGroundM"));
            default -> {}
        }
        return answer;
    }

    private static String oneAnswerALine(JsonNode recorded) {
        return recorded.toString().replace("\"/api/", "\n\"/api/") + "\n";
    }
}
