package dev.roost.web.api;

import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.regions.RegionCache;
import dev.roost.roads.Regions;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The road regions. */
@Path("/api/regions")
@Produces(MediaType.APPLICATION_JSON)
public class RegionsResource {
    private final RegionBoard board;
    private final RegionImports imports;
    private final EventStreams streams;
    private final EventNotifications notifications;

    RegionsResource(RegionBoard board, RegionImports imports, EventStreams streams, EventNotifications notifications) {
        this.board = board;
        this.imports = imports;
        this.streams = streams;
        this.notifications = notifications;
    }

    @GET
    public Items<RegionState> list() {
        return new Items<>(board.list());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    public RegionState upload(@RestForm @Nullable FileUpload file, @RestForm @Nullable String name) {
        FileUpload upload = Inputs.required(file);
        return imports.upload(
                Inputs.optional("name", name, Regions::requireValidName)
                        .orElseGet(() -> Regions.nameOf(upload.fileName())),
                upload.uploadedFile());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    public RegionState download(InputStream body) {
        JsonValue json = Inputs.json(body).object("geofabrik", "name");
        return imports.download(
                json.get("geofabrik").text(),
                json.get("name").ifPresent(name -> Regions.requireValidName(name.text())));
    }

    @DELETE
    @Path("{name}")
    public void remove(@RestPath String name) {
        imports.remove(name);
    }

    /** Each event is the whole list, so a client that was away needs no replay. */
    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void events(@Context SseEventSink sink, @Context Sse sse) {
        AtomicReference<String> told = new AtomicReference<>("");
        EventStream.Feed feed = () -> {
            String now = Json.MAPPER.valueToTree(list()).toString();
            return now.equals(told.getAndSet(now)) ? List.of() : List.of(sse.newEvent("regions", now));
        };
        streams.open(
                sink,
                sse,
                feed,
                watcher -> notifications.watch(RegionCache.TOPIC, watcher),
                watcher -> notifications.unwatch(RegionCache.TOPIC, watcher));
    }
}
