package dev.roost.missions.editing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.ScenarioWriter;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.ParkingRuleEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places where a mission's truck may stop, and the operator's say in them. */
@ApplicationScoped
public class ParkingEdits {
    private final MissionEditor editor;
    private final MissionQueries queries;
    private final MissionRoads missionRoads;

    /** The candidates that the planner chooses from, and the operator's rules behind them. */
    public record Overview(List<Parking> candidates, List<Parking> added, List<NoParking> forbidden) {}

    ParkingEdits(MissionEditor editor, MissionQueries queries, MissionRoads missionRoads) {
        this.editor = editor;
        this.queries = queries;
        this.missionRoads = missionRoads;
    }

    public Overview overview(UUID id) {
        Scenario scenario = queries.scenario(id);
        return new Overview(
                missionRoads.roadsFor(scenario, queries.summary(id).region()).parkingCandidates(scenario),
                scenario.parking().added(),
                scenario.parking().forbidden());
    }

    public Parking add(UUID id, Position at) {
        return editor.edit(id, change -> {
            Scenario scenario = ScenarioStore.loadWithoutTasks(change.mission());
            ParkingRules old = scenario.parking();
            Parking place = new Parking(
                    freshId("added-", change, old.named().stream().map(Parking::id)),
                    missionRoads.snapParking(scenario, change.mission().region, at));
            ParkingRules rules = new ParkingRules(old.listed(), with(old.added(), place), old.forbidden());
            ScenarioLimits.requireParking(rules);
            apply(change, scenario.withParking(rules), "Parking place added", ScenarioWriter.parking(place));
            return place;
        });
    }

    public NoParking forbid(UUID id, Position at, double radiusM) {
        return editor.edit(id, change -> {
            Scenario scenario = ScenarioStore.loadWithoutTasks(change.mission());
            ParkingRules old = scenario.parking();
            NoParking circle = new NoParking(
                    freshId("forbidden-", change, old.forbidden().stream().map(NoParking::id)), at, radiusM);
            ParkingRules rules = new ParkingRules(old.listed(), old.added(), with(old.forbidden(), circle));
            ScenarioLimits.requireParking(rules);
            apply(change, scenario.withParking(rules), "Parking forbidden", ScenarioWriter.noParking(circle));
            return circle;
        });
    }

    public Parking removeAdded(UUID id, String placeId) {
        return editor.edit(id, change -> {
            Scenario scenario = ScenarioStore.loadWithoutTasks(change.mission());
            ParkingRules old = scenario.parking();
            Parking place = find(old.added(), Parking::id, placeId, "added parking place");
            ParkingRules rules = new ParkingRules(old.listed(), without(old.added(), place), old.forbidden());
            apply(change, scenario.withParking(rules), "Parking place removed", ScenarioWriter.parking(place));
            return place;
        });
    }

    public NoParking removeForbidden(UUID id, String circleId) {
        return editor.edit(id, change -> {
            Scenario scenario = ScenarioStore.loadWithoutTasks(change.mission());
            ParkingRules old = scenario.parking();
            NoParking circle = find(old.forbidden(), NoParking::id, circleId, "no-parking circle");
            ParkingRules rules = new ParkingRules(old.listed(), old.added(), without(old.forbidden(), circle));
            apply(change, scenario.withParking(rules), "Parking allowed again", ScenarioWriter.noParking(circle));
            return circle;
        });
    }

    private void apply(MissionChange change, Scenario changed, String description, JsonNode place) {
        if (change.mission().region == null) {
            // Without roads there is nothing to generate candidates from, so the last one must stay.
            missionRoads.requirePlannable(changed, null);
        }
        ParkingRuleEntity.store(change.mission(), changed.parking());
        change.replan(description, Map.of("parking", place));
    }

    /** Numbered by revision, so that an id in an old plan never comes to mean another place. */
    private static String freshId(String prefix, MissionChange change, Stream<String> ids) {
        Set<String> taken = ids.collect(Collectors.toSet());
        String id = prefix + change.mission().revision;
        for (int copy = 2; taken.contains(id); copy++) {
            id = prefix + change.mission().revision + "-" + copy;
        }
        return id;
    }

    private static <T> T find(List<T> items, Function<T, String> idOf, String id, String what) {
        return items.stream()
                .filter(item -> idOf.apply(item).equals(id))
                .findFirst()
                .orElseThrow(() -> new MissingException("the mission has no " + what + " \"" + id + "\""));
    }

    private static <T> List<T> with(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    private static <T> List<T> without(List<T> items, T item) {
        return items.stream().filter(other -> !other.equals(item)).toList();
    }
}
