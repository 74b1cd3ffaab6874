package dev.roost.web.api;

import dev.roost.formats.FileLimits;
import dev.roost.formats.JsonValue;
import dev.roost.formats.photos.PhotoFile;
import dev.roost.formats.photos.PhotoReader;
import dev.roost.formats.photos.Thumbnails;
import dev.roost.formats.tasks.Skipped;
import dev.roost.missions.photos.PhotoEdits;
import dev.roost.missions.photos.PhotoQueries;
import dev.roost.missions.photos.Reflights;
import dev.roost.missions.photos.StoredPhoto;
import dev.roost.missions.requests.Idempotency;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.web.Ids;
import dev.roost.web.http.BodyLimits;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A mission's photos. */
@Path("/api/missions/{id}/photos")
@Produces(MediaType.APPLICATION_JSON)
public class PhotosResource {
    private static final int BYTES_A_TASK = 1200;

    /** What became of a form's files. {@code items} has those sent before too, which {@code added} does not count. */
    public record Intake(int added, List<StoredPhoto> items, List<Skipped> skipped) {}

    private final PhotoEdits edits;
    private final PhotoQueries queries;
    private final Reflights reflights;

    PhotosResource(PhotoEdits edits, PhotoQueries queries, Reflights reflights) {
        this.edits = edits;
        this.queries = queries;
        this.reflights = reflights;
    }

    @GET
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public PhotoQueries.Listing list(@RestPath String id) {
        return queries.list(Ids.mission(id));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Intake add(@RestPath String id, @RestForm("file") List<FileUpload> parts) throws IOException {
        UUID mission = Ids.mission(id);
        List<PhotoFile> photos = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        Inputs.required(parts.isEmpty() ? null : parts.get(0));
        for (FileUpload part : parts) {
            String name = Inputs.required(part).fileName();
            try (InputStream in = Files.newInputStream(part.uploadedFile())) {
                PhotoFile photo = PhotoReader.read(name, in);
                photos.add(photo.thumbnail() == null ? photo.withThumbnail(Thumbnails.of(part.uploadedFile())) : photo);
            } catch (BadInputException e) {
                skipped.add(new Skipped(name, String.valueOf(e.getMessage())));
            }
        }
        if (photos.isEmpty()) {
            throw new BadInputException(skipped.get(0).reason())
                    .at(skipped.get(0).where());
        }
        PhotoEdits.Added added = edits.add(mission, photos);
        return new Intake(added.added(), added.items(), skipped);
    }

    @PATCH
    @Path("{photo}")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public StoredPhoto place(@RestPath String id, @RestPath String photo, InputStream body) {
        JsonValue json = Inputs.json(body).object("task");
        if (!json.node().has("task")) {
            throw new BadInputException("task: give a task's id, or null for none");
        }
        return edits.place(Ids.mission(id), photoId(photo), json.get("task").ifPresent(JsonValue::text));
    }

    @POST
    @Path("remove")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Map<String, Integer> remove(@RestPath String id, InputStream body) {
        List<UUID> ids =
                Inputs.json(body).object("ids").get("ids").within(FileLimits.PHOTOS).list(JsonValue::text).stream()
                        .flatMap(text -> parsed(text).stream())
                        .toList();
        return Map.of("removed", edits.remove(Ids.mission(id), ids));
    }

    @GET
    @Path("{photo}/thumbnail")
    @Produces("image/jpeg")
    public Response thumbnail(@RestPath String id, @RestPath String photo) {
        return Response.ok(queries.thumbnail(Ids.mission(id), photoId(photo)))
                .header(HttpHeaders.CACHE_CONTROL, "private, max-age=86400")
                .build();
    }

    @PUT
    @Path("{photo}/thumbnail")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public void offerThumbnail(@RestPath String id, @RestPath String photo, @RestForm @Nullable FileUpload file) {
        edits.offerThumbnail(
                Ids.mission(id),
                photoId(photo),
                Thumbnails.required(Inputs.required(file).uploadedFile()));
    }

    @GET
    @Path("report")
    @Produces("text/csv; charset=UTF-8")
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Response report(@RestPath String id) {
        return Response.ok(queries.report(Ids.mission(id)))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"photo-report.csv\"")
                .build();
    }

    @POST
    @Path("reflight")
    @ResponseStatus(201)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Reflights.Planned reflight(
            @RestPath String id, @RestHeader("Idempotency-Key") @Nullable String key, InputStream body) {
        byte[] content = BodyLimits.read(body);
        Set<String> only = Inputs.options(new ByteArrayInputStream(content), "tasks")
                .get("tasks")
                .ifPresent(tasks -> Set.copyOf(tasks.within(Limit.TASKS).list(JsonValue::text)));
        return reflights.plan(Ids.mission(id), only, Idempotency.of(key, content, null));
    }

    private static UUID photoId(String text) {
        return parsed(text).orElseThrow(() -> PhotoEdits.missing(text));
    }

    private static Optional<UUID> parsed(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
