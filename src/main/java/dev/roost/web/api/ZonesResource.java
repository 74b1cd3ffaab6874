package dev.roost.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.JsonValue;
import dev.roost.formats.ScenarioWriter;
import dev.roost.formats.zones.ZoneFile;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.missions.editing.AirspaceEdits;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.model.Crs;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A mission's no-fly zones. */
@Path("/api/missions/{id}/zones")
@Produces(MediaType.APPLICATION_JSON)
public class ZonesResource {
    private final AirspaceEdits edits;
    private final MissionQueries queries;
    private final MissionPlaces places;

    /** The ids of the zones added, and sentences on what gave none and on what was read more strictly. */
    public record Added(List<String> added, List<String> leftOut, List<String> assumed) {}

    ZonesResource(AirspaceEdits edits, MissionQueries queries, MissionPlaces places) {
        this.edits = edits;
        this.queries = queries;
        this.places = places;
    }

    @GET
    public Items<JsonNode> list(@RestPath String id) {
        return new Items<>(queries.airspace(Ids.mission(id)).noFly().stream()
                .<JsonNode>map(ScenarioWriter::zone)
                .toList());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public Added draw(@RestPath String id, InputStream body) {
        UUID mission = Ids.mission(id);
        Crs crs = queries.summary(mission).crs().equals("plane") ? Crs.PLANE : Crs.WGS84;
        return add(
                mission,
                Inputs.json(body).within(Limit.ZONES).list(zone -> ZoneRequest.read(zone, crs)),
                List.of(),
                List.of());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @LoadsMission
    public Added upload(
            @RestPath String id,
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String crs,
            @RestForm @Nullable String marginM) {
        Surroundings surroundings = places.around(Ids.mission(id));
        FileUpload upload = Inputs.required(file);
        double margin = Inputs.optional("marginM", marginM, Inputs::number).orElse(NoFlyZone.DEFAULT_MARGIN_M);
        ZoneFile read = ZoneFiles.read(upload.fileName(), Inputs.content(upload), crs, Set.of());
        List<NoFlyZone> near = read.zones().stream()
                .map(zone -> new NoFlyZone(zone.id(), zone.polygon(), margin))
                .filter(surroundings::isNear)
                .toList();
        Limit.ZONES.require(near.size());
        List<String> leftOut = new ArrayList<>(read.leftOut());
        if (near.size() < read.zones().size()) {
            leftOut.add(0, count(read.zones().size() - near.size()) + ": too far from the region to matter");
        }
        List<String> assumed = read.assumed().stream()
                .filter(note -> near.stream().anyMatch(zone -> note.startsWith(zone.id() + ": ")))
                .toList();
        return add(Ids.mission(id), near, leftOut, assumed);
    }

    @POST
    @Path("remove")
    @Consumes(MediaType.APPLICATION_JSON)
    public Map<String, List<String>> remove(@RestPath String id, InputStream body) {
        List<String> ids =
                Inputs.json(body).object("ids").get("ids").within(Limit.ZONES).list(JsonValue::text);
        return Map.of("removed", edits.removeZones(Ids.mission(id), Set.copyOf(ids)));
    }

    private Added add(UUID mission, List<NoFlyZone> zones, List<String> unread, List<String> assumed) {
        List<String> added = edits.addZones(mission, zones);
        List<String> leftOut = new ArrayList<>(unread);
        if (added.size() < zones.size()) {
            leftOut.add(0, count(zones.size() - added.size()) + ": already in the mission");
        }
        return new Added(added, leftOut, assumed);
    }

    private static String count(int zones) {
        return zones == 1 ? "1 zone" : zones + " zones";
    }
}
