package dev.roost.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.missions.requests.MissingException;
import dev.roost.roads.Region;
import dev.roost.roads.atlas.Caption;
import dev.roost.roads.atlas.Tile;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A region's base map as vector tiles. */
@Path("/api/regions/{name}/map")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Map")
public class MapDataResource {
    private static final String KEEP = "private, max-age=31536000, immutable";
    private static final String ASK_AGAIN = "no-cache";

    public record MapFacts(String edition, boolean fictional, int highestZoom, int units) {}

    public record MapTile(List<MapFeature> features) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record MapFeature(String kind, String name, String ref, int rank, boolean tunnel, List<int[]> parts) {
        static MapFeature of(Caption caption, List<int[]> parts) {
            return new MapFeature(
                    caption.kind().label(), caption.name(), caption.ref(), caption.rank(), caption.tunnel(), parts);
        }
    }

    private final RegionCatalog regions;

    MapDataResource(RegionCatalog regions) {
        this.regions = regions;
    }

    @GET
    @Operation(summary = "What a client needs to know before it asks for a region's tiles")
    public RestResponse<MapFacts> facts(@RestPath String name) {
        Region region = regions.require(name);
        return answer(new MapFacts(region.mapEdition(), region.fictional(), Tile.HIGHEST_ZOOM, Tile.UNITS), ASK_AGAIN);
    }

    @GET
    @Path("tiles/{zoom}/{x}/{y}")
    @Operation(summary = "One vector tile, which may be cached for good if the current edition is given")
    public RestResponse<MapTile> tile(
            @RestPath String name,
            @RestPath int zoom,
            @RestPath int x,
            @RestPath int y,
            @RestQuery @Nullable String edition) {
        Region region = regions.require(name);
        if (!Tile.exists(zoom, x, y)) {
            throw new MissingException("there is no tile " + zoom + "/" + x + "/" + y + ": zoom runs from 0 to "
                    + Tile.HIGHEST_ZOOM + ", and x and y from 0 to 2^zoom - 1");
        }
        List<MapFeature> features = region.atlas().tile(zoom, x, y).features().entrySet().stream()
                .map(feature -> MapFeature.of(feature.getKey(), feature.getValue()))
                .toList();
        return answer(new MapTile(features), region.mapEdition().equals(edition) ? KEEP : ASK_AGAIN);
    }

    private static <T> RestResponse<T> answer(T body, String caching) {
        return RestResponse.ResponseBuilder.ok(body)
                .header(HttpHeaders.CACHE_CONTROL, caching)
                .build();
    }
}
