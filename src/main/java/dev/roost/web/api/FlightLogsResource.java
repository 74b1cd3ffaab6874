package dev.roost.web.api;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.logs.FlightLog;
import dev.roost.formats.logs.FlightLogs;
import dev.roost.missions.logs.FleetOffer;
import dev.roost.missions.logs.LoggedFlight;
import dev.roost.missions.logs.MissionFlights;
import dev.roost.web.Ids;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A mission's flight logs. */
@Path("/api/missions/{id}/logs")
@Produces(MediaType.APPLICATION_JSON)
public class FlightLogsResource {
    private final MissionFlights flights;

    FlightLogsResource(MissionFlights flights) {
        this.flights = flights;
    }

    /** What became of each log, with the mission's flights as they now stand. */
    public record Uploaded(
            List<MissionFlights.Taken> logs,
            List<LoggedFlight> flights,
            @Nullable FleetOffer offer) {}

    @GET
    @LoadsMission
    public MissionFlights.Flown list(@RestPath String id) {
        return flights.flown(Ids.mission(id));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @LoadsMission
    public Uploaded upload(@RestPath String id, @RestForm("file") @Nullable List<FileUpload> files) {
        UUID mission = Ids.mission(id);
        List<FileUpload> sent = files == null ? List.of() : files;
        Inputs.required(sent.isEmpty() ? null : sent.get(0));
        ReadingBudget budget = new ReadingBudget();
        List<FlightLog> logs = new ArrayList<>();
        for (FileUpload file : sent) {
            logs.addAll(FlightLogs.read(Inputs.required(file).fileName(), Inputs.content(file), budget));
        }
        List<MissionFlights.Taken> taken = flights.add(mission, logs);
        MissionFlights.Flown flown = flights.flown(mission);
        return new Uploaded(taken, flown.flights(), flown.offer());
    }

    @DELETE
    @Path("{flight}")
    public void remove(@RestPath String id, @RestPath String flight) {
        flights.remove(Ids.mission(id), flight);
    }
}
