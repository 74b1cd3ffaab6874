package dev.roost.missions.logs;

import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.execution.flown.Track;
import dev.roost.formats.FileLimits;
import dev.roost.formats.logs.FlightLog;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.PlanSummary;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes flight logs into a mission, at any stage of it, and sets them against its plan. They change no plan. */
@ApplicationScoped
public class MissionFlights {
    private final MissionEditor editor;
    private final MissionQueries queries;

    /** A mission's flights, the earliest first. */
    public record Flown(
            List<LoggedFlight> flights, @Nullable FleetOffer offer) {}

    /**
     * What became of one log.
     *
     * @param added how many of its flights the mission did not have
     */
    public record Taken(
            String log, String format, int positions, double spanS, int flights, int added, List<String> notes) {}

    private record Found(int log, LoggedFlight flight, Track track) {}

    MissionFlights(MissionEditor editor, MissionQueries queries) {
        this.editor = editor;
        this.queries = queries;
    }

    @Transactional
    public Flown flown(UUID id) {
        MissionEntity mission = MissionEntity.byId(id).orElseThrow(() -> MissingException.mission(id));
        List<LoggedFlight> flights = FlightRows.all(id);
        return new Flown(flights, FleetOffer.of(flights, mission.toFleet()));
    }

    /** Takes all the logs, or none. The mission is locked only once they have been compared with it. */
    public List<Taken> add(UUID id, List<FlightLog> logs) {
        FileLimits.FLIGHTS.require(
                logs.stream().mapToLong(log -> log.flights().size()).sum());
        List<Found> found = compare(id, logs);
        int[] added = new int[logs.size()];
        return editor.edit(id, change -> {
            found.forEach(one -> added[one.log()] += FlightRows.add(id, one.flight(), one.track()) ? 1 : 0);
            FileLimits.FLIGHTS.require(FlightRows.count(id));
            int count = IntStream.of(added).sum();
            if (count > 0) {
                log(change.mission(), (count == 1 ? "1 flight" : count + " flights") + " added from logs");
            }
            return IntStream.range(0, logs.size())
                    .mapToObj(i -> taken(logs.get(i), added[i]))
                    .toList();
        });
    }

    public void remove(UUID id, String flight) {
        editor.edit(id, change -> {
            if (!flight.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")
                    || !FlightRows.remove(id, flight)) {
                throw new MissingException("the mission has no flight \"" + flight + "\"");
            }
            log(change.mission(), "Logged flight removed");
            return flight;
        });
    }

    private static void log(MissionEntity mission, String change) {
        EventLog.append(mission, "logs", Map.of("change", change));
    }

    private static Taken taken(FlightLog log, int added) {
        return new Taken(
                log.name(),
                log.format(),
                log.positions(),
                Math.round(log.spanS() * 10) / 10.0,
                log.flights().size(),
                added,
                log.notes());
    }

    private List<Found> compare(UUID id, List<FlightLog> logs) {
        Scenario scenario = queries.scenario(id);
        TaskVisits visits = TaskVisits.in(scenario);
        List<List<FlightMatch>> matches = logs.stream()
                .map(log -> log.flights().stream()
                        .map(flight -> new FlightMatch(log.name(), flight, visits))
                        .toList())
                .toList();
        List<PlanSummary> versions = queries.plans(id);
        for (int version : PlannedSortie.versionsToTry(versions, PlanSummary::version, PlanSummary::cause)) {
            List<PlannedSortie> sorties =
                    PlannedSortie.all(version, queries.plan(id, version).plan());
            matches.forEach(ofLog -> ofLog.forEach(match -> match.consider(sorties)));
        }
        Map<String, Task> tasks = scenario.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
        Scenario figures = scenario.withTasks(List.of());
        List<Found> found = new ArrayList<>();
        for (int log = 0; log < logs.size(); log++) {
            for (FlightMatch match : matches.get(log)) {
                Track track = match.simplifiedTrack();
                found.add(new Found(log, match.result(track, figures, tasks), track));
            }
        }
        return found;
    }
}
