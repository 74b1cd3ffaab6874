package dev.roost.web.api;

import dev.roost.formats.ScenarioReader;
import dev.roost.geo.Sky;
import dev.roost.geo.shapes.ReachOutline;
import dev.roost.geo.terrain.Terrain;
import dev.roost.missions.editing.AirspaceEdits;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import dev.roost.planner.FlightModel;
import dev.roost.web.Ids;
import dev.roost.web.RegionTerrain;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A mission's wind, and the reach that wind, zones and hills leave its drones. */
@Path("/api/missions/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class SkyResource {
    private final AirspaceEdits edits;
    private final MissionQueries queries;
    private final RegionTerrain terrains;

    /** What a drone can fly to and back from, as the coordinates of a GeoJSON MultiPolygon. */
    public record Reach(Position at, List<List<List<Position>>> polygons) {}

    SkyResource(AirspaceEdits edits, MissionQueries queries, RegionTerrain terrains) {
        this.terrains = terrains;
        this.edits = edits;
        this.queries = queries;
    }

    @PUT
    @Path("wind")
    @Consumes(MediaType.APPLICATION_JSON)
    public MissionSummary setWind(@RestPath String id, InputStream body) {
        return edits.setWind(
                Ids.mission(id), ScenarioReader.wind(Inputs.json(body).anyObject()));
    }

    @GET
    @Path("coverage")
    @LoadsMission
    public Items<Reach> coverage(@RestPath String id, @RestQuery @Nullable String version) {
        Scenario scenario = queries.scenario(Ids.mission(id));
        Sky sky = new Sky(scenario);
        Terrain terrain = terrains.open(queries.summary(Ids.mission(id)).region());
        return new Items<>(queries.plan(Ids.mission(id), FlightQuery.number("version", version)).plan().stops().stream()
                .map(Stop::at)
                .distinct()
                .map(at -> new Reach(
                        at,
                        ReachOutline.around(scenario, at, points -> sortiesS(scenario.fleet(), sky, terrain, points))))
                .toList());
    }

    private static IntToDoubleFunction sortiesS(Fleet fleet, Sky sky, Terrain terrain, List<Position> points) {
        FlightModel flight = FlightModel.of(fleet, sky, terrain, points, List.of(), null, List.of());
        return point -> flight.loneSortieS(points.size() - 1, point, 0);
    }
}
