package dev.roost.missions.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Figures;
import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.formats.tasks.Skipped;
import dev.roost.missions.planning.Comparison;
import dev.roost.missions.tasks.AddedTasks;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The texts are as release 1.0.0 stored them, and must never be edited. */
class StoredFormsTest {
    private static final String CIRCUMSTANCES = """
            {"out":[{"drone":1,"lost":false,"sinceS":12.5},{"drone":2,"lost":true,"sinceS":40.0}],\
            "losses":[{"drone":2,"atS":40.0,"at":{"x":-0.7312345678901234,"y":52.67}}],\
            "eras":[{"untilS":30.25,"figures":{"fleet":{"drones":3,"droneSpeedMps":12.0,"rangeM":9000.0,\
            "reserve":0.25,"swapS":60.0,"setUpS":120.0,"maxRadiusM":500.0,"truckSpeedMps":20.0,"maxWaypoints":99},\
            "airspace":{"noFly":[{"id":"z","polygon":[[{"x":0.0,"y":0.0},{"x":1.0,"y":0.0},{"x":1.0,"y":1.0E-4}]],\
            "marginM":35.0}],"wind":{"speedMps":4.0,"fromDeg":270.0}}}},\
            {"untilS":50.0,"figures":{"fleet":{"drones":2,"droneSpeedMps":10.0,"rangeM":8000.0,"reserve":0.0,\
            "swapS":0.0,"setUpS":0.0,"maxRadiusM":null,"truckSpeedMps":null,"maxWaypoints":null},\
            "airspace":{"noFly":[],"wind":{"speedMps":0.0,"fromDeg":0.0}}}}]}""";

    private static Circumstances circumstances() {
        List<Position> ring = List.of(new Position(0, 0), new Position(1, 0), new Position(1, 1e-4));
        Airspace windy = new Airspace(List.of(new NoFlyZone("z", List.of(ring), 35)), new Wind(4, 270));
        return Circumstances.NONE
                .grounding(1, 12.5)
                .replacing(new Figures(new Fleet(3, 12, 9000, 0.25, 60, 120, 500.0, 20.0, 99), windy), 30.25)
                .losing(new Circumstances.Loss(2, 40, new Position(-0.7312345678901234, 52.67)))
                .replacing(new Figures(new Fleet(2, 10, 8000, 0, 0, 0, null, null), Airspace.OPEN), 50);
    }

    @Test
    void aRunsCircumstancesOpen() {
        assertOpens(CIRCUMSTANCES, new TypeReference<>() {}, circumstances());
        assertOpens("{\"out\":[],\"losses\":[],\"eras\":[]}", new TypeReference<>() {}, Circumstances.NONE);
    }

    @Test
    void aPlansChangesAndWarningsOpen() {
        assertOpens(
                """
                {"finishS":-7.5,"stops":[2,3],"dropped":[{"id":"p","at":{"x":1.5,"y":2.0}}],"reordered":true}""",
                new TypeReference<>() {},
                new PlanChanges(-7.5, List.of(2, 3), List.of(new Parking("p", new Position(1.5, 2))), true));
        assertOpens(
                """
                [{"kind":"reserve","drone":2,"untilS":610.5,"detail":"Drone 2 will land on its reserve."}]""",
                new TypeReference<>() {},
                List.of(new FlightWarning("reserve", 2, 610.5, "Drone 2 will land on its reserve.")));
    }

    @Test
    void keptAnswersOpen() {
        assertOpens(
                """
                {"added":["a"],"skipped":[{"where":"line 2","reason":"no position"}]}""",
                new TypeReference<>() {},
                new AddedTasks(List.of("a"), List.of(new Skipped("line 2", "no position"))));
        Comparison.Result result = new Comparison.Result("roost", 2, 90.5, 1000, 2000, 3, 4, 5);
        assertOpens(
                """
                {"state":"working","revision":7,"done":1,"of":9,"strategies":[{"strategy":"roost","drones":2,\
                "totalS":90.5,"truckM":1000.0,"droneM":2000.0,"stops":3,"sorties":4,"unserved":5}],"drones":[]}""", new TypeReference<>() {}, new Comparison("working", null, 7, 1, 9, List.of(result), List.of()));
    }

    /** A released constructor stays, so the compiler would not notice a new component that is left out. */
    @Test
    void everyComponentIsStored() {
        assertStored(circumstances());
        assertStored(PlanChanges.NONE);
        assertStored(new FlightWarning("battery", 1, 0, ""));
        assertStored(new Skipped("", ""));
    }

    @Test
    void aRecordWithoutAFormIsRefused() {
        assertThatThrownBy(() -> JsonText.of(Map.of("before", Wind.CALM)))
                .hasMessageContaining("dev.roost.model.Wind needs a form in StoredForms");
    }

    @Test
    void aDamagedRowIsNotTheCallersFault() {
        assertThatThrownBy(() -> JsonText.read("{\"out\": 1}", new TypeReference<Circumstances>() {}))
                .isInstanceOf(IllegalStateException.class);
    }

    private static <T> void assertOpens(String released, TypeReference<T> type, T expected) {
        assertThat(JsonText.read(released, type)).isEqualTo(expected);
        assertThat(JsonText.read(JsonText.of(expected), type)).isEqualTo(expected);
    }

    private static void assertStored(Record value) {
        assertKeys(value.getClass(), JsonText.of(value));
    }

    private static void assertKeys(Class<?> type, String stored) {
        if (type.isRecord() && !Modifier.isPrivate(type.getModifiers())) {
            for (RecordComponent component : type.getRecordComponents()) {
                assertThat(stored).as("the form of %s in StoredForms", type).contains('"' + component.getName() + '"');
            }
            List.of(type.getDeclaredClasses()).forEach(nested -> assertKeys(nested, stored));
        }
    }
}
