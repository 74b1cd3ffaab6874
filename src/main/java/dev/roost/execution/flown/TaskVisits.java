package dev.roost.execution.flown;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Tells which tasks a flight visited. On its way along a line a drone crosses poles that are not its own, so a task
 * that asks for a stop is visited only by a stop, and one with shots from the side only by going round it. A flight
 * that does so nowhere, such as one flown by hand, is judged by nearness alone.
 */
public final class TaskVisits {
    /** Well under half the way between two poles, and well over an autopilot's error. */
    public static final double RADIUS_M = 10;

    /** Longer than flying through takes, and shorter than braking and setting off again. */
    private static final double STOP_S = 4;
    /** Longer than even a slow drone takes to fly through. */
    private static final double CLEAR_STOP_S = 8;

    private static final double METRES_A_DEGREE = 110_000;

    private final STRtree tasks = new STRtree();

    private record Stay(double fromS, double toS) {
        double seconds() {
            return toS - fromS;
        }
    }

    private record Pass(Task task, Stay stay) {
        boolean asksForStop() {
            return task.dwellS() >= STOP_S || !task.capture().shots().isEmpty();
        }

        List<Position> viewpoints() {
            return task.capture().shots().stream()
                    .filter(shot -> shot.distanceM() > RADIUS_M)
                    .map(shot -> Viewpoint.placeOf(task, shot, Surface.EARTH))
                    .toList();
        }

        /** Half will do, since a zone may rule some out. */
        boolean wentRound(Legs legs) {
            List<Position> viewpoints = viewpoints();
            return 2
                            * viewpoints.stream()
                                    .flatMap(at -> legs.longestStay(at).stream())
                                    .count()
                    >= viewpoints.size();
        }
    }

    public TaskVisits(Collection<Task> tasks) {
        tasks.forEach(task -> this.tasks.insert(
                new Envelope(new Coordinate(task.at().x(), task.at().y())), task));
    }

    public static TaskVisits in(Scenario scenario) {
        if (scenario.crs() != Crs.WGS84) {
            throw new BadInputException("a drone gives longitudes and latitudes, but this scenario is on the plane");
        }
        return new TaskVisits(scenario.tasks());
    }

    /** The ids of the tasks visited, in the order flown. */
    public List<String> of(Track track) {
        return tasksOf(track).stream().map(Task::id).toList();
    }

    public List<Task> tasksOf(Track track) {
        Legs legs = new Legs(track);
        List<Pass> passes = new ArrayList<>();
        tasks.query(surroundings(track), found -> {
            Task task = (Task) found;
            legs.longestStay(task.at()).ifPresent(stay -> passes.add(new Pass(task, stay)));
        });
        if (passes.stream().anyMatch(pass -> pass.asksForStop() && pass.stay().seconds() >= CLEAR_STOP_S)) {
            passes.removeIf(pass -> pass.asksForStop() && pass.stay().seconds() < STOP_S);
        }
        if (passes.stream().anyMatch(pass -> !pass.viewpoints().isEmpty() && pass.wentRound(legs))) {
            passes.removeIf(pass -> !pass.wentRound(legs));
        }
        return passes.stream()
                .sorted(Comparator.comparingDouble((Pass pass) -> pass.stay().fromS())
                        .thenComparing(pass -> pass.task().id()))
                .map(Pass::task)
                .toList();
    }

    private static Envelope surroundings(Track track) {
        Envelope box = new Envelope();
        track.fixes().forEach(fix -> box.expandToInclude(fix.at().x(), fix.at().y()));
        double marginDeg = RADIUS_M / METRES_A_DEGREE;
        double poleward = Math.max(Math.abs(box.getMinY()), Math.abs(box.getMaxY()));
        box.expandBy(marginDeg / Math.cos(Math.toRadians(poleward)), marginDeg);
        return box;
    }

    /** A track as straight legs between its fixes, in metres. */
    private static final class Legs {
        private final List<Fix> fixes;
        private final LocalProjection projection;
        private final List<Coordinate> points;
        private final STRtree index = new STRtree();

        Legs(Track track) {
            fixes = track.fixes();
            LocalProjection local = new LocalProjection(Surface.EARTH, track.start());
            projection = local;
            points = fixes.stream().map(fix -> local.toMetres(fix.at())).toList();
            for (int i = 1; i < points.size(); i++) {
                index.insert(new Envelope(points.get(i - 1), points.get(i)), i);
            }
        }

        Optional<Stay> longestStay(Position at) {
            Coordinate centre = projection.toMetres(at);
            Envelope box = new Envelope(centre);
            box.expandBy(RADIUS_M);
            List<Stay> parts = new ArrayList<>();
            index.query(box, leg -> within((Integer) leg, centre).ifPresent(parts::add));
            parts.sort(Comparator.comparingDouble(Stay::fromS));
            List<Stay> stays = new ArrayList<>();
            for (Stay part : parts) {
                int last = stays.size() - 1;
                if (last >= 0 && part.fromS() <= stays.get(last).toS() + 0.01) {
                    stays.set(last, new Stay(stays.get(last).fromS(), part.toS()));
                } else {
                    stays.add(part);
                }
            }
            return stays.stream().max(Comparator.comparingDouble(Stay::seconds));
        }

        /** The part of the leg to a fix that lies within the radius. */
        private Optional<Stay> within(int fix, Coordinate centre) {
            LineSegment leg = new LineSegment(points.get(fix - 1), points.get(fix));
            double fromS = fixes.get(fix - 1).timeS();
            double legS = fixes.get(fix).timeS() - fromS;
            if (leg.distance(centre) > RADIUS_M) {
                return Optional.empty();
            }
            if (leg.getLength() < 0.01) {
                return Optional.of(new Stay(fromS, fromS + legS));
            }
            double asideM = leg.distancePerpendicular(centre);
            double half = Math.sqrt(Math.max(0, RADIUS_M * RADIUS_M - asideM * asideM)) / leg.getLength();
            double middle = leg.projectionFactor(centre);
            return Optional.of(
                    new Stay(fromS + legS * Math.max(0, middle - half), fromS + legS * Math.min(1, middle + half)));
        }
    }
}
