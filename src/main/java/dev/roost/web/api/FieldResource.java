package dev.roost.web.api;

import dev.roost.execution.live.Step;
import dev.roost.formats.JsonValue;
import dev.roost.missions.live.FieldRuns;
import dev.roost.missions.live.Progress;
import dev.roost.missions.live.ReportDraft;
import dev.roost.missions.live.When;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
import dev.roost.web.http.RequestLimits;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** A field run's reports and telemetry. */
@Path("/api/missions/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class FieldResource {

    private final FieldRuns runs;

    FieldResource(FieldRuns runs) {
        this.runs = runs;
    }

    @GET
    @Path("progress")
    @LoadsMission
    public Progress progress(@RestPath String id) {
        return runs.progress(Ids.mission(id));
    }

    @POST
    @Path("reports")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission
    public Progress report(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.json(body)
                .object("id", "type", "stop", "drone", "sortie", "missed", "version", "time", "sentAt", "atS");
        Step.Type type = type(json.get("type"));
        Step step = new Step(
                type,
                json.get("stop").integer(),
                Objects.requireNonNullElse(json.get("drone").ifPresent(JsonValue::integer), 0),
                Objects.requireNonNullElse(json.get("sortie").ifPresent(JsonValue::integer), type.isDrones() ? 1 : 0));
        ReportDraft draft = new ReportDraft(
                json.get("id").ifPresent(JsonValue::text),
                step,
                json.get("missed").listOrEmpty(JsonValue::text),
                json.get("version").ifPresent(JsonValue::integer),
                when(json));
        return runs.report(Ids.mission(id), draft);
    }

    @DELETE
    @Path("reports/{report}")
    @LoadsMission
    public Progress undo(@RestPath String id, @RestPath String report) {
        return runs.undo(Ids.mission(id), report);
    }

    @POST
    @Path("telemetry")
    @Consumes(MediaType.APPLICATION_JSON)
    public void telemetry(@RestPath String id, InputStream body) {
        List<FieldRuns.Signal> signals =
                Inputs.json(body).within(RequestLimits.READINGS).list(FieldResource::signal);
        runs.receive(Ids.mission(id), signals);
    }

    private static FieldRuns.Signal signal(JsonValue json) {
        json.object("drone", "at", "battery", "time", "sentAt", "atS");
        return new FieldRuns.Signal(
                Objects.requireNonNullElse(json.get("drone").ifPresent(JsonValue::integer), 0),
                json.get("at").ifPresent(JsonValue::position),
                json.get("battery").ifPresent(share -> Inputs.between(share, 0, 1, 0)),
                when(json));
    }

    private static Step.Type type(JsonValue json) {
        return Stream.of(Step.Type.values())
                .filter(type -> type.label().equals(json.text()))
                .findFirst()
                .orElseThrow(() -> json.fault("choose arrived, launched, landed or departed"));
    }

    private static When when(JsonValue json) {
        Instant time = json.get("time").ifPresent(FieldResource::time);
        Instant sentAt = json.get("sentAt").ifPresent(FieldResource::time);
        return json.build(() -> new When(time, sentAt, json.get("atS").ifPresent(JsonValue::number)));
    }

    private static Instant time(JsonValue json) {
        try {
            return OffsetDateTime.parse(json.text()).toInstant();
        } catch (DateTimeParseException e) {
            throw json.fault("write it with its offset, as in 2026-05-04T13:20:00Z");
        }
    }
}
