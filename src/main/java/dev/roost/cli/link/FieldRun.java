package dev.roost.cli.link;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.live.Step;
import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The link's view of the field run: its progress and its plans, fetched no more often than they are needed. */
final class FieldRun {
    private final RunClient server;
    private final Consumer<String> notes;
    /** Begins the ids of this link's reports, by which it tells them from the crew's. */
    private final String idPrefix = "link-" + UUID.randomUUID() + "-";

    private final Map<Integer, List<PlannedSortie>> sortiesByVersion = new HashMap<>();
    private Map<String, Task> tasks = Map.of();
    private double speedMps;
    private JsonNode progress = MissingNode.getInstance();
    private Instant progressAt = Instant.EPOCH;
    private volatile Set<Integer> drones = Set.of();
    private int reports;

    /** A report that stands. */
    record Entry(String id, Step step, Instant time) {}

    FieldRun(RunClient server, Consumer<String> notes) {
        this.server = server;
        this.notes = notes;
    }

    void refreshIfOlderThan(Duration age) throws IOException {
        if (Duration.between(progressAt, Instant.now()).abs().compareTo(age) >= 0) {
            take(server.get("/progress"));
        }
    }

    /** Safe for any thread. */
    boolean has(int drone) {
        return drones.contains(drone);
    }

    boolean isCompleted() {
        return progress.path("status").asText().equals("completed");
    }

    /** Where the truck is or is bound for; 0 is the base. */
    int stop() {
        return progress.at("/truck/stop").asInt();
    }

    Position stopAt() {
        return JsonValue.root(progress.at("/truck/at")).position();
    }

    boolean isTruck(String state) {
        return progress.at("/truck/state").asText().equals(state);
    }

    int version() {
        return progress.path("version").asInt();
    }

    boolean isAnyDrone(String state) {
        return progress.path("drones").findValuesAsText("state").contains(state);
    }

    boolean isPlanning() throws IOException {
        return !server.get("").at("/planning/state").asText().equals("idle");
    }

    /** With their times by this machine's clock. */
    List<Entry> reports() {
        List<Entry> entries = new ArrayList<>();
        for (JsonNode report : progress.path("reports")) {
            if (!report.path("undone").asBoolean()) {
                double agoS =
                        progress.path("nowS").asDouble() - report.path("atS").asDouble();
                Step step = new Step(
                        Step.Type.valueOf(report.path("type").asText().toUpperCase(Locale.ROOT)),
                        report.path("stop").asInt(),
                        report.path("drone").asInt(),
                        report.path("sortie").asInt());
                entries.add(
                        new Entry(report.path("id").asText(), step, progressAt.minusMillis(Math.round(1000 * agoS))));
            }
        }
        return entries;
    }

    boolean isOwn(Entry report) {
        return report.id().startsWith(idPrefix);
    }

    String newId() {
        reports++;
        return idPrefix + reports;
    }

    /** A drone's sorties in the versions that its crew may have loaded, the newest first. */
    List<PlannedSortie> sortiesOf(int drone) throws IOException {
        List<JsonNode> summaries = new ArrayList<>();
        server.get("/plans").path("items").forEach(summaries::add);
        List<Integer> versions = PlannedSortie.versionsToTry(
                summaries,
                one -> one.path("version").asInt(),
                one -> one.path("cause").asText());
        sortiesByVersion.keySet().retainAll(versions);
        List<PlannedSortie> sorties = new ArrayList<>();
        for (int version : versions) {
            if (!sortiesByVersion.containsKey(version)) {
                sortiesByVersion.put(
                        version, PlannedSortie.all(version, read("/plan?version=" + version, PlanReader::read)));
            }
            sortiesByVersion.getOrDefault(version, List.of()).stream()
                    .filter(sortie -> sortie.launch().drone() == drone)
                    .forEach(sorties::add);
        }
        if (!sorties.stream()
                .allMatch(sortie -> tasks.keySet().containsAll(sortie.sortie().tasks()))) {
            loadScenario();
        }
        return sorties;
    }

    private void loadScenario() throws IOException {
        Scenario scenario = read("/scenario", ScenarioReader::read);
        tasks = scenario.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
        speedMps = scenario.fleet().droneSpeedMps() + scenario.airspace().wind().speedMps();
    }

    /** A sortie's tasks where it has them, since they may have been moved since. */
    List<Task> tasksOf(PlannedSortie sortie) {
        List<Task> own = new ArrayList<>();
        for (Waypoint point : sortie.sortie().waypoints()) {
            if (point.task() != null) {
                Task task = tasks.getOrDefault(point.task(), Task.of(point.task(), point.at()));
                own.add(Task.of(task.id(), point.at()).withDwellS(task.dwellS()).withOwnCapture(task.capture()));
            }
        }
        return own;
    }

    /** With the wind behind it. */
    double fastestMps() {
        return speedMps;
    }

    /** Sends a report. One that the server refuses is told to the crew, and dropped. */
    void report(String id, Step step, int version, Instant time, List<String> missed) throws IOException {
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("id", id)
                .put("type", step.type().label())
                .put("stop", step.stop())
                .put("version", version);
        if (step.type().isDrones()) {
            body.put("drone", step.drone()).put("sortie", step.sortie());
            missed.forEach(body.putArray("missed")::add);
        }
        String words = step.inWords() + (missed.isEmpty() ? "" : "; missed " + String.join(", ", missed));
        try {
            take(server.post("/reports", RunClient.dated(body, time)));
            notes.accept(words);
        } catch (RunClient.RefusedException e) {
            if (!e.isAboutTheRequest()) {
                throw e;
            }
            notes.accept("Not taken (" + words + "): " + e.getMessage());
        }
    }

    void undo(String id) throws IOException {
        take(server.delete("/reports/" + id));
    }

    private <T> T read(String path, Function<byte[], T> reader) throws IOException {
        try {
            return reader.apply(server.bytes(path));
        } catch (BadInputException e) {
            throw new IOException("its answer cannot be read, perhaps since it is a newer Roost: " + e.getMessage(), e);
        }
    }

    private void take(JsonNode answer) throws IOException {
        if (!answer.has("truck")) {
            throw new IOException("the answer is not Roost's");
        }
        progress = answer;
        progressAt = Instant.now();
        drones = answer.path("drones").findValues("drone").stream()
                .map(JsonNode::asInt)
                .collect(Collectors.toUnmodifiableSet());
    }
}
