package dev.roost.web.api;

import dev.roost.web.RegionTerrain;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A region's terrain. */
@Path("/api/regions/{name}/terrain")
@Produces(MediaType.APPLICATION_JSON)
public class TerrainResource {
    private final RegionTerrain terrain;

    TerrainResource(RegionTerrain terrain) {
        this.terrain = terrain;
    }

    @GET
    public RegionTerrain.Tiles tiles(@RestPath String name) {
        return terrain.tiles(name);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    public RegionTerrain.Tiles add(@RestPath String name, @RestForm @Nullable FileUpload file) {
        FileUpload upload = Inputs.required(file);
        return terrain.add(name, upload.fileName(), Inputs.content(upload));
    }

    @DELETE
    @Path("{tile}")
    public void remove(@RestPath String name, @RestPath String tile) {
        terrain.remove(name, tile);
    }
}
