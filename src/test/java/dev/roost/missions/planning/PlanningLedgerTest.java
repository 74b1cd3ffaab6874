package dev.roost.missions.planning;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.missions.MissionQueries;
import dev.roost.missions.MissionSummary;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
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
class PlanningLedgerTest {
    private static final Position BASE = new Position(0, 0);
    private static final Scenario SCENARIO = new Scenario(
            "Ledger",
            Crs.PLANE,
            BASE,
            null,
            Fleet.of(1, 10, 5000, 15),
            ParkingRules.of(List.of(new Parking("p", BASE))),
            List.of(Task.of("t", new Position(100, 0))),
            Airspace.OPEN);
    private static final Plan PLAN = Planning.plan(SCENARIO, StraightRoads.of(SCENARIO), PlanSettings.DEFAULT);

    @Inject
    PlanningLedger ledger;

    @Inject
    PlanningTrigger trigger;

    @Inject
    MissionQueries queries;

    @Test
    @TestTransaction
    void aSlowSearchNeverOverwritesANewerPlan() {
        MissionEntity mission = waiting(null, 2);

        ledger.publish(order(mission, 2), PLAN, true);
        ledger.publish(order(mission, 1), PLAN, true);
        ledger.fail(order(mission, 1), "too late to matter");

        assertThat(PlanVersionEntity.newestFirst(mission))
                .extracting(plan -> plan.revision)
                .containsExactly(2L);
        assertThat(mission.planningState).isEqualTo(PlanningState.IDLE);
    }

    @Test
    @TestTransaction
    void planningGoesOnUntilTheLastPlanForTheLastChange() {
        MissionEntity mission = waiting(null, 2);

        ledger.publish(order(mission, 1), PLAN, true);
        ledger.publish(order(mission, 2), PLAN, false);
        assertThat(mission.planningState).isEqualTo(PlanningState.WORKING);
        ledger.publish(order(mission, 2), PLAN, true);

        assertThat(mission.planningState).isEqualTo(PlanningState.IDLE);
        assertThat(PlanVersionEntity.latest(mission).orElseThrow().reason).isEqualTo("Better plan found");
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
        UUID id = QuarkusTransaction.requiringNew().call(() -> waiting(region, 1).id);
        trigger.sweep();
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

    private static PlanningOrder order(MissionEntity mission, long revision) {
        return new PlanningOrder(mission.id, revision, SCENARIO, null);
    }
}
