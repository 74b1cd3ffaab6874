package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import dev.roost.testing.Pylons;
import dev.roost.testing.Remote;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up MAVLink through the real command into a real field run, by way of a connection that can fail. */
@QuarkusTest
class LinkTest {
    @TestHTTPResource("/")
    URI address;

    private final Set<String> credentials = ConcurrentHashMap.newKeySet();
    private volatile boolean isDown;
    private volatile boolean losesAnswerToReport;
    private HttpServer connection;
    private Remote api;
    private String mission;
    private Plan plan;

    @BeforeEach
    void plan() throws IOException {
        api = new Remote(address, Map.of());
        mission = api.create(Pylons.scenario(2, 1));
        plan = api.checkedPlan(mission);
        connection = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        connection.createContext("/", this::forward);
        connection.start();
    }

    @AfterEach
    void disconnect() {
        connection.stop(0);
    }

    @Test
    void aWholeMissionMovesOnWithNoTap(@TempDir Path folder) throws Exception {
        Path token = Files.writeString(folder.resolve("token"), "\uFEFFsecret\r\n");
        try (RunningLink link = link("--drone", "21=1", "--token-file", token.toString())) {
            link.send("GET / HTTP/1.1".getBytes(StandardCharsets.UTF_8));
            link.send(Arrays.copyOf(MavlinkFrames.autopilot(21).heartbeat(true), 15));
            link.replay(9, MadeUpFlight.along(plan.sorties().get(1), 10, 10).samples());
            MadeUpFlight drone = new MadeUpFlight(Pylons.at(0, 0));
            for (Stop stop : plan.stops()) {
                drone.to(Surface.EARTH.between(stop.at(), Pylons.at(0, 0), 0.003), 30)
                        .stay(15)
                        .fly(stop.sorties().get(0), 10, 10)
                        .stay(10);
            }
            link.replay(21, drone.samples());
            api.until(
                    mission + "/progress",
                    progress -> progress.get("visited").size() == 6
                            && progress.at("/telemetry/0/battery").asDouble() == 0.64);
            int sent = drone.samples().size();
            drone.to(Pylons.at(0, 0), 30).stay(12);
            link.replay(21, drone.samples().subList(sent, drone.samples().size()));

            link.awaitNote("The mission is completed");
            assertThat(link.exitStatus()).isZero();
            assertThat(reports())
                    .containsExactly(
                            "arrived 1",
                            "launched 1",
                            "landed 1",
                            "departed 1",
                            "arrived 2",
                            "launched 2",
                            "landed 2",
                            "departed 2",
                            "arrived 0");
            assertThat(link.notes()).contains("The fleet has no drone 9").doesNotContain("secret");
            assertThat(credentials).containsExactly("Bearer secret");
            link.assertNothingCameBack();
        }
    }

    @Test
    void aFlightDuringAnOutageIsReportedOnceWithWhatItMissed() throws Exception {
        try (RunningLink link = link()) {
            Sortie sortie = plan.sorties().get(0);
            String missed = sortie.tasks().get(1);
            isDown = true;
            losesAnswerToReport = true;
            link.replay(1, MadeUpFlight.along(sortie, 10, 10, missed).samples());
            link.awaitNote("Reports are kept");
            isDown = false;

            link.awaitNote("landed at stop 1; missed " + missed);
            assertThat(reports()).containsExactly("launched 1", "landed 1");
            assertThat(progressWithWorkAfterALanding().at("/drones/0/sortie/tasks"))
                    .map(JsonNode::asText)
                    .containsExactly(missed);
        }
    }

    @Test
    void aDroneThatFliesAnOlderPlansFileIsFoundOut() throws Exception {
        try (RunningLink link = link()) {
            Sortie loaded = plan.sorties().get(0);
            api.text(
                    "PATCH",
                    mission + "/tasks/" + loaded.tasks().get(1),
                    "{\"at\": " + Surface.EARTH.between(plan.stops().get(0).at(), Pylons.at(0, 0), 0.03) + "}");
            api.planned(mission);
            List<MadeUpFlight.Sample> flight =
                    MadeUpFlight.along(loaded, 10, 10).samples();
            link.replay(1, flight.subList(0, 20));
            link.awaitNote("Drone 1 launched at stop 1");
            link.replay(1, flight.subList(20, flight.size()));

            link.awaitNote("Drone 1 landed at stop 1");
            assertThat(link.notes()).contains("flies sortie 1 of plan version").doesNotContain("missed", "Not taken");
            assertThat(reports()).containsExactly("launched 1", "landed 1");
            assertThat(api.get(mission + "/progress").get("visited"))
                    .map(JsonNode::asText)
                    .containsExactly(loaded.tasks().get(0), loaded.tasks().get(2));
        }
    }

