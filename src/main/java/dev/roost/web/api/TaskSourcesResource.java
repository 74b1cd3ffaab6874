package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.formats.tasks.ChoiceNeededException;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Spacing;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.requests.Idempotency;
import dev.roost.missions.tasks.AddedTasks;
import dev.roost.missions.tasks.TaskBatch;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import dev.roost.web.Ids;
import dev.roost.web.http.BodyLimits;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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

/** The tasks that a file or a drawing would give. */
@Path("/api/missions/{id}/tasks")
@Produces(MediaType.APPLICATION_JSON)
public class TaskSourcesResource {
    private final TaskIntake intake;
    private final MissionQueries queries;
    private final MissionPlaces places;

    TaskSourcesResource(TaskIntake intake, MissionQueries queries, MissionPlaces places) {
        this.intake = intake;
        this.queries = queries;
        this.places = places;
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @LoadsMission
    public TaskReview.Answer preview(@RestPath String id, @BeanParam TaskUpload upload) {
        Surroundings surroundings = places.around(Ids.mission(id));
        try {
            return upload.review(upload.content(), surroundings).answer();
        } catch (ChoiceNeededException need) {
            return TaskReview.Answer.asking(need);
        }
    }

    @POST
    @Path("drawn")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public AddedTasks addDrawn(
            @RestPath String id, @RestHeader("Idempotency-Key") @Nullable String key, InputStream body) {
        byte[] content = BodyLimits.read(body);
        JsonValue json = Inputs.json(content);
        List<TaskDraft> drafts = points(id, json).stream()
                .map(at -> new TaskDraft(null, at, null, false, Map.of()))
                .toList();
        TaskBatch batch = new TaskBatch(drafts, List.of(), json.get("dwellS").number(0), TaskBatch.OnClash.REFUSE);
        return intake.add(Ids.mission(id), batch, Idempotency.of(key, content, null));
    }

    @POST
    @Path("drawn/preview")
    @Consumes(MediaType.APPLICATION_JSON)
    public Items<Position> previewDrawn(@RestPath String id, InputStream body) {
        return new Items<>(points(id, Inputs.json(body)));
    }

    private List<Position> points(String id, JsonValue json) {
        json.object("line", "polygon", "spacingM", "dwellS");
        if (json.get("line").isPresent() == json.get("polygon").isPresent()) {
            throw json.fault("give either a \"line\" or a \"polygon\"");
        }
        Surface surface = queries.summary(Ids.mission(id)).crs().equals("plane") ? Surface.PLANE : Surface.EARTH;
        double spacingM = json.get("spacingM").number();
        return json.get("line").isPresent()
                ? Spacing.along(surface, json.get("line").list(JsonValue::position), spacingM)
                : Spacing.across(surface, json.get("polygon").list(TaskSourcesResource::ring), spacingM);
    }

    private static List<Position> ring(JsonValue json) {
        List<Position> corners = json.list(JsonValue::position);
        if (corners.stream().distinct().count() < 3) {
            throw json.fault("a ring needs at least three different positions");
        }
        return corners;
    }
}
