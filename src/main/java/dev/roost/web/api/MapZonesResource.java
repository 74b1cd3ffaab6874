package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.missions.editing.AirspaceEdits;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.requests.ConflictException;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Plan;
import dev.roost.roads.areas.MapZones;
import dev.roost.roads.areas.Overflight;
import dev.roost.roads.atlas.AreaKind;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.web.Ids;
import dev.roost.web.RegionCatalog;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The mapped areas that a plan overflies, and zones made of them. */
@Path("/api/missions/{id}/zones")
@Produces(MediaType.APPLICATION_JSON)
public class MapZonesResource {
    private static final List<String> KINDS =
            Arrays.stream(AreaKind.values()).map(AreaKind::label).toList();

    private final AirspaceEdits edits;
    private final MissionQueries queries;
    private final RegionCatalog regions;

    /** The sorties that cross one kind of area, and the names of those areas. */
    public record Crossed(String kind, int sorties, List<String> names) {}

    /**
     * The areas that a plan crosses.
     *
     * @param sorties all that the plan has
     */
    public record Overflown(int sorties, List<Crossed> items, String notice) {}

    /**
     * What taking areas as zones would do.
     *
     * @param shutIn the ids of the tasks that the zones would bar
     */
    public record Preview(int zones, List<String> shutIn, List<String> leftOut, String notice) {}

    /** What the other routes that add zones answer, and the ids of the tasks that these bar. */
    public record Taken(
            List<String> added, List<String> leftOut, List<String> assumed, List<String> shutIn, String notice) {}

    MapZonesResource(AirspaceEdits edits, MissionQueries queries, RegionCatalog regions) {
        this.edits = edits;
        this.queries = queries;
        this.regions = regions;
    }

    @GET
    @Path("overflown")
    @LoadsMission
    public Overflown overflown(@RestPath String id, @RestQuery @Nullable String version) {
        UUID mission = Ids.mission(id);
        MappedAreas areas = areasOf(mission);
        Plan plan =
                queries.plan(mission, FlightQuery.number("version", version)).plan();
        List<Crossed> crossed = Overflight.of(plan, areas).stream()
                .map(over -> new Crossed(over.kind().label(), over.sorties(), over.names()))
                .toList();
        return new Overflown(plan.sorties().size(), crossed, Overflight.NOTICE);
    }

    @POST
    @Path("from-osm/preview")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission
    public Preview preview(@RestPath String id, InputStream body) {
        MapZones found = find(Ids.mission(id), Inputs.json(body));
        return new Preview(found.zones().size(), found.shutIn(), leftOut(found), Overflight.NOTICE);
    }

    @POST
    @Path("from-osm")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @LoadsMission
    public Taken take(@RestPath String id, InputStream body) {
        MapZones found = find(Ids.mission(id), Inputs.json(body));
        List<String> added = edits.addZones(Ids.mission(id), found.zones());
        return new Taken(added, leftOut(found), List.of(), found.shutIn(), Overflight.NOTICE);
    }

    private MapZones find(UUID mission, JsonValue json) {
        json.object("kinds", "marginM");
        List<AreaKind> kinds = json.get("kinds").list(MapZonesResource::kind);
        if (kinds.isEmpty()) {
            throw json.get("kinds").fault("name at least one of " + KINDS);
        }
        double marginM = NoFlyZone.requireMargin(json.get("marginM").number(NoFlyZone.DEFAULT_MARGIN_M));
        return MapZones.of(queries.scenario(mission), areasOf(mission), Set.copyOf(kinds), marginM);
    }

    private static AreaKind kind(JsonValue json) {
        return Arrays.stream(AreaKind.values())
                .filter(kind -> kind.label().equals(json.text()))
                .findFirst()
                .orElseThrow(() -> json.fault("\"" + json.text() + "\" is not one of " + KINDS));
    }

    private MappedAreas areasOf(UUID mission) {
        String region = queries.summary(mission).region();
        if (region == null) {
            throw new ConflictException("this mission has no region, so there is no map of the areas round it");
        }
        return regions.require(region).network().areas();
    }

    private static List<String> leftOut(MapZones found) {
        List<String> lines = new ArrayList<>();
        if (found.known() > 0) {
            lines.add(areas(found.known()) + ": already in the mission");
        }
        if (found.overLimit() > 0) {
            lines.add(areas(found.overLimit()) + ", the farthest from the tasks: over the limits on a mission's zones");
        }
        return lines;
    }

    private static String areas(int count) {
        return count == 1 ? "1 area" : count + " areas";
    }
}
