package dev.roost.web.api;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.export.Export;
import dev.roost.formats.export.ExportFile;
import dev.roost.formats.export.ExportFormat;
import dev.roost.formats.export.ExportOptions;
import dev.roost.formats.export.Exports;
import dev.roost.formats.export.Flights;
import dev.roost.formats.export.Launches;
import dev.roost.formats.export.PlanNote;
import dev.roost.formats.export.Warnings;
import dev.roost.geo.terrain.Terrain;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.ZoneAbove;
import dev.roost.web.Ids;
import dev.roost.web.RegionTerrain;
import dev.roost.web.http.LoadsMission;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A plan as files, and the heights that they hold. */
@Path("/api/missions/{id}")
public class ExportResource {
    private static final int BYTES_A_TASK = 1600;
    private static final String OUTDATED = "The mission has changed since this version of the plan was made, "
            + "so it may not heed the present tasks, zones or wind.";

    private final MissionQueries queries;
    private final RegionTerrain terrain;

    /** What a download would be called, how many files it would hold, and what to read before using it. */
    public record Notes(String name, int files, List<String> warnings, List<String> advice) {}

    ExportResource(MissionQueries queries, RegionTerrain terrain) {
        this.queries = queries;
        this.terrain = terrain;
    }

    @GET
    @Path("export")
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Response download(@RestPath String id, @BeanParam FlightQuery query) {
        Export export = export(Ids.mission(id), query);
        ExportFile file = export.download();
        return Response.ok(file.open(), file.mediaType())
                .header("Content-Disposition", "attachment; filename=\"" + file.name() + "\"")
                .header("Roost-Warnings", export.warnings().size())
                .build();
    }

    @GET
    @Path("export/notes")
    @Produces(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Notes notes(@RestPath String id, @BeanParam FlightQuery query) {
        Export export = export(Ids.mission(id), query);
        return new Notes(export.download().name(), export.files().size(), export.warnings(), export.advice());
    }

    @GET
    @Path("profiles")
    @Produces(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Items<Profile> profiles(@RestPath String id, @BeanParam FlightQuery query) {
        UUID mission = Ids.mission(id);
        Plan plan = queries.plan(mission, query.planVersion()).plan();
        Scenario scenario = withRemovedTasks(queries.scenario(mission), plan);
        ExportOptions options = query.options(scenario.fleet(), terrainOf(mission));
        ExportFormat format = query.exportFormat();
        return new Items<>(Flights.of(scenario, plan, query.part(), format, options).stream()
                .map(flight -> Profile.of(flight, Warnings.about(flight, scenario, plan, format, options.limits())))
                .toList());
    }

    @GET
    @Path("launches")
    @Produces(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Items<Launches> launches(@RestPath String id, @BeanParam FlightQuery query) {
        UUID mission = Ids.mission(id);
        Plan plan = queries.plan(mission, query.planVersion()).plan();
        Scenario scenario = queries.scenario(mission);
        ExportOptions options = query.options(scenario.fleet(), terrainOf(mission));
        return new Items<>(Launches.of(scenario, plan, query.part(), query.exportFormat(), options));
    }

    @GET
    @Path("plan/notes")
    @Produces(MediaType.APPLICATION_JSON)
    @LoadsMission(bytesATask = BYTES_A_TASK)
    public Items<PlanNote> planNotes(@RestPath String id, @BeanParam FlightQuery query) {
        UUID mission = Ids.mission(id);
        Plan plan = queries.plan(mission, query.planVersion()).plan();
        return new Items<>(PlanNote.of(
                withRemovedTasks(queries.scenario(mission), plan),
                plan,
                terrainOf(mission),
                query.namedFormat().orElse(null)));
    }

    /** A page shows a plan until the next one comes, so what it says of it must outlast the removal of a task. */
    private static Scenario withRemovedTasks(Scenario scenario, Plan plan) {
        Map<String, Task> tasks = new LinkedHashMap<>();
        scenario.tasks().forEach(task -> tasks.put(task.id(), task));
        for (Sortie sortie : plan.sorties()) {
            for (Waypoint waypoint : sortie.waypoints()) {
                if (waypoint.task() != null) {
                    tasks.computeIfAbsent(waypoint.task(), id -> Task.of(id, waypoint.at()));
                }
            }
        }
        return tasks.size() == scenario.tasks().size() ? scenario : scenario.withTasks(List.copyOf(tasks.values()));
    }

    private Terrain terrainOf(UUID mission) {
        return terrain.open(queries.summary(mission).region());
    }

    private Export export(UUID mission, FlightQuery query) {
        MissionSummary summary = queries.summary(mission);
        if (query.part().stop() == null && (long) BYTES_A_TASK * summary.taskCount() > ReadingBudget.BYTES) {
            throw FileLimits.READING_PERCENT.exceeded().at("the whole mission cannot be exported, but each stop can");
        }
        MissionQueries.VersionedPlan stored = queries.plan(mission, query.planVersion());
        Scenario scenario = queries.scenario(mission);
        ExportOptions options = query.options(scenario.fleet(), terrain.open(summary.region()));
        Export export = Exports.of(scenario, stored.plan(), query.part(), query.exportFormat(), options);
        List<String> warnings = new ArrayList<>(export.warnings());
        queries.zonesAbove(mission).stream()
                .filter(above -> above.bars(options.limits().ceilingM()))
                .min(Comparator.comparingDouble(ZoneAbove::floorM))
                .ifPresent(lowest -> warnings.add(0, reaching(lowest)));
        if (stored.summary().revision() != queries.summary(mission).revision()) {
            warnings.add(0, OUTDATED);
        }
        return new Export(export.name(), export.files(), warnings, export.advice(), export.isZipped());
    }

    private static String reaching(ZoneAbove above) {
        return "This ceiling reaches no-fly zones that the plan does not avoid: “"
                + above.zone().id() + "” starts at " + (long) above.floorM()
                + " m. Export with a lower ceiling, or raise the fleet's.";
    }
}