    @Test
    void aSortieFlownOutOfTurnDoesNotVouchForTheOneBefore() throws Exception {
        mission = api.create(Pylons.scenario(1, 1).replace("5000", "1300"));
        List<Sortie> sorties = api.checkedPlan(mission).sorties();
        try (RunningLink link = link()) {
            link.replay(1, MadeUpFlight.along(sorties.get(1), 10, 10).samples());

            JsonNode progress = progressWithWorkAfterALanding();
            assertThat(progress.get("visited"))
                    .map(JsonNode::asText)
                    .isEqualTo(sorties.get(1).tasks());
            assertThat(progress.at("/drones/0/sortie/tasks"))
                    .map(JsonNode::asText)
                    .hasSameElementsAs(sorties.get(0).tasks());
        }
    }

    @Test
    void whatTheCrewTappedMeanwhileStands() throws Exception {
        try (RunningLink link = link()) {
            isDown = true;
            link.replay(1, MadeUpFlight.along(plan.sorties().get(0), 10, 10).samples());
            link.awaitNote("Reports are kept");
            api.post(mission + "/reports", "{\"type\": \"landed\", \"stop\": 1, \"drone\": 1}");
            api.post(
                    mission + "/tasks",
                    "[{\"id\": \"new\", \"at\": "
                            + Surface.EARTH.between(plan.stops().get(0).at(), Pylons.at(0, 0), 0.03) + "}]");
            api.planned(mission);
            isDown = false;

            link.awaitNote("Drone 1 landed at stop 1");
            assertThat(reports()).containsExactly("landed 1", "launched 1");
            assertThat(api.get(mission + "/progress").at("/drones/0/state").asText())
                    .isEqualTo("ready");
        }
    }

    @Test
    void aDraftOrAnUnknownMissionIsRefusedAtOnce() {
        Run draft = Run.roost("link", address.resolve(mission), "--listen", "0");
        Run unknown = Run.roost("link", address.resolve("/missions/" + UUID.randomUUID()), "--listen", "0");

        assertThat(List.of(draft.status(), unknown.status())).containsOnly(Main.BAD_INPUT);
        assertThat(draft.err()).contains("start the mission in the field first");
        assertThat(unknown.err()).contains("no mission");
    }

    private RunningLink link(String... options) throws IOException {
        api.post(mission + "/start", "{}");
        api.planned(mission);
        return new RunningLink(
                "http://127.0.0.1:" + connection.getAddress().getPort() + mission.replace("/api", ""), options);
    }

    private List<String> reports() {
        List<String> reports = new ArrayList<>();
        api.get(mission + "/progress").get("reports").forEach(report -> {
            if (!report.get("undone").asBoolean()) {
                reports.add(report.get("type").asText() + " " + report.get("stop"));
            }
        });
        return reports;
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            credentials.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            if (isDown) {
                return;
            }
            String path = exchange.getRequestURI().toString();
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            HttpResponse<String> answer = Remote.send(api.request(exchange.getRequestMethod(), path, body));
            if (losesAnswerToReport && body.contains("landed")) {
                losesAnswerToReport = false;
                return;
            }
            byte[] bytes = answer.body().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().put("Content-Type", answer.headers().allValues("Content-Type"));
            exchange.sendResponseHeaders(answer.statusCode(), bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    /** A landing's own plan comes first, and the one with what it missed a moment later. */
    private JsonNode progressWithWorkAfterALanding() throws Exception {
        api.until(mission + "/progress", LinkTest::hasWorkAfterALanding);
        return api.get(mission + "/progress");
    }

    private static boolean hasWorkAfterALanding(JsonNode progress) {
        boolean hasLanded = !progress.get("visited").isEmpty();
        return hasLanded && !progress.at("/drones/0/sortie/tasks").isEmpty();
    }
}
