package dev.roost.web.history;

import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.web.Ids;
import dev.roost.web.pages.OnlineTiles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The history's pages. They are shells: their scripts get the rest from the API. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class HistoryPages {
    @CheckedTemplate(basePath = "history")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance search(OnlineTiles tiles);

        static native TemplateInstance replay(MissionSummary mission, OnlineTiles tiles);

        static native TemplateInstance compare(MissionSummary mission, OnlineTiles tiles);
    }

    private final MissionQueries queries;
    private final OnlineTiles tiles;

    HistoryPages(
            MissionQueries queries,
            @ConfigProperty(name = "roost.tiles.url") Optional<String> tilesUrl,
            @ConfigProperty(name = "roost.tiles.attribution") Optional<String> tilesAttribution) {
        this.queries = queries;
        this.tiles = new OnlineTiles(tilesUrl.orElse(""), tilesAttribution.orElse(""));
    }

    @GET
    @Path("history")
    @Operation(hidden = true)
    public TemplateInstance search() {
        return Templates.search(tiles);
    }

    @GET
    @Path("missions/{id}/replay")
    @Operation(hidden = true)
    public TemplateInstance replay(@RestPath String id) {
        return Templates.replay(queries.summary(Ids.mission(id)), tiles);
    }

    @GET
    @Path("missions/{id}/compare")
    @Operation(hidden = true)
    public TemplateInstance compare(@RestPath String id) {
        return Templates.compare(queries.summary(Ids.mission(id)), tiles);
    }
}
