package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.missions.editing.ParkingEdits;
import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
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

/** Where a mission's truck may stop. */
@Path("/api/missions/{id}/parking")
@Produces(MediaType.APPLICATION_JSON)
public class ParkingResource {
    private final ParkingEdits parking;

    ParkingResource(ParkingEdits parking) {
        this.parking = parking;
    }

    @GET
    @LoadsMission
    public ParkingEdits.Overview overview(@RestPath String id) {
        return parking.overview(Ids.mission(id));
    }

    @POST
    @Path("added")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public Parking add(@RestPath String id, InputStream body) {
        return parking.add(
                Ids.mission(id), Inputs.json(body).object("at").get("at").position());
    }

    @POST
    @Path("forbidden")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public NoParking forbid(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.json(body).object("at", "radiusM");
        return parking.forbid(
                Ids.mission(id), json.get("at").position(), json.get("radiusM").number(NoParking.DEFAULT_RADIUS_M));
    }

    @DELETE
    @Path("added/{place}")
    public void removeAdded(@RestPath String id, @RestPath String place) {
        parking.removeAdded(Ids.mission(id), place);
    }

    @DELETE
    @Path("forbidden/{place}")
    public void removeForbidden(@RestPath String id, @RestPath String place) {
        parking.removeForbidden(Ids.mission(id), place);
    }
}
