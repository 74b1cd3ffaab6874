package dev.roost.geo.shots;

import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Bands;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a drone does between reaching a task and leaving it: it flies to each shot in turn, within its band over the
 * ground there, and ends above the task again. The planner counts this, and the flight files write it.
 *
 * <p>The wind is left out, since hops this short are bound by speeding up and braking.
 *
 * @param barred the shots that a no-fly zone or its margin rules out
 */
public record ShotPath(List<Step> steps, List<Shot> barred) {
    /** For turning the drone and the gimbal, steadying, and the shutter. */
    public static final double SHOT_S = 4;

    /**
     * A point of the way.
     *
     * @param riseM how much higher it is than the drone was above the task
     * @param flightS the time to it from the point before, stopping included; 0 for a shot from where the drone is
     * @param shot null at a bend, and on coming back above the task
     */
    public record Step(
            Position at,
            double riseM,
            double flightS,
            @Nullable Shot shot) {}

    public ShotPath {
        steps = List.copyOf(steps);
        barred = List.copyOf(barred);
    }

    /** For a task of a scenario, which carries its capture. Level flight takes no notice of the terrain. */
    public static ShotPath of(Task task, Fleet fleet, Sky sky, Terrain terrain) {
        RealFlight real = fleet.flight();
        return of(
                task,
                fleet,
                sky,
                real != null && !terrain.equals(Terrain.UNKNOWN)
                        ? new TerrainFollowing(terrain, Bands.of(real, fleet.drones()))
                        : null);
    }

    /** The same over level ground, or over a terrain in a band. */
    public static ShotPath of(Task task, Fleet fleet, Sky sky, @Nullable TerrainFollowing following) {
        Tracer tracer = new Tracer(task, fleet, sky.surface(), following);
        List<Shot> barred = new ArrayList<>();
        for (Shot shot : task.capture().shots()) {
            Position at = Viewpoint.placeOf(task, shot, sky.surface());
            if (shot.distanceM() > 0 && !sky.isClear(task.at(), at)) {
                barred.add(shot);
                continue;
            }
            if (shot.distanceM() > 0 && !sky.isClear(tracer.at, at)) {
                tracer.flyTo(task.at(), null);
            }
            tracer.flyTo(at, shot);
        }
        if (!tracer.at.equals(task.at())) {
            tracer.flyTo(task.at(), null);
        }
        return new ShotPath(tracer.steps, barred);
    }

    /** In whole seconds, as an autopilot holds. */
    public double seconds() {
        return Math.ceil(steps.stream()
                .mapToDouble(step -> step.flightS() + (step.shot() == null ? 0 : SHOT_S))
                .sum());
    }

    /** How many points it adds to a flight file. */
    public int waypoints() {
        return (int) steps.stream().filter(step -> step.flightS() > 0).count();
    }

    private static final class Tracer {
        private final Fleet fleet;
        private final Surface surface;
        private final @Nullable TerrainFollowing following;
        private final double startM;
        private final List<Step> steps = new ArrayList<>();
        private Position at;
        private double altitudeM;

        Tracer(Task task, Fleet fleet, Surface surface, @Nullable TerrainFollowing following) {
            this.fleet = fleet;
            this.surface = surface;
            this.following = following;
            this.at = task.at();
            this.startM = following == null ? 0 : following.groundM(at);
            this.altitudeM = startM;
        }

        void flyTo(Position goal, @Nullable Shot shot) {
            if (goal.equals(at)) {
                steps.add(new Step(at, altitudeM - startM, 0, shot));
                return;
            }
            Position from = at;
            double goalM = following == null ? 0 : following.groundM(goal);
            if (following != null) {
                for (TerrainFollowing.Bend bend :
                        following.bends(from, altitudeM, goal, goalM, surface.metres(from, goal))) {
                    add(surface.between(from, goal, bend.share()), bend.altitudeM(), 0, null);
                }
            }
            add(goal, goalM, fleet.flight() == null ? 0 : fleet.flight().brakeS(), shot);
        }

        private void add(Position next, double nextM, double brakeS, @Nullable Shot shot) {
            double levelS = surface.metres(at, next) / fleet.droneSpeedMps();
            double legS = fleet.flight() == null
                    ? levelS
                    : fleet.flight().legS(levelS, nextM - altitudeM, fleet.droneSpeedMps());
            steps.add(new Step(next, nextM - startM, legS + brakeS, shot));
            at = next;
            altitudeM = nextM;
        }
    }
}
