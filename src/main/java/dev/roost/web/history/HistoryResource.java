package dev.roost.web.history;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roost.missions.filter.MissionFilter.Rehearsals;
import dev.roost.missions.history.Listing;
import dev.roost.missions.history.PastMissions;
import dev.roost.missions.history.UnservedTasks;
import dev.roost.missions.history.Visits;
import dev.roost.missions.requests.MissingException;
import dev.roost.web.api.ListParameters;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** Searches across missions, by the page or as a file. */
@Path("/api/history")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public class HistoryResource {
    private static final String CSV = "text/csv";
    private static final String GEOJSON = "application/geo+json";

    private final PastMissions missions;
    private final Visits visits;
    private final UnservedTasks unserved;
    private final ObjectMapper mapper;

    HistoryResource(PastMissions missions, Visits visits, UnservedTasks unserved, ObjectMapper mapper) {
        this.missions = missions;
        this.visits = visits;
        this.unserved = unserved;
        this.mapper = mapper;
    }

    @GET
    @Path("missions")
    @Operation(summary = "Missions with their outcomes, newest first")
    public Listing.Page<PastMissions.PastMission> pastMissions(@BeanParam ListParameters query) {
        return missions.page(query.filter(Rehearsals.INCLUDE), query.after(), query.pageSize());
    }

    @GET
    @Path("visits")
    @Operation(summary = "Visits, newest first: the first in an area is when it was last visited")
    public Listing.Page<Visits.Visit> visits(@BeanParam ListParameters query) {
        return visits.page(query.filter(Rehearsals.EXCLUDE), query.after(), query.pageSize());
    }

    @GET
    @Path("unserved")
    @Operation(summary = "The tasks that missions ended without, newest mission first")
    public Listing.Page<UnservedTasks.UnservedTask> unservedTasks(@BeanParam ListParameters query) {
        return unserved.page(query.filter(Rehearsals.EXCLUDE), query.after(), query.pageSize());
    }

    @GET
    @Path("{list}/csv")
    @Produces(CSV)
    @Operation(summary = "All of a list's matches as CSV")
    public Response historyCsv(
            @RestPath @Parameter(schema = @Schema(enumeration = {"missions", "visits", "unserved"})) String list,
            @BeanParam ListParameters query) {
        return attachment(list + ".csv")
                .type(CSV + ";charset=UTF-8")
                .entity(download(list, query).csv())
                .build();
    }

    @GET
    @Path("{list}/geojson")
    @Produces(GEOJSON)
    @Operation(summary = "All of a list's matches as a GeoJSON FeatureCollection of points")
    public Response historyGeoJson(
            @RestPath @Parameter(schema = @Schema(enumeration = {"missions", "visits", "unserved"})) String list,
            @BeanParam ListParameters query) {
        return attachment(list + ".geojson")
                .entity(download(list, query).geoJson())
                .build();
    }

    private Download<?> download(String list, ListParameters query) {
        return switch (list) {
            case "missions" ->
                new Download<>(missions, PastMissions.PastMission.class, query.filter(Rehearsals.INCLUDE), mapper);
            case "visits" -> new Download<>(visits, Visits.Visit.class, query.filter(Rehearsals.EXCLUDE), mapper);
            case "unserved" ->
                new Download<>(unserved, UnservedTasks.UnservedTask.class, query.filter(Rehearsals.EXCLUDE), mapper);
            default -> throw new MissingException("the lists are missions, visits and unserved");
        };
    }

    private static Response.ResponseBuilder attachment(String name) {
        return Response.ok().header("Content-Disposition", "attachment; filename=\"roost-" + name + '"');
    }
}
