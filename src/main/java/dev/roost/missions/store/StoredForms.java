package dev.roost.missions.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Circumstances.Absence;
import dev.roost.execution.live.Circumstances.Era;
import dev.roost.execution.live.Circumstances.Loss;
import dev.roost.execution.live.Figures;
import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.formats.tasks.Skipped;
import dev.roost.model.Airspace;
import java.util.List;
import java.util.function.Function;

/**
 * How records are kept in JSON columns, key by key, so that a record may change and its stored rows still open. A key
 * is never renamed, and a new one is read with a default. The model's records are kept as scenario files have them.
 */
final class StoredForms {
    record Form<T>(Class<T> type, Function<T, JsonNode> writer, Function<JsonValue, T> reader) {}

    static final List<Form<?>> ALL = List.of(
            new Form<>(Circumstances.class, StoredForms::write, StoredForms::circumstances),
            new Form<>(PlanChanges.class, StoredForms::write, StoredForms::planChanges),
            new Form<>(FlightWarning.class, StoredForms::write, StoredForms::warning),
            new Form<>(Skipped.class, StoredForms::write, StoredForms::skipped));

    private StoredForms() {}

    private static JsonNode write(Circumstances circumstances) {
        ObjectNode json = object();
        json.set("out", Json.array(circumstances.out(), StoredForms::write));
        json.set("losses", Json.array(circumstances.losses(), StoredForms::write));
        json.set("eras", Json.array(circumstances.eras(), StoredForms::write));
        return json;
    }

    private static Circumstances circumstances(JsonValue json) {
        return new Circumstances(
                json.get("out").list(StoredForms::absence),
                json.get("losses").list(StoredForms::loss),
                json.get("eras").list(StoredForms::era));
    }

    private static JsonNode write(Absence absence) {
        return object().put("drone", absence.drone())
                .put("lost", absence.lost())
                .put("sinceS", absence.sinceS());
    }

    private static Absence absence(JsonValue json) {
        return new Absence(
                json.get("drone").integer(),
                json.get("lost").flag(false),
                json.get("sinceS").number());
    }

    private static JsonNode write(Loss loss) {
        return object().put("drone", loss.drone()).put("atS", loss.atS()).set("at", Json.position(loss.at()));
    }

    private static Loss loss(JsonValue json) {
        return new Loss(
                json.get("drone").integer(),
                json.get("atS").number(),
                json.get("at").position());
    }

    private static JsonNode write(Era era) {
        ObjectNode json = object().put("untilS", era.untilS());
        ObjectNode figures = json.putObject("figures");
        figures.set("fleet", ScenarioWriter.fleet(era.figures().fleet()));
        figures.set("airspace", write(era.figures().airspace()));
        return json;
    }

    private static Era era(JsonValue json) {
        JsonValue figures = json.get("figures");
        return new Era(
                json.get("untilS").number(),
                new Figures(ScenarioReader.fleet(figures.get("fleet")), airspace(figures.get("airspace"))));
    }

    private static JsonNode write(Airspace airspace) {
        ObjectNode json = object();
        json.set("noFly", Json.array(airspace.noFly(), ScenarioWriter::zone));
        json.set("wind", ScenarioWriter.wind(airspace.wind()));
        return json;
    }

    private static Airspace airspace(JsonValue json) {
        return new Airspace(json.get("noFly").list(ScenarioReader::zone), ScenarioReader.wind(json.get("wind")));
    }

    private static JsonNode write(PlanChanges changes) {
        ObjectNode json = object().put("finishS", changes.finishS());
        json.set("stops", Json.array(changes.stops(), json::numberNode));
        json.set("dropped", Json.array(changes.dropped(), ScenarioWriter::parking));
        return json.put("reordered", changes.reordered());
    }

    private static PlanChanges planChanges(JsonValue json) {
        return new PlanChanges(
                json.get("finishS").number(),
                json.get("stops").list(JsonValue::integer),
                json.get("dropped").list(ScenarioReader::parking),
                json.get("reordered").flag(false));
    }

    private static JsonNode write(FlightWarning warning) {
        return object().put("kind", warning.kind())
                .put("drone", warning.drone())
                .put("untilS", warning.untilS())
                .put("detail", warning.detail());
    }

    private static FlightWarning warning(JsonValue json) {
        return new FlightWarning(
                json.get("kind").text(),
                json.get("drone").integer(),
                json.get("untilS").number(),
                json.get("detail").text());
    }

    private static JsonNode write(Skipped skipped) {
        return object().put("where", skipped.where()).put("reason", skipped.reason());
    }

    private static Skipped skipped(JsonValue json) {
        return new Skipped(json.get("where").text(), json.get("reason").text());
    }

    private static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }
}
