package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.missions.live.DroneChanges;
import dev.roost.missions.live.Lifecycle;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.MissingException;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** A mission's life: starting it, steering it, and what befalls it on the way. */
@Path("/api/missions/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class RunResource {
    private final Lifecycle lifecycle;
    private final DroneChanges drones;

    RunResource(Lifecycle lifecycle, DroneChanges drones) {
        this.lifecycle = lifecycle;
        this.drones = drones;
    }

    @POST
    @Path("start")
    @LoadsMission
    public MissionSummary start(@RestPath String id, InputStream body) {
        JsonValue json = Inputs.options(body, "speed", "diversions");
        if (!json.get("speed").isPresent()) {
            return lifecycle.runInTheField(
                    Ids.mission(id), json.get("diversions").flag(false));
        }
        if (!json.get("diversions").flag(true)) {
            throw json.get("diversions").fault("a rehearsal always diverts its drones");
        }
        return lifecycle.rehearse(Ids.mission(id), json.get("speed").number());
    }

    @POST
    @Path("pause")
    public MissionSummary pause(@RestPath String id) {
        return lifecycle.pause(Ids.mission(id));
    }

    @POST
    @Path("resume")
    public MissionSummary resume(@RestPath String id) {
        return lifecycle.resume(Ids.mission(id));
    }

    @POST
    @Path("abort")
    @LoadsMission
    public MissionSummary abort(@RestPath String id) {
        return lifecycle.abort(Ids.mission(id));
    }

    @POST
    @Path("speed")
    @Consumes(MediaType.APPLICATION_JSON)
    public MissionSummary speed(@RestPath String id, InputStream body) {
        return lifecycle.setSpeed(
                Ids.mission(id), Inputs.json(body).object("speed").get("speed").number());
    }

    @POST
    @Path("drones/{drone}/ground")
    @LoadsMission
    public MissionSummary groundDrone(@RestPath String id, @RestPath String drone) {
        return drones.groundDrone(Ids.mission(id), number(drone));
    }

    @POST
    @Path("drones/{drone}/lose")
    @LoadsMission
    public MissionSummary lose(@RestPath String id, @RestPath String drone, InputStream body) {
        List<String> visited = Inputs.options(body, "visited").get("visited").listOrEmpty(JsonValue::text);
        return drones.lose(Ids.mission(id), number(drone), visited);
    }

    @POST
    @Path("drones/{drone}/return")
    @LoadsMission
    public MissionSummary bringBack(@RestPath String id, @RestPath String drone) {
        return drones.bringBack(Ids.mission(id), number(drone));
    }

    private static int number(String drone) {
        if (!drone.matches("[1-9]\\d{0,2}")) {
            throw new MissingException("the fleet has no drone " + drone);
        }
        return Integer.parseInt(drone);
    }
}
