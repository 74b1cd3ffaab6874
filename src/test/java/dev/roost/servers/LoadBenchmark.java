package dev.roost.servers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.Json;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.demo.Demo;
import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * 20 running missions, 200 open streams and 10 new tasks a second, on servers with 512 MiB of heap each. {@code
 * -Dservers} and {@code -Dminutes} change the defaults of one and five.
 */
class LoadBenchmark {
    private static final int SERVERS = Integer.getInteger("servers", 1);
    private static final int MINUTES = Integer.getInteger("minutes", 5);
    private static final int MISSIONS = 20;
    private static final int STREAMS_A_MISSION = 10;
    private static final int TASKS_A_MINUTE = 600;

    private final Map<String, Long> sentNanos = new ConcurrentHashMap<>();
    private final Map<String, Long> answeredNanos = new ConcurrentHashMap<>();
    private final Map<String, List<String>> tasksByMission = new HashMap<>();
    private final List<CompletableFuture<Integer>> statuses = new ArrayList<>();
    private final Scenario demo = Demo.scenario();
    private final Random random = new Random(1);

    @Test
    void fiveBusyMinutes(@TempDir Path folder) throws Exception {
        try (ServerGroup group = new ServerGroup(folder, Map.of("ROOST_JAVA_OPTS", "-Xmx512m"))) {
            List<RoostProcess> processes = new ArrayList<>();
            List<Remote> servers = new ArrayList<>();
            while (servers.size() < SERVERS) {
                processes.add(group.start());
                servers.add(Remote.of(processes.get(servers.size())));
            }
            List<String> missions = running(servers.get(0));
            Map<String, List<Watcher>> watchers = new HashMap<>();
            missions.forEach(mission -> watchers.put(
                    mission,
                    IntStream.range(0, STREAMS_A_MISSION)
                            .mapToObj(i -> new Watcher(servers.get(i % SERVERS), mission))
                            .toList()));

            for (int minute = 1; minute <= MINUTES; minute++) {
                addForAMinute(servers, missions);
                for (RoostProcess process : processes) {
                    System.out.printf(
                            "minute %d: %s%n", minute, memory(process.process().pid()));
                }
            }

            assertThat(statuses.stream().map(CompletableFuture::join)).containsOnly(201);
            assertThat(servers.stream()
                            .mapToDouble(server -> server.metric("roost_streams_open"))
                            .sum())
                    .isEqualTo(MISSIONS * STREAMS_A_MISSION);
            watchers.forEach((mission, streams) -> requireNothingLost(servers.get(0), mission, streams));
            processes.forEach(process -> assertThat(process.err()).content().doesNotContain("WARN", "ERROR"));
            List<Watcher> all = watchers.values().stream().flatMap(List::stream).toList();
            report("acknowledged", Stream.of(answeredNanos));
            report("in the streams", all.stream().map(watcher -> watcher.heardNanos));
            report("planned, in the streams", all.stream().map(watcher -> watcher.plannedNanos));
        }
    }

    /** Copies of the demo: three in four are rehearsed at ten times real time, and the rest are field runs. */
    private List<String> running(Remote server) {
        List<String> missions =
                IntStream.range(0, MISSIONS).mapToObj(i -> server.create(demo)).toList();
        for (int i = 0; i < MISSIONS; i++) {
            server.checkedPlan(missions.get(i));
            server.post(missions.get(i) + "/start", i % 4 == 0 ? "{}" : "{\"speed\": 10}");
        }
        System.out.printf(
                "%d missions of %d tasks on %d servers%n",
                MISSIONS, demo.tasks().size(), SERVERS);
        return missions;
    }

    /** Each is sent on time, answered or not, and timed from when it was due, so that a stall cannot hide. */
    private void addForAMinute(List<Remote> servers, List<String> missions) {
        long startNanos = System.nanoTime();
        for (int i = 0; i < TASKS_A_MINUTE; i++) {
            long dueNanos = startNanos + TimeUnit.MINUTES.toNanos(i) / TASKS_A_MINUTE;
            while (dueNanos - System.nanoTime() > 0) {
                LockSupport.parkNanos(dueNanos - System.nanoTime());
            }
            String mission = missions.get(random.nextInt(MISSIONS));
            String id = "load-" + statuses.size();
            sentNanos.put(id, dueNanos);
            tasksByMission.computeIfAbsent(mission, key -> new ArrayList<>()).add(id);
            HttpRequest request = servers.get(i % SERVERS)
                    .request("POST", mission + "/tasks", task(id))
                    .build();
            statuses.add(Remote.CLIENT
                    .sendAsync(request, HttpResponse.BodyHandlers.discarding())
                    .thenApply(response -> {
                        answeredNanos.put(id, System.nanoTime());
                        return response.statusCode();
                    }));
        }
    }

    /** Within about 500 m of one of the demo's. */
    private String task(String id) {
        Position near = demo.tasks().get(random.nextInt(demo.tasks().size())).at();
        Position at =
                new Position(near.x() + random.nextDouble(-0.005, 0.005), near.y() + random.nextDouble(-0.005, 0.005));
        return "[{\"id\": \"" + id + "\", \"at\": " + Json.position(at) + "}]";
    }

    private void requireNothingLost(Remote server, String mission, List<Watcher> streams) {
        List<String> sent = tasksByMission.get(mission);
        server.checkedPlan(mission);
        assertThat(server.get(mission).get("status").asText()).isEqualTo("running");
        assertThat(server.scenario(mission).tasks().stream().map(Task::id).filter(id -> id.startsWith("load-")))
                .containsExactlyInAnyOrderElementsOf(sent);
        for (Watcher stream : streams) {
            assertThat(stream.faults).isEmpty();
            assertThat(stream.plannedNanos.keySet()).containsExactlyInAnyOrderElementsOf(sent);
        }
    }

    private void report(String what, Stream<Map<String, Long>> times) {
        long[] ms = times.flatMap(byTask -> byTask.entrySet().stream())
                .mapToLong(time -> (time.getValue() - sentNanos.get(time.getKey())) / 1_000_000)
                .sorted()
                .toArray();
        int n = ms.length;
        System.out.printf(
                "%s: median %d ms, p95 %d ms, p99 %d ms, worst %d ms, of %d%n",
                what, ms[n / 2], ms[n * 95 / 100], ms[n * 99 / 100], ms[n - 1], n);
    }

    /** The histogram collects garbage first, so its total is the live heap. */
    private static String memory(long pid) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = output(jcmd, Long.toString(pid), "GC.class_histogram");
        long liveBytes = Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
        long residentKib = Long.parseLong(output("ps", "-o", "rss=", "-p", Long.toString(pid)));
        return "live heap %d MiB, resident %d MiB".formatted(liveBytes >> 20, residentKib >> 10);
    }

    private static String output(String... command) throws IOException {
        try (InputStream out = new ProcessBuilder(command).start().getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
