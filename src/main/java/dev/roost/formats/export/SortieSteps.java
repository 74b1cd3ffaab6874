package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Photo;
import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.ShotPath;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns a sortie's waypoints into the steps of a flight, with the way round each task's shots. */
record SortieSteps(Map<String, Task> tasks, Fleet fleet, Supplier<Sky> sky, Terrain terrain) {
    private static final double HIGHEST_M = 20_000;
    private static final double SAME_PLACE_M = 1;

    /** An autopilot flies through a point at which it has no time to hold. */
    private static final double STOP_S = 1;

    /** The steps in the air. Those of a sortie without heights are all at 0, and no photo's foot is known yet. */
    List<Step> of(Sortie sortie) {
        List<Step> steps = new ArrayList<>();
        boolean isReal = sortie.hasHeights();
        for (Waypoint waypoint : isReal ? aloft(sortie) : sortie.waypoints()) {
            Task task = waypoint.task() == null ? null : tasks.get(waypoint.task());
            double stayS = isReal && task != null && waypoint.holdS() == 0 ? fleet.holdS(task) : waypoint.stayS(task);
            Step step = new Step(waypoint.at(), isReal ? heightM(waypoint) : 0, waypoint.atS(), stayS, task);
            steps.addAll(
                    task == null || task.capture().shots().isEmpty() ? List.of(step) : withShots(step, task, isReal));
        }
        if (steps.size() == 1) {
            Step only = steps.get(0);
            steps.add(only.movedTo(only.at(), only.heightM(), 0));
        }
        return steps;
    }

    private static List<Waypoint> aloft(Sortie sortie) {
        List<Waypoint> path = sortie.waypoints();
        int last = path.size() - 1;
        if (!risesStraight(path.get(0), path.get(1))
                || !risesStraight(path.get(last), path.get(last - 1))
                || path.stream().anyMatch(waypoint -> Math.abs(heightM(waypoint)) > HIGHEST_M)) {
            throw new BadInputException("a sortie with heights must rise straight up from the truck, keep within "
                    + "20 km of its height and come straight down on it; roost check lists the plan's faults");
        }
        return path.subList(1, last);
    }

    private static boolean risesStraight(Waypoint ground, Waypoint above) {
        return heightM(ground) == 0
                && heightM(above) > 0
                && Surface.EARTH.metres(ground.at(), above.at()) <= SAME_PLACE_M;
    }

    private static double heightM(Waypoint waypoint) {
        return Objects.requireNonNull(waypoint.heightM());
    }

    /** The stay is spent on the shots, and what is left of it above the task before them. */
    private List<Step> withShots(Step arrival, Task task, boolean isReal) {
        ShotPath path = ShotPath.of(task, isReal ? fleet : fleet.withFlight(null, 0), sky.get(), terrain);
        List<Step> steps =
                new ArrayList<>(List.of(arrival.holding(Math.max(0, arrival.holdS() - path.seconds()), List.of())));
        for (ShotPath.Step next : path.steps()) {
            Step last = steps.get(steps.size() - 1);
            if (next.flightS() > 0) {
                double atS = last.atS() + last.holdS() + next.flightS();
                last = new Step(next.at(), arrival.heightM() + next.riseM(), atS, 0, null);
                steps.add(last);
            }
            if (next.shot() != null) {
                List<Photo> photos = Stream.concat(last.photos().stream(), Stream.of(new Photo(task, next.shot(), 0)))
                        .toList();
                steps.set(steps.size() - 1, last.holding(last.holdS() + ShotPath.SHOT_S, photos));
            }
        }
        stopAt(steps, 0);
        stopAt(steps, steps.size() - 1);
        return steps;
    }

    /** The plan counts on a stop above the task before and after its shots. The longest hover gives the second. */
    private static void stopAt(List<Step> steps, int index) {
        if (steps.get(index).holdS() > 0) {
            return;
        }
        int longest = index;
        for (int i = 0; i < steps.size(); i++) {
            longest = steps.get(i).holdS() > steps.get(longest).holdS() ? i : longest;
        }
        Step giver = steps.get(longest);
        steps.set(longest, giver.holding(giver.holdS() - STOP_S, giver.photos()));
        steps.set(index, steps.get(index).holding(STOP_S, List.of()));
    }

    /** The steps at the heights of a path through them, with the points that it adds. */
    List<Step> along(FlightPath path, List<Step> corners) {
        List<Step> steps = new ArrayList<>();
        List<FlightPath.Point> added = new ArrayList<>();
        Map<String, Double> feetM = new HashMap<>();
        double lastM = 0;
        double leftS = 0;
        for (FlightPath.Point point : path.points()) {
            if (point.waypoint() == FlightPath.Point.ADDED) {
                added.add(point);
                continue;
            }
            Step corner = corners.get(point.waypoint());
            for (FlightPath.Point between : added) {
                double share = (between.alongM() - lastM) / (point.alongM() - lastM);
                steps.add(new Step(between.at(), between.heightM(), leftS + share * (corner.atS() - leftS), 0, null));
            }
            if (corner.task() != null) {
                feetM.put(corner.task().id(), footM(path, point));
            }
            List<Photo> photos = corner.photos().stream()
                    .map(photo -> new Photo(
                            photo.task(),
                            photo.shot(),
                            feetM.getOrDefault(photo.task().id(), 0.0)))
                    .toList();
            steps.add(new Step(point.at(), point.heightM(), corner.atS(), corner.holdS(), corner.task(), photos));
            added.clear();
            lastM = point.alongM();
            leftS = corner.atS() + corner.holdS();
        }
        return steps;
    }

    /** Where the terrain does not say, a drone is taken to be at its hover height above a task. */
    private double footM(FlightPath path, FlightPath.Point above) {
        double groundM = terrain.groundM(above.at());
        return path.launchGroundM() == null || Double.isNaN(groundM)
                ? above.heightM() - path.band().hoverM()
                : groundM - path.launchGroundM();
    }
}
