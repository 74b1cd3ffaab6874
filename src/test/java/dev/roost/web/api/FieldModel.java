package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.execution.live.Report;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Step;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A field run on a plane: what the server last said of it, and what the test knows to be true. */
final class FieldModel {
    static final int SPEED_MPS = 10;
    static final int STRONGEST_WIND_MPS = 7;

    private static final String REAL_FLIGHT =
            ", 'spacingS': 15, 'flight': {'climbMps': 6, 'descentMps': 4, 'launchS': 2, 'landS': 5, 'brakeS': 4}";

    final Random random;
    final String mission;
    final boolean diversions;
    final boolean isReal;

    JsonNode summary;
    JsonNode progress;
    Scenario scenario;
    Plan plan;
    Reports reports;

    /** The plan that the crew acts on, which may be an old one. */
    Plan inHand;

    int versionInHand;
    /** What each launch really put in the air. */
    final Map<Step, Sortie> flown = new HashMap<>();
    /** The fleet and the airspace from each time on. */
    final NavigableMap<Double, Scenario> rules = new TreeMap<>();
    /** The versions that reports and undos have made since the last check. */
    final List<Integer> reportedVersions = new ArrayList<>();

    final List<CrewActions.Tap> outbox = new ArrayList<>();
    final List<CrewActions.Tap> sent = new ArrayList<>();
    private final List<String> story = new ArrayList<>();

    FieldModel(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        diversions = seed % 3 == 0;
        isReal = seed % 2 == 1;
        String tasks = IntStream.range(0, 14)
                .mapToObj(i -> "{'id': 't%d', 'at': [%d, %d], 'dwellS': %d}"
                        .formatted(i, 4000 * (i % 3) + around(900), around(1700), pick(List.of(0, 40))))
                .collect(Collectors.joining(", "));
        String parking = IntStream.range(0, 6)
                .mapToObj(i -> "{'id': 'p%d', 'at': [%d, %d]}".formatted(i, 4000 * (i % 3), i < 3 ? -200 : 300))
                .collect(Collectors.joining(", "));
        mission = Api.create("{'crs': 'plane', 'base': [-900, 0], 'fleet': %s, 'parking': [%s], 'tasks': [%s]}"
                .formatted(fleet(2, 5000, 0.1, 2500), parking, tasks)
                .replace('\'', '"'));
        Api.settled(mission);
        send("POST", "/start", "{'diversions': " + diversions + "}");
        observe();
        rules.put(Double.NEGATIVE_INFINITY, scenario);
        takeTheLatestPlan();
    }

    String fleet(int drones, int rangeM, double reserve, int radiusM) {
        return ("{'drones': %d, 'droneSpeedMps': %d, 'rangeM': %d, 'reserve': %s, 'maxRadiusM': %d, 'swapS': 20,"
                        + " 'setUpS': 10, 'truckSpeedMps': 15%s}")
                .formatted(drones, SPEED_MPS, rangeM, reserve, radiusM, isReal ? REAL_FLIGHT : "");
    }

    /** Must succeed, or be refused with one of the given words. Returns the answer, or null if refused. */
    JsonNode send(String method, String route, String body, String... refusals) {
        Response response = Api.json(body.replace('\'', '"')).request(method, mission + route);
        String answer = response.asString();
        story.add("%s %s %s -> %d".formatted(method, route, body, response.statusCode()));
        if (response.statusCode() < 300) {
            return Api.tree(answer.isEmpty() ? "{}" : answer);
        }
        assertThat(List.of(refusals)).as(answer).anyMatch(answer::contains);
        return null;
    }

    /** Waits for the planning to end, and reads where the run stands. */
    void observe() {
        summary = await().atMost(Api.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .until(
                        () -> Api.get(mission),
                        now -> !now.at("/planning/state").asText().equals("working"));
        progress = Api.get(mission + "/progress");
        scenario = Api.scenario(mission);
        plan = plan(version());
        List<Report> standing = new ArrayList<>();
        for (JsonNode report : progress.get("reports")) {
            if (!report.get("undone").asBoolean()) {
                List<String> missed = new ArrayList<>();
                report.path("missed").forEach(task -> missed.add(task.asText()));
                standing.add(new Report(stepOf(report), report.get("atS").asDouble(), missed));
            }
        }
        reports = new Reports(standing);
        flown.keySet().removeIf(launch -> !reports.hasHappened(launch));
        story.add("    at %.0f s, version %d, %s"
                .formatted(
                        progress.get("nowS").asDouble(),
                        version(),
                        summary.at("/plan/warnings").findValuesAsText("kind")));
    }

    void noteRules() {
        rules.put(nowS(), Api.scenario(mission));
    }

    void takeTheLatestPlan() {
        inHand = plan;
        versionInHand = version();
    }

    Plan plan(int version) {
        return PlanReader.read(Json.bytes(Api.get(mission + "/plan?version=" + version)));
    }

    int version() {
        return summary.at("/plan/version").asInt();
    }

    double nowS() {
        return Api.get(mission).at("/run/nowS").asDouble();
    }

    boolean hasEnded() {
        return !summary.get("status").asText().equals("running");
    }

    /** As the plan has them. */
    Map<Step, Sortie> inTheAir() {
        Map<Step, Sortie> launched = reports.sorties(plan, Step.Type.LAUNCHED);
        launched.keySet().removeIf(launch -> reports.hasHappened(launch.as(Step.Type.LANDED)));
        return launched;
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    int around(int most) {
        return random.nextInt(-most, most + 1);
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    String story() {
        return String.join("\n", story);
    }

    static Step stepOf(JsonNode report) {
        return new Step(
                Step.Type.valueOf(report.get("type").asText().toUpperCase(Locale.ROOT)),
                report.get("stop").asInt(),
                report.path("drone").asInt(),
                report.path("sortie").asInt());
    }
}
