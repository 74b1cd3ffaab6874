package dev.roost.missions.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.missions.events.EventLog;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Drive;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.test.TestTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
@TestTransaction
class StoreTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @EnumSource(Crs.class)
    void aScenarioReadsBackExactly(Crs crs) {
        Scenario scenario = scenario(crs, 3000);

        Scenario read = ScenarioStore.load(reloaded(ScenarioStore.create(scenario, "somewhere")));

        assertThat(read).isEqualTo(scenario);
        assertThat(read.tasks().get(0).attributes().keySet()).containsExactly("zebra", "a", "\"é\"");
    }

    @Test
    void noListedParkingIsNotTheSameAsGeneratedParking() {
        for (ParkingRules rules : List.of(ParkingRules.GENERATED, ParkingRules.of(List.of()))) {
            MissionEntity mission = ScenarioStore.create(scenario(Crs.WGS84, 0).withParking(rules), "somewhere");

            assertThat(ScenarioStore.load(reloaded(mission)).parking()).isEqualTo(rules);
        }
    }

    @Test
    void versionsReadBackExactlyAndShareTheirGeometryHoweverTheirTimesShift() {
        MissionEntity mission = ScenarioStore.create(scenario(Crs.WGS84, 0), "somewhere");
        List<Position> road = places(400);
        List<Position> flight = places(3);
        List<Plan> plans = IntStream.range(0, 50)
                .mapToObj(i -> plan(road, flight, random.nextDouble() * 90_000, 1 + i % 3))
                .toList();

        plans.forEach(plan -> PlanVersionEntity.append(
                mission, new PlanOrigin(PlanOrigin.Cause.CHANGE, 1, "test", 0), 0, null, List.of(), plan));

        MissionEntity read = reloaded(mission);
        for (int i = 0; i < plans.size(); i++) {
            assertThat(PlanVersionEntity.numbered(read, i + 1).orElseThrow().loadPlan())
                    .isEqualTo(plans.get(i));
        }
        assertThat(Stream.of("drive", "stop", "sortie", "unserved_list").map(table -> rows(table, mission)))
                .containsExactly(2L, 2L, 1L, 1L);
        assertThat(PlanScheduleEntity.<PlanScheduleEntity>findById(
                                PlanVersionEntity.latest(read).orElseThrow().id)
                        .timeCorrections)
                .hasSizeLessThan(road.size());
    }

    @Test
    void theLogCannotBeRewritten() {
        MissionEntity mission = ScenarioStore.create(scenario(Crs.PLANE, 0), "somewhere");
        EventLog.changed(mission, "test", Map.of());

        assertThatThrownBy(() -> Sql.update("delete from mission_event where mission_id = ?", mission.id))
                .hasMessageContaining("append-only");
    }

    private static long rows(String table, MissionEntity mission) {
        return Sql.list("select count(*) from " + table + " where mission_id = ?", row -> row.getLong(1), mission.id)
                .get(0);
    }

    private static MissionEntity reloaded(MissionEntity mission) {
        Panache.flush();
        Panache.getSession().clear();
        return MissionEntity.byId(mission.id).orElseThrow();
    }

    private static Plan plan(List<Position> road, List<Position> flight, double startS, int drone) {
        List<Double> pathS = IntStream.range(0, road.size())
                .mapToObj(i -> startS + i * Math.PI)
                .toList();
        double parkedS = pathS.get(pathS.size() - 1);
        Sortie sortie = new Sortie(
                drone,
                List.of(
                        new Waypoint(flight.get(0), parkedS + 0.1, null),
                        new Waypoint(flight.get(1), parkedS + 100.7, "NULL"),
                        new Waypoint(flight.get(2), parkedS + 200.3, "a,\"b\"}"),
                        new Waypoint(flight.get(0), parkedS + 300.2, null)));
        Drive standing = new Drive(parkedS + 400, parkedS + 400, 0, road.subList(0, 1), List.of());
        return new Plan(
                "gampda",
                parkedS + 400,
                1234.5,
                678.9,
                List.of(new Drive(startS, parkedS, 1234.5, road, pathS), standing, standing),
                List.of(
                        new Stop("p1", flight.get(0), parkedS, parkedS + 400, List.of(sortie)),
                        new Stop("p2", flight.get(0), parkedS + 400, parkedS + 400, List.of())),
                List.of(new Unserved("far", Unserved.OUT_OF_RANGE, "too far")));
    }

    private Scenario scenario(Crs crs, int taskCount) {
        Map<String, String> attributes = new LinkedHashMap<>();
        Stream.of("zebra", "a", "\"é\"").forEach(key -> attributes.put(key, "🗼\n" + key));
        List<Task> tasks = IntStream.range(0, taskCount)
                .mapToObj(i -> i % 2 == 0
                        ? new Task("t" + (taskCount - i), place(), 0.1 * i, i / 3.0, i / 7.0, true, attributes)
                        : Task.of("NULL " + i, place()))
                .toList();
        return new Scenario(
                "Every field",
                crs,
                place(),
                "somewhere",
                new Fleet(3, 12.3, 21_600.1, 0.25, 90.5, 300.25, 2999.9, 13.7),
                new ParkingRules(
                        List.of(new Parking("z", place()), new Parking("a", place())),
                        List.of(new Parking("mine", place())),
                        List.of(new NoParking("ford", place(), 33.3))),
                tasks,
                new Airspace(
                        List.of(
                                new NoFlyZone("z", List.of(places(5), places(3))),
                                new NoFlyZone("a", List.of(places(4)))),
                        new Wind(4.2, 271.3)));
    }

    private List<Position> places(int count) {
        return Stream.generate(this::place).limit(count).toList();
    }

    /** Every bit is in use, and some coordinates are tiny enough to print with an exponent. */
    private Position place() {
        return new Position(random.nextDouble() * 360 - 180, random.nextDouble() * Math.pow(10, -random.nextInt(8)));
    }
}
