package dev.roost.missions.live;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Step;
import dev.roost.missions.queries.RunSummary;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.ReportRows;
import dev.roost.missions.store.TelemetryRows;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a field run stands by its reports, with the times ahead as they look now.
 *
 * @param visited the tasks of the sorties that have landed
 * @param report the one that was just sent
 */
public record Progress(
        int version,
        double nowS,
        String status,
        Truck truck,
        List<Drone> drones,
        List<String> visited,
        List<Entry> reports,
        List<TelemetryRows.Reading> telemetry,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Entry report) {
    /**
     * The truck: driving, parked or home.
     *
     * @param stop where it is, or is bound for; 0 is the base
     */
    public record Truck(
            String state,
            int stop,
            int stops,
            @Nullable String parking,
            Position at,
            double arriveS,
            @Nullable Double departS) {}

    /** A drone: ready, flying, done, grounded or lost; with the sortie that it is on, or else its next at this stop. */
    public record Drone(int drone, String state, @Nullable Flight sortie) {}

    /**
     * One {@code of} a drone's sorties at a stop.
     *
     * @param replaced whether it was launched by an earlier plan, after a later one had replaced it
     */
    public record Flight(
            int stop, int sortie, int of, double launchS, double landingS, List<String> tasks, boolean replaced) {}

    /** A report. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Entry(
            String id,
            String type,
            int stop,
            @Nullable Integer drone,
            @Nullable Integer sortie,
            @Nullable List<String> missed,
            double atS,
            double plannedS,
            String actor,
            boolean undone) {
        static Entry of(ReportRows.Row row) {
            Step step = row.report().step();
            boolean isDrones = step.type().isDrones();
            return new Entry(
                    row.id(),
                    step.type().label(),
                    step.stop(),
                    isDrones ? step.drone() : null,
                    isDrones ? step.sortie() : null,
                    step.type() == Step.Type.LANDED ? row.report().missed() : null,
                    row.report().atS(),
                    row.plannedS(),
                    row.actor(),
                    row.undone());
        }
    }

    static Progress of(Running running, ReportRows.@Nullable Row sent) {
        MissionEntity mission = running.mission();
        List<ReportRows.Row> rows = ReportRows.all(mission);
        Reports reports = ReportRows.standing(rows);
        Plan plan = running.reported(running.latest().loadPlan()).plan();
        Truck truck = truck(plan, reports);
        Circumstances circumstances = running.run().circumstances();
        return new Progress(
                mission.lastVersion,
                running.run().nowS(),
                mission.status.label(),
                truck,
                IntStream.rangeClosed(1, Fleet.MOST_DRONES)
                        .filter(drone -> drone <= mission.toFleet().drones()
                                || reports.flight(drone).isPresent())
                        .mapToObj(drone -> drone(drone, truck.stop(), plan, rows, reports, circumstances))
                        .toList(),
                reports.sorties(plan, Step.Type.LANDED).values().stream()
                        .flatMap(sortie -> sortie.tasks().stream())
                        .toList(),
                rows.stream().map(Entry::of).toList(),
                TelemetryRows.all(mission),
                sent == null ? null : Entry.of(sent));
    }

    private static Truck truck(Plan plan, Reports reports) {
        int reached = reports.reached();
        int count = plan.stops().size();
        boolean isParked = reports.isParked();
        int number = isParked ? reached : reached + 1;
        if (number > count) {
            List<Position> wayHome = plan.drives().get(count).path();
            String state = reports.hasHappened(Step.HOME) ? "home" : "driving";
            return new Truck(state, Step.BASE, count, null, wayHome.get(wayHome.size() - 1), plan.totalS(), null);
        }
        Stop stop = plan.stops().get(number - 1);
        return new Truck(
                isParked ? "parked" : "driving",
                number,
                count,
                stop.parking(),
                stop.at(),
                stop.arriveS(),
                stop.departS());
    }

    private static Drone drone(
            int drone, int stop, Plan plan, List<ReportRows.Row> rows, Reports reports, Circumstances circumstances) {
        Map<Step, Sortie> own = new LinkedHashMap<>();
        if (stop != Step.BASE) {
            own.putAll(Step.launches(stop, plan.stops().get(stop - 1)));
            own.keySet().removeIf(launch -> launch.drone() != drone);
        }
        Flight next = own.entrySet().stream()
                .filter(one -> !reports.hasHappened(one.getKey().as(Step.Type.LANDED)))
                .map(one -> new Flight(
                        stop,
                        one.getKey().sortie(),
                        own.size(),
                        one.getValue().launchS(),
                        one.getValue().landingS(),
                        one.getValue().tasks(),
                        rows.stream().anyMatch(row -> row.replaced() && !row.undone() && row.isAbout(one.getKey()))))
                .findFirst()
                .orElse(null);
        if (reports.flight(drone).isPresent()) {
            return new Drone(drone, "flying", next);
        }
        return circumstances
                .absence(drone)
                .map(absence -> new Drone(drone, RunSummary.Absence.of(absence).state(), null))
                .orElseGet(() -> new Drone(drone, next == null ? "done" : "ready", next));
    }
}
