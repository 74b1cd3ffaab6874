package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.cli.RunningLink;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import dev.roost.testing.Pylons;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** How long a field run takes to plan a new task, in turns with and without ten drones at 5 Hz through the link. */
@QuarkusTest
class LinkBenchmark {
    private static final int DRONES = 10;
    private static final int ROUNDS = 4;
    private static final int TASKS_A_TURN = 10;

    @TestHTTPResource("/")
    URI server;

    @Test
    void addTasks() throws Exception {
        String mission = Api.create(Pylons.scenario(30, DRONES));
        Api.settled(mission);
        Runs.post(mission + "/start", "{}");
        List<Long> quietMs = new ArrayList<>();
        List<Long> busyMs = new ArrayList<>();
        try (EventClient watcher = new EventClient(mission + "/events")) {
            turn(mission, watcher, new ArrayList<>());
            for (int round = 0; round < ROUNDS; round++) {
                turn(mission, watcher, quietMs);
                ScheduledExecutorService drones = Executors.newSingleThreadScheduledExecutor();
                try (RunningLink link = new RunningLink(server.resolve(mission).toString())) {
                    long fromNanos = System.nanoTime();
                    drones.scheduleAtFixedRate(
                            () -> send(link, (System.nanoTime() - fromNanos) / 1e9), 0, 200, TimeUnit.MILLISECONDS);
                    watcher.until("telemetry", "0.8");
                    turn(mission, watcher, busyMs);
                } finally {
                    drones.shutdownNow();
                }
            }
        }
        assertThat(Api.get(mission + "/progress").get("telemetry")).hasSize(DRONES);
        print("Without the link", quietMs);
        print("With it", busyMs);
    }

    private static void turn(String mission, EventClient watcher, List<Long> timesMs) throws InterruptedException {
        for (int i = 0; i < TASKS_A_TURN; i++) {
            timesMs.add(ReplanBenchmark.millisToPlan(
                    mission,
                    watcher,
                    UUID.randomUUID().toString(),
                    Pylons.at(12_000 + 6000 * i, -100 - 10 * timesMs.size())));
            Thread.sleep(200);
        }
    }

    private static void send(RunningLink link, double timeS) {
        try {
            for (int drone = 1; drone <= DRONES; drone++) {
                MadeUpFlight.Sample sample =
                        new MadeUpFlight.Sample(timeS, Pylons.at(12 * timeS, 100 * drone), 60, true);
                for (byte[] frame : MadeUpFlight.frames(sample, MavlinkFrames.autopilot(drone))) {
                    link.send(frame);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void print(String what, List<Long> timesMs) {
        Collections.sort(timesMs);
        System.out.printf(
                "%s, %d times: median %d ms, 95th percentile %d ms%n",
                what, timesMs.size(), timesMs.get(timesMs.size() / 2), timesMs.get(timesMs.size() * 95 / 100));
    }
}
