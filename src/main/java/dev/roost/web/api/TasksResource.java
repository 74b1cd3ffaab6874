package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.formats.ScenarioReader;
import dev.roost.missions.live.RandomBatches;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.Idempotency;
import dev.roost.missions.tasks.AddedTasks;
import dev.roost.missions.tasks.TaskBatch;
import dev.roost.missions.tasks.TaskEdits;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.Limit;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import dev.roost.web.Ids;
import dev.roost.web.RegionCatalog;
import dev.roost.web.http.BodyLimits;
import dev.roost.web.http.LoadsMission;
import dev.roost.web.http.RequestLimits;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A mission's tasks. */
@Path("/api/missions/{id}/tasks")
@Produces(MediaType.APPLICATION_JSON)
public class TasksResource {
    private static final String KEY = "Idempotency-Key";

    private final TaskIntake intake;
    private final TaskEdits edits;
    private final MissionQueries queries;
    private final RegionCatalog regions;
    private final RandomBatches random;
    private final MissionPlaces places;

    TasksResource(
            TaskIntake intake,
            TaskEdits edits,
            MissionQueries queries,
            RegionCatalog regions,
            RandomBatches random,
            MissionPlaces places) {
        this.places = places;
        this.random = random;
        this.intake = intake;
        this.edits = edits;
        this.queries = queries;
        this.regions = regions;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public AddedTasks add(@RestPath String id, @RestHeader(KEY) @Nullable String key, InputStream body) {
        byte[] content = BodyLimits.read(body);
        List<TaskDraft> drafts = ScenarioReader.taskDrafts(Inputs.json(content));
        TaskBatch batch = new TaskBatch(drafts, List.of(), 0, TaskBatch.OnClash.REFUSE);
        return intake.add(Ids.mission(id), batch, Idempotency.of(key, content, null));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @LoadsMission
    public AddedTasks upload(@RestPath String id, @RestHeader(KEY) @Nullable String key, @BeanParam TaskUpload upload) {
        Surroundings surroundings = places.around(Ids.mission(id));
        byte[] content = upload.content();
        TaskBatch batch = upload.review(content, surroundings).batch(upload.defaultDwellS());
        return intake.add(Ids.mission(id), batch, Idempotency.of(key, content, upload.choices()));
    }

    @POST
    @Path("from-osm")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public AddedTasks addFromOsm(@RestPath String id, @RestHeader(KEY) @Nullable String key, InputStream body) {
        byte[] content = BodyLimits.read(body);
        AssetRequest request = AssetRequest.read(Inputs.json(content));
        MissionSummary mission = queries.summary(Ids.mission(id));
        if (mission.region() == null) {
            throw new ConflictException("this mission has no region, so there is no map to take tasks from");
        }
        List<TaskDraft> assets = regions.require(mission.region()).atlas().assetsIn(request.area(), request.kinds());
        TaskBatch batch = new TaskBatch(assets, List.of(), request.dwellS(), TaskBatch.OnClash.SKIP);
        return intake.add(mission.id(), batch, Idempotency.of(key, content, null));
    }

    @POST
    @Path("random")
    @ResponseStatus(201)
    @LoadsMission
    public AddedTasks addRandom(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.options(body, "count", "batches", "everyS", "seed");
        return random.add(
                Ids.mission(id),
                json.get("count").ifPresent(count -> Inputs.count(count, RequestLimits.RANDOM_TASKS)),
                json.get("batches").isPresent() ? Inputs.count(json.get("batches"), RequestLimits.RANDOM_BATCHES) : 1,
                Inputs.between(json.get("everyS"), 1, 1e6, 3600),
                json.get("seed").ifPresent(JsonValue::integer));
    }

    @POST
    @Path("remove")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission
    public Map<String, List<String>> remove(@RestPath String id, InputStream body) {
        List<String> ids =
                Inputs.json(body).object("ids").get("ids").within(Limit.TASKS).list(JsonValue::text);
        return Map.of("removed", intake.remove(Ids.mission(id), ids));
    }

    @PATCH
    @Path("{task}")
    @Consumes(MediaType.APPLICATION_JSON)
    public Task update(@BeanParam TaskAddress address, InputStream body) {
        JsonValue json = Inputs.json(body).object("at", "dwellS", "urgent", "attributes", "capture", "heightM");
        return edits.update(
                address.mission(),
                address.task(),
                old -> new Task(
                                old.id(),
                                json.get("at").isPresent() ? json.get("at").position() : old.at(),
                                json.get("dwellS").number(old.dwellS()),
                                old.arrivesS(),
                                old.cancelledS(),
                                json.get("urgent").flag(old.urgent()),
                                json.get("attributes").isPresent()
                                        ? ScenarioReader.attributes(json.get("attributes"))
                                        : old.attributes())
                        .withHeightM(json.get("heightM").number(old.heightM()))
                        // A null gives the task back to the mission's capture.
                        .withOwnCapture(
                                json.node().has("capture")
                                        ? json.get("capture").ifPresent(ScenarioReader::capture)
                                        : old.ownCapture()));
    }

    @DELETE
    @Path("{task}")
    public void cancel(@BeanParam TaskAddress address) {
        edits.cancel(address.mission(), address.task());
    }

    @POST
    @Path("{task}/restore")
    public Task restore(@BeanParam TaskAddress address) {
        return edits.restore(address.mission(), address.task());
    }
}
