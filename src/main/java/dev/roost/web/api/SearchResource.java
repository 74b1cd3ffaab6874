package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.missions.editing.SearchControls;
import dev.roost.missions.planning.Comparison;
import dev.roost.missions.planning.Comparisons;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.MissingException;
import dev.roost.model.BadInputException;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
import dev.roost.web.http.RequestLimits;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Steering a mission's search, and comparing what else it could do. */
@Path("/api/missions/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class SearchResource {
    private final SearchControls controls;
    private final Comparisons comparisons;
    private final MissionQueries queries;

    SearchResource(SearchControls controls, Comparisons comparisons, MissionQueries queries) {
        this.controls = controls;
        this.comparisons = comparisons;
        this.queries = queries;
    }

    @POST
    @Path("search")
    @ResponseStatus(202)
    public MissionSummary more(@RestPath String id, InputStream body) {
        JsonValue seconds = Inputs.options(body, "seconds").get("seconds");
        return controls.more(Ids.mission(id), Inputs.upTo(RequestLimits.SEARCH_SECONDS, seconds, 0.1, 30));
    }

    @DELETE
    @Path("search")
    public MissionSummary stop(@RestPath String id) {
        return controls.stop(Ids.mission(id));
    }

    @POST
    @Path("locks")
    @Consumes(MediaType.APPLICATION_JSON)
    @LoadsMission
    public MissionSummary lock(@RestPath String id, InputStream body) {
        return controls.lock(
                Ids.mission(id),
                Inputs.json(body).object("parking").get("parking").text());
    }

    @DELETE
    @Path("locks")
    public MissionSummary unlock(@RestPath String id, @RestQuery @Nullable String parking) {
        if (parking == null) {
            throw new BadInputException("say which stop to unlock, with ?parking= and its parking id");
        }
        return controls.unlock(Ids.mission(id), parking);
    }

    @POST
    @Path("compare")
    @ResponseStatus(202)
    public Comparison compare(@RestPath String id, InputStream body) {
        JsonValue seconds = Inputs.options(body, "seconds").get("seconds");
        return comparisons
                .start(Ids.mission(id), Inputs.upTo(RequestLimits.COMPARISON_SECONDS, seconds, 0.05, 2))
                .orElseThrow(() -> MissingException.mission(id));
    }

    @GET
    @Path("compare")
    public Comparison comparison(@RestPath String id) {
        return comparisons
                .find(queries.summary(Ids.mission(id)).id())
                .orElseThrow(() -> new MissingException("the mission has not been compared yet"));
    }
}
