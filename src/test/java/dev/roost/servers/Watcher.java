package dev.roost.servers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.testing.Remote;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;

/** One open event stream of the load benchmark. It notes when it heard of each task, and of a plan that has it. */
final class Watcher implements Flow.Subscriber<String> {
    final Map<String, Long> heardNanos = new ConcurrentHashMap<>();
    final Map<String, Long> plannedNanos = new ConcurrentHashMap<>();
    final List<String> faults = new CopyOnWriteArrayList<>();

    private final TreeMap<Long, String> unplannedByRevision = new TreeMap<>();
    private final Map<String, String> fields = new HashMap<>();
    private long lastId;

    /** It reads the log from its start, so that the events' ids must count up without a gap. */
    Watcher(Remote server, String mission) {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve(mission + "/events"))
                .header("Last-Event-ID", "0")
                .build();
        Remote.CLIENT
                .sendAsync(request, HttpResponse.BodyHandlers.fromLineSubscriber(this))
                .whenComplete((response, failure) -> faults.add("ended: " + response + " " + failure));
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(String line) {
        if (!line.isEmpty()) {
            String[] field = line.split(":", 2);
            fields.put(field[0], field[1].strip());
            return;
        }
        if (fields.containsKey("id")) {
            take(
                    Long.parseLong(fields.get("id")),
                    fields.get("event"),
                    Json.parse(fields.get("data")).node());
        }
        fields.clear();
    }

    @Override
    public void onError(Throwable failure) {
        faults.add(failure.toString());
    }

    @Override
    public void onComplete() {
        faults.add("closed by the server");
    }

    private void take(long id, String name, JsonNode data) {
        if (id != lastId + 1) {
            faults.add("event " + id + " after " + lastId);
        }
        lastId = id;
        long revision = data.path("revision").asLong();
        String change = data.path("change").asText();
        if (name.equals("mission") && change.matches("Task load-\\d+ added")) {
            String task = change.substring("Task ".length(), change.lastIndexOf(' '));
            heardNanos.put(task, System.nanoTime());
            unplannedByRevision.put(revision, task);
        } else if (name.equals("plan")) {
            Map<Long, String> planned = unplannedByRevision.headMap(revision, true);
            planned.values().forEach(task -> plannedNanos.put(task, System.nanoTime()));
            planned.clear();
        } else if (data.path("state").asText().equals("failed")) {
            faults.add(data.toString());
        }
    }
}
