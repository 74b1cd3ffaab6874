package dev.roost.missions.planning;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.execution.live.Clock;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Budget;
import dev.roost.roads.StraightRoads;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.TestTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanningStoreTest {
    private static final Position BASE = new Position(0, 0);
    private static final Scenario SCENARIO = new Scenario(
            "Store",
            Crs.PLANE,
            BASE,
            null,
            Fleet.of(1, 10, 5000, 15),
            ParkingRules.of(List.of(new Parking("p", BASE))),
            List.of(Task.of("t", new Position(100, 0))),
            Airspace.OPEN);
    private static final Plan PLAN = Planning.plan(
            SCENARIO, StraightRoads.of(SCENARIO), new PlanSettings(Strategy.ROOST, 1, Budget.iterations(0)));

    @Inject
    PlanningStore store;

    @Inject
    MissionQueries queries;

    @Test
    @TestTransaction
    void aSlowSearchNeverOverwritesANewerPlan() {
        MissionEntity mission = waiting(null, 1);
        PlanningOrder slow = order(mission);
        change(mission);
        assertThat(publish(order(mission))).isTrue();

        assertThat(publish(slow)).isFalse();
        store.fail(slow, "too late to matter");
        assertThat(store.finish(slow, null)).isFalse();
        assertThat(mission.planningState).isEqualTo(PlanningState.WORKING);
        assertThat(PlanVersionEntity.newestFirst(mission))
                .extracting(plan -> plan.revision)
                .containsExactly(2L);
    }

    @Test
    @TestTransaction
    void aMendOutlivesAnAdditionButNotAChangeThatCouldBreakIt() {
        MissionEntity mission = waiting(null, 1);
        PlanningOrder first = order(mission);
        change(mission);
        assertThat(publish(first)).isTrue();

        PlanningOrder second = order(mission);
        change(mission);
        mission.brokenRevision = mission.revision;
        assertThat(second.mends()).isTrue();
        assertThat(publish(second)).isFalse();
    }

    @Test
    @TestTransaction
    void aBetterPlanIsRefusedOnceTheClockHasPassedItsStart() {
        MissionEntity mission = waiting(null, 1);
        RunEntity run = RunEntity.start(mission, RunMode.REHEARSAL, 10, true);
        assertThat(publish(order(mission))).isTrue();

        PlanningOrder search = order(mission);
        assertThat(search.fromS()).isBetween(1.0, PLAN.totalS() - 1);
        assertThat(publish(search)).isTrue();
        PlanningOrder overtaken = order(mission);
        run.use(new Clock(overtaken.fromS() + 0.5, run.now(), 10, PLAN.totalS()));
        assertThat(publish(overtaken)).isFalse();
    }

    @Test
    @TestTransaction
    void aPlanForADraftIsRefusedOnceTheMissionHasStarted() {
        MissionEntity mission = waiting(null, 1);
        PlanningOrder order = order(mission);
        RunEntity.start(mission, RunMode.FIELD, 1, false);
        assertThat(publish(order)).isFalse();
    }

    @Test
    void aMissionLeftUnplannedIsPickedUp() {
        assertThat(swept(null).plan()).isNotNull();
    }

    @Test
    void aFailureIsShownWithItsCause() {
        MissionSummary mission = swept("vanished");

        assertThat(mission.planning().state()).isEqualTo("failed");
        assertThat(mission.planning().detail()).contains("no region \"vanished\"");
        given().get("/api/missions/" + mission.id() + "/plan").then().statusCode(404);
    }

    @Test
    void aReasonNamesAFewChangesAndCountsTheRest() {
        assertThat(PlanReason.of(List.of("A", "B", "C"))).isEqualTo("A; B; C");
        assertThat(PlanReason.of(List.of("A", "B", "C", "D"))).isEqualTo("A; B; and 2 more changes");
    }

    private MissionSummary swept(@Nullable String region) {
        UUID id = QuarkusTransaction.requiringNew().call(() -> {
            MissionEntity mission = waiting(region, 1);
            JobQueue.PLANNING.add(mission.id);
            return mission.id;
        });
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> queries.summary(id),
                        mission -> !mission.planning().state().equals("working"));
    }

    private static MissionEntity waiting(@Nullable String region, long revision) {
        MissionEntity mission = ScenarioStore.create(SCENARIO, region);
        mission.revision = revision;
        mission.wantedRevision = revision;
        EventLog.planning(mission, PlanningState.WORKING, null);
        return mission;
    }

    private static void change(MissionEntity mission) {
        mission.revision += 1;
        mission.wantedRevision = mission.revision;
        mission.searchNumber += 1;
    }

    private PlanningOrder order(MissionEntity mission) {
        return store.order(mission.id, -1, 0).orElseThrow();
    }

    private boolean publish(PlanningOrder order) {
        return store.publish(order, order.version(), order.plan(), new Outcome(PLAN, 0));
    }
}
