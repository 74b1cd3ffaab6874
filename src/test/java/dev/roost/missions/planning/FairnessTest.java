package dev.roost.missions.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.missions.Missions;
import dev.roost.missions.editing.SearchControls;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.Idempotency;
import dev.roost.model.Scenario;
import dev.roost.roads.demo.Demo;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FairnessTest {
    @Inject
    Missions missions;

    @Inject
    SearchControls controls;

    @Inject
    MissionQueries queries;

    private final List<UUID> created = new ArrayList<>();

    @AfterEach
    void deleteAll() {
        created.forEach(missions::delete);
    }

    @Test
    void whenEveryThreadIsSearchingTheOldestSearchMakesWayForANewMission() {
        IntStream.range(0, Searches.THREADS).forEach(i -> awaitIdle(create()));
        for (UUID mission : created) {
            controls.more(mission, 600);
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> QuarkusTransaction.requiringNew().call(JobQueue.PLANNING::waiting) == 0);
        }
        UUID youngest = created.get(created.size() - 1);

        UUID newcomer = create();

        assertThat(awaitIdle(newcomer).plan()).isNotNull();
        assertThat(queries.summary(youngest).planning().state()).isEqualTo("working");
    }

    private UUID create() {
        Scenario demo = Demo.scenario();
        UUID id = missions.create(demo.withName("Crowd").withTasks(demo.tasks().subList(0, 40)), Idempotency.NONE);
        created.add(id);
        return id;
    }

    private MissionSummary awaitIdle(UUID id) {
        return await().atMost(Duration.ofSeconds(120))
                .until(
                        () -> queries.summary(id),
                        mission -> mission.planning().state().equals("idle"));
    }
}
