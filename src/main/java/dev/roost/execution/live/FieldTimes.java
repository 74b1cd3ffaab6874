package dev.roost.execution.live;

import dev.roost.geo.Surface;
import dev.roost.model.Drive;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.Schedule;
import dev.roost.roads.Roads;
import dev.roost.roads.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Feeds a crew's reports to the schedule. A step that has none is taken as early as can be, but not in the past. */
final class FieldTimes {
    private final Scenario scenario;
    private final Reports reports;
    private final Circumstances circumstances;
    private final double nowS;
    private final Roads roads;
    private final Map<String, Task> tasks;
    private final Position base;
    private final Schedule schedule;
    private final List<Drive> drives = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private Position truckAt;

    FieldTimes(Scenario scenario, Reports reports, Circumstances circumstances, double nowS, Roads roads) {
        this.scenario = scenario;
        this.reports = reports;
        this.circumstances = circumstances;
        this.nowS = nowS;
        this.roads = roads;
        this.tasks = Plans.byId(scenario.tasks());
        this.base = roads.snapBase(scenario.base());
        this.truckAt = base;
        // Starting the mission counts as setting out, unless the crew says otherwise.
        this.schedule = new Schedule(scenario.fleet(), reports.timeS(Step.departed(Step.BASE), 0));
    }

    List<Drive> drives() {
        return drives;
    }

    List<Stop> stops() {
        return stops;
    }

    void stopAt(Stop stop) {
        int number = stops.size() + 1;
        double arriveS = driveTo(stop.at(), Step.arrived(number));
        List<Map.Entry<Step, Sortie>> launches =
                List.copyOf(Step.launches(number, stop).entrySet());
        List<Schedule.Times> times = schedule.fly(launches.stream()
                .map(launch -> reported(launch.getKey(), launch.getValue()))
                .toList());
        List<Sortie> sorties = new ArrayList<>();
        for (int i = 0; i < launches.size(); i++) {
            sorties.add(flown(launches.get(i).getKey(), launches.get(i).getValue(), times.get(i)));
        }
        sorties.sort(Comparator.comparingDouble(Sortie::launchS).thenComparingInt(Sortie::drone));
        double departS = schedule.depart(earliestS -> timeS(Step.departed(number), earliestS));
        stops.add(new Stop(stop.parking(), stop.at(), arriveS, departS, sorties));
    }

    void driveHome() {
        driveTo(base, Step.HOME);
    }

    private double driveTo(Position goal, Step arrival) {
        Route route = roads.route(truckAt, goal);
        double departS = schedule.departS();
        double arriveS = schedule.drive(route.seconds(), earliestS -> timeS(arrival, earliestS));
        drives.add(new Drive(
                departS, arriveS, route.distanceM(), route.path(), fitted(route.elapsedS(), departS, arriveS)));
        truckAt = goal;
        return arriveS;
    }

    private Schedule.Launch reported(Step launch, Sortie sortie) {
        Step landing = launch.as(Step.Type.LANDED);
        return new Schedule.Launch(
                sortie.drone() - 1,
                earliestS -> {
                    double backFromLandingS =
                            reports.of(landing).map(Report::atS).orElse(0.0)
                                    - nominal(sortie, timeS(launch, earliestS)).landingS();
                    return timeS(launch, Math.max(earliestS, backFromLandingS));
                },
                launchS -> {
                    double landingS =
                            timeS(landing, launchS + nominal(sortie, launchS).landingS());
                    boolean isAirborne = !reports.hasHappened(landing) && launchS < nowS;
                    return isAirborne ? Math.max(landingS, nowS + FieldPlan.MOMENT_S) : landingS;
                });
    }

    /** The sortie timed from 0, under the figures that held at its launch. */
    private Sortie nominal(Sortie sortie, double launchS) {
        Figures figures = circumstances.formerFigures(launchS).orElse(Figures.of(scenario));
        return figures.timed(sortie, 0, Surface.of(scenario.crs()), tasks);
    }

    private Sortie flown(Step launch, Sortie sortie, Schedule.Times times) {
        double launchS = times.launchS();
        double landingS = times.landingS();
        Sortie nominal = nominal(sortie, launchS);
        boolean hasLanded = reports.hasHappened(launch.as(Step.Type.LANDED));
        // Only a landing tells how long the flight took. Until then an overdue drone is late on its last leg.
        List<Double> timesS = fitted(
                nominal.waypoints().stream().map(Waypoint::atS).toList(),
                launchS,
                hasLanded ? landingS : launchS + nominal.landingS());
        timesS.set(timesS.size() - 1, landingS);
        List<Waypoint> path = sortie.waypoints();
        return new Sortie(
                sortie.drone(),
                IntStream.range(0, path.size())
                        .mapToObj(i -> path.get(i).withAtS(timesS.get(i)))
                        .toList());
    }

    private double timeS(Step step, double estimateS) {
        return reports.hasHappened(step) ? reports.timeS(step, estimateS) : Math.max(estimateS, nowS);
    }

    /** Stretches times that count from 0 over a span. */
    private static List<Double> fitted(List<Double> elapsedS, double fromS, double toS) {
        double wholeS = elapsedS.get(elapsedS.size() - 1);
        double scale = wholeS > 0 ? (toS - fromS) / wholeS : 0;
        List<Double> timesS = new ArrayList<>();
        elapsedS.forEach(partS -> timesS.add(Math.min(toS, fromS + partS * scale)));
        timesS.set(timesS.size() - 1, toS);
        return timesS;
    }
}
