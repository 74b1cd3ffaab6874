package dev.roost.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.JsonValue;
import dev.roost.formats.ScenarioWriter;
import dev.roost.formats.zones.ZoneImport;
import dev.roost.geo.terrain.Terrain;
import dev.roost.missions.editing.AirspaceEdits;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.model.Crs;
import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.web.Ids;
import dev.roost.web.RegionTerrain;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** A mission's no-fly zones. */
@Path("/api/missions/{id}/zones")
@Produces(MediaType.APPLICATION_JSON)
public class ZonesResource {
    private final AirspaceEdits edits;
    private final MissionQueries queries;
    private final MissionPlaces places;
    private final RegionTerrain terrain;

    /** The ids of the zones added, and sentences on what gave none and on what was read more strictly. */
    public record Added(List<String> added, List<String> leftOut, List<String> assumed) {}

    /** What a file would give. {@code above} are the zones that it would keep aside. */
    public record Preview(
            String kind,
            double ceilingM,
            List<JsonNode> zones,
            List<JsonNode> above,
            List<String> warnings,
            List<String> leftOut,
            List<String> assumed,
            boolean looksSwapped,
            boolean needsGround) {}

    /** A zone that is kept aside, and the least height above the ground at which it starts. */
    public record Above(String id, double floorM) {}

    ZonesResource(AirspaceEdits edits, MissionQueries queries, MissionPlaces places, RegionTerrain terrain) {
        this.edits = edits;
        this.queries = queries;
        this.places = places;
        this.terrain = terrain;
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
        List<NoFlyZone> zones = Inputs.json(body).within(Limit.ZONES).list(zone -> ZoneRequest.read(zone, crs));
        return outcome(zones, edits.addZones(mission, zones), List.of(), List.of());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @LoadsMission
    public Added upload(@RestPath String id, @BeanParam ZoneUpload upload) {
        UUID mission = Ids.mission(id);
        ZoneImport read = upload.read(places.around(mission), terrainOf(mission));
        List<String> assumed =
                Stream.concat(read.warnings().stream(), read.assumed().stream()).toList();
        return outcome(read.zones(), edits.addZones(mission, read.zones(), read.above()), read.leftOut(), assumed);
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @LoadsMission
    public Preview preview(@RestPath String id, @BeanParam ZoneUpload upload) {
        UUID mission = Ids.mission(id);
        Surroundings surroundings = places.around(mission);
        ZoneImport read = upload.read(surroundings, terrainOf(mission));
        return new Preview(
                read.kind(),
                surroundings.scenario().fleet().ceilingM(),
                read.zones().stream().<JsonNode>map(ScenarioWriter::zone).toList(),
                read.above().stream()
                        .<JsonNode>map(above -> ScenarioWriter.zone(above.zone()))
                        .toList(),
                read.warnings(),
                read.leftOut(),
                read.assumed(),
                read.looksSwapped(),
                read.needsGround());
    }

    @GET
    @Path("above")
    public Items<Above> above(@RestPath String id) {
        return new Items<>(queries.zonesAbove(Ids.mission(id)).stream()
                .map(above -> new Above(above.zone().id(), above.floorM()))
                .toList());
    }

    @DELETE
    @Path("above")
    public void removeAbove(@RestPath String id) {
        edits.removeZonesAbove(Ids.mission(id));
    }

    @POST
    @Path("remove")
    @Consumes(MediaType.APPLICATION_JSON)
    public Map<String, List<String>> remove(@RestPath String id, InputStream body) {
        List<String> ids =
                Inputs.json(body).object("ids").get("ids").within(Limit.ZONES).list(JsonValue::text);
        return Map.of("removed", edits.removeZones(Ids.mission(id), Set.copyOf(ids)));
    }

    private Terrain terrainOf(UUID mission) {
        return terrain.open(queries.summary(mission).region());
    }

    private static Added outcome(List<NoFlyZone> zones, List<String> added, List<String> unread, List<String> assumed) {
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
