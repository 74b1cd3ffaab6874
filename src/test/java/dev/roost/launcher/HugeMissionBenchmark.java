package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.fuzz.Samples;
import dev.roost.launcher.SmallServer.Answer;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.demo.Demo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

/** A mission of {@code -Dtasks} tasks on the demo's roads, in a small heap, while a small one beside it keeps changing. */
class HugeMissionBenchmark {
    private static final int TASKS = Integer.getInteger("tasks", 100_000);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Double> answersS = new ArrayList<>();
    private final List<Double> plansS = new ArrayList<>();

    @Test
    void isPlannedAndFetchedAndStarvesNobody(@TempDir Path folder) throws IOException {
        try (SmallServer server = new SmallServer(folder)) {
            String small = "/api/missions/"
                    + server.post("/api/missions", Samples.SCENARIO)
                            .json()
                            .get("id")
                            .asText();
            server.awaitPlan(small);
            CompletableFuture<Void> huge = CompletableFuture.runAsync(() -> work(server), threads);
            for (int i = 0; !huge.isDone(); i++) {
                Answer added = server.post(small + "/tasks", "[{\"at\": [1.51, " + (42.49 + i / 1e5) + "]}]");
                assertThat(added.status()).isEqualTo(201);
                answersS.add(added.seconds());
                plansS.add(server.awaitPlan(small));
                server.delete(small + "/search");
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
            huge.join();
            print("The small mission takes a task", answersS);
            print("and has it in its plan", plansS);
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void severalTakeTurnsAtTheHeap(@TempDir Path folder) throws IOException {
        byte[] scenario = Json.bytes(ScenarioWriter.toJson(scenario()));
        try (SmallServer server = new SmallServer(folder)) {
            long start = System.nanoTime();
            List<String> missions = IntStream.range(0, 5)
                    .mapToObj(i -> "/api/missions/"
                            + server.post("/api/missions", scenario)
                                    .json()
                                    .get("id")
                                    .asText())
                    .toList();
            missions.forEach(server::awaitPlan);
            System.out.printf("Five posted and planned: %.0f s%n", (System.nanoTime() - start) / 1e9);
        }
    }

    private void work(SmallServer server) {
        Answer created = server.post("/api/missions", Json.bytes(ScenarioWriter.toJson(scenario())));
        String mission = "/api/missions/" + created.json().get("id").asText();
        System.out.printf("%,d tasks posted: %s%nFirst plan: %.1f s%n", TASKS, created, server.awaitPlan(mission));
        System.out.println(server.get(mission).json().get("plan"));
        for (String part : List.of(
                "plan",
                "scenario",
                "coverage",
                "export?format=csv",
                "export?format=geojson",
                "export?format=kml",
                "export?format=qgc")) {
            Answer answer = server.get(mission + "/" + part);
            System.out.println(part + ": " + answer);
            assertThat(answer.status()).isIn(200, TASKS > 100_000 && part.startsWith("export") ? 400 : 200);
        }
        Answer added =
                server.post(mission + "/tasks", "[{\"at\": " + Demo.scenario().base() + "}]");
        System.out.println("One more task: " + added);
        List<CompletableFuture<Answer>> readers = IntStream.range(0, 12)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> server.get(mission + (i % 2 == 0 ? "/plan" : "/scenario")), threads))
                .toList();
        System.out.printf("Its plan: %.1f s%n", server.awaitPlan(mission));
        assertThat(readers).map(CompletableFuture::join).allMatch(answer -> answer.status() == 200);
        print(
                "Twelve readers meanwhile",
                readers.stream().map(reader -> reader.join().seconds()).toList());
    }

    private static Scenario scenario() {
        Scenario demo = Demo.scenario();
        Envelope area = new Envelope();
        demo.tasks()
                .forEach(task -> area.expandToInclude(task.at().x(), task.at().y()));
        Random random = new Random(1);
        return demo.withTasks(IntStream.range(0, TASKS)
                .mapToObj(i -> Task.of(
                                "t" + i,
                                new Position(
                                        area.getMinX() + random.nextDouble() * area.getWidth(),
                                        area.getMinY() + random.nextDouble() * area.getHeight()))
                        .withDwellS(10))
                .toList());
    }

    private static void print(String what, List<Double> seconds) {
        List<Double> sorted = new ArrayList<>(seconds);
        Collections.sort(sorted);
        System.out.printf(
                "%s, %d times: median %.2f s, slowest %.2f s%n",
                what, sorted.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }
}
