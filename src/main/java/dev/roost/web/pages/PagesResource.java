package dev.roost.web.pages;

import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSearch;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.web.Ids;
import dev.roost.web.RegionCatalog;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the pages. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class PagesResource {
    static final int MISSIONS_PER_PAGE = 20;

    private final MissionSearch search;
    private final MissionQueries queries;
    private final RegionCatalog regions;
    private final OnlineTiles tiles;

    PagesResource(
            MissionSearch search,
            MissionQueries queries,
            RegionCatalog regions,
            @ConfigProperty(name = "roost.tiles.url") Optional<String> tilesUrl,
            @ConfigProperty(name = "roost.tiles.attribution") Optional<String> tilesAttribution) {
        this.search = search;
        this.queries = queries;
        this.regions = regions;
        this.tiles = new OnlineTiles(tilesUrl.orElse(""), tilesAttribution.orElse(""));
    }

    @GET
    public TemplateInstance missions(@RestQuery @Nullable String q, @RestQuery @Nullable String cursor) {
        String query = q == null ? "" : q.replaceAll("[\\p{Cntrl}\\s]+", " ").strip();
        List<String> words = query.isEmpty() ? List.of() : List.of(query.split(" ", -1));
        Cursor after = cursor == null || cursor.isEmpty() ? null : Cursor.parse(cursor);
        MissionSearch.Page page =
                search.find(new MissionFilter(words, List.of(), null, null, List.of()), after, MISSIONS_PER_PAGE);
        List<MissionCard> cards = page.items().stream().map(this::card).toList();
        return Templates.missions(new MissionList(cards, query, after == null, page.next()));
    }

    @GET
    @Path("missions/new")
    public TemplateInstance newMission() {
        return Templates.newMission(tiles);
    }

    @GET
    @Path("missions/{id}")
    public TemplateInstance mission(@RestPath String id) {
        return Templates.mission(card(queries.summary(Ids.mission(id))), tiles);
    }

    @GET
    @Path("missions/{id}/crew")
    public TemplateInstance crew(@RestPath String id) {
        return Templates.crew(card(queries.summary(Ids.mission(id))));
    }

    @GET
    @Path("missions/{id}/briefing")
    public TemplateInstance briefing(@RestPath String id) {
        return Templates.briefing(card(queries.summary(Ids.mission(id))));
    }

    @GET
    @Path("regions")
    public TemplateInstance regions() {
        return Templates.regions();
    }

    private MissionCard card(MissionSummary mission) {
        boolean fictional = regions.ready().stream()
                .anyMatch(region -> region.fictional() && region.name().equals(mission.region()));
        return MissionCard.of(mission, fictional);
    }
}
