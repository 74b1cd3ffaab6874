package dev.roost.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.formats.PlanWriter;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.Missions;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSearch;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.queries.PlanSummary;
import dev.roost.missions.requests.Idempotency;
import dev.roost.model.BadInputException;
import dev.roost.web.Ids;
import dev.roost.web.http.BodyLimits;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URI;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Missions, their scenarios and their plans. */
@Path("/api/missions")
@Produces(MediaType.APPLICATION_JSON)
public class MissionsResource {
    private static final double LONGEST_THRESHOLD_S = 1e6;

    private final Missions missions;
    private final MissionQueries queries;
    private final MissionSearch search;

    MissionsResource(Missions missions, MissionQueries queries, MissionSearch search) {
        this.missions = missions;
        this.queries = queries;
        this.search = search;
    }

    @GET
    public MissionSearch.Page list(@BeanParam ListParameters query) {
        return search.find(query.filter(), query.after(), query.pageSize());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(@RestHeader("Idempotency-Key") @Nullable String key, InputStream body) {
        byte[] content = BodyLimits.read(body);
        return created(missions.create(ScenarioReader.read(Inputs.json(content)), Idempotency.of(key, content, null)));
    }

    @POST
    @Path("{id}/copy")
    @LoadsMission
    public Response copy(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.options(body, "name", "keepRandom");
        return created(missions.copy(
                Ids.mission(id),
                json.get("name").ifPresent(JsonValue::text),
                json.get("keepRandom").flag(false)));
    }

    @GET
    @Path("{id}")
    public MissionSummary summary(@RestPath String id) {
        return queries.summary(Ids.mission(id));
    }

    @PATCH
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    public MissionSummary update(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.json(body).object("name", "fleet", "capture", "thresholdS", "diversions");
        return missions.update(
                Ids.mission(id),
                json.get("name").ifPresent(JsonValue::text),
                json.get("fleet").ifPresent(ScenarioReader::fleet),
                json.get("capture").ifPresent(ScenarioReader::capture),
                json.get("thresholdS").ifPresent(seconds -> Inputs.between(seconds, 0, LONGEST_THRESHOLD_S, 0)),
                json.get("diversions").ifPresent(allowed -> allowed.flag(false)));
    }

    @DELETE
    @Path("{id}")
    public void delete(@RestPath String id) {
        missions.delete(Ids.mission(id));
    }

    @POST
    @Path("{id}/replan")
    @ResponseStatus(202)
    public MissionSummary replan(@RestPath String id) {
        return missions.replan(Ids.mission(id));
    }

    @GET
    @Path("{id}/scenario")
    @LoadsMission
    public ObjectNode scenario(@RestPath String id, @RestQuery @Nullable String fleet) {
        if (fleet != null && !fleet.equals("widest")) {
            throw new BadInputException("fleet: the only choice is \"widest\"; leave it out for the present figures");
        }
        UUID mission = Ids.mission(id);
        return ScenarioWriter.toJson(fleet == null ? queries.scenario(mission) : queries.widestScenario(mission));
    }

    @GET
    @Path("{id}/plan")
    @LoadsMission
    public ObjectNode plan(@RestPath String id, @RestQuery @Nullable String version) {
        Integer number = Inputs.optional(
                        "version", version, text -> (int) Inputs.wholeNumber(text, 0, Integer.MAX_VALUE))
                .orElse(null);
        MissionQueries.VersionedPlan stored = queries.plan(Ids.mission(id), number);
        return Json.MAPPER
                .createObjectNode()
                .put("version", stored.summary().version())
                .setAll(PlanWriter.toJson(stored.plan()));
    }

    @GET
    @Path("{id}/plans")
    public Items<PlanSummary> plans(@RestPath String id) {
        return new Items<>(queries.plans(Ids.mission(id)));
    }

    private Response created(UUID id) {
        return Response.created(URI.create("/api/missions/" + id))
                .entity(queries.summary(id))
                .build();
    }
}
