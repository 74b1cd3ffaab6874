package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Photo;
import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.ShotPath;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Fits a flight's steps to what DJI's aircraft take, without changing where it goes or how long it hovers. */
final class Steps {
    private static final double LEAST_APART_M = 0.65;
    private static final double ASIDE_M = 1.4;

    private Steps() {}

    /** Steps at the same spot become one that hovers for them all. At least two remain. */
    static List<Step> apart(List<Step> steps) {
        List<Step> apart = new ArrayList<>();
        for (Step step : steps) {
            Step last = apart.isEmpty() ? null : apart.get(apart.size() - 1);
            if (last != null && isNear(last.at(), step.at())) {
                apart.set(
                        apart.size() - 1,
                        last.movedTo(last.at(), Math.max(last.heightM(), step.heightM()), 0)
                                .holding(
                                        last.holdS() + step.holdS(),
                                        Stream.concat(last.photos().stream(), step.photos().stream())
                                                .toList()));
            } else {
                apart.add(step);
            }
        }
        if (apart.size() == 1) {
            Step only = apart.get(0);
            apart.add(only.movedTo(aside(only.at(), only.at()), only.heightM(), 0));
        }
        return apart;
    }

    /** A step with more to do than one point takes goes on at points that take turns between its spot and one beside it. */
    static List<Step> actingAtMost(List<Step> steps, int actions, int actionsAPhoto, double longestStayS) {
        List<Step> split = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Position next = steps.get(Math.min(i + 1, steps.size() - 1)).at();
            List<Photo> photos = step.photos();
            double idleS = step.idleS();
            for (int turn = 0; turn == 0 || idleS > 0 || !photos.isEmpty(); turn++) {
                int taken = Math.min(photos.size(), actions / actionsAPhoto);
                double stayS = Math.min(idleS, (actions - taken * actionsAPhoto) * longestStayS);
                split.add(step.movedTo(turn % 2 == 0 ? step.at() : aside(step.at(), next), step.heightM(), 0)
                        .holding(stayS + taken * ShotPath.SHOT_S, photos.subList(0, taken)));
                photos = photos.subList(taken, photos.size());
                idleS -= stayS;
            }
        }
        return split;
    }

    /** The compass direction of a leg, from 0 to 359. */
    static int headingDeg(Step from, Step to) {
        Coordinate way = new LocalProjection(Surface.EARTH, from.at()).toMetres(to.at());
        return Math.floorMod(Math.round(Math.toDegrees(StrictMath.atan2(way.x, way.y))), 360);
    }

    /** A longer leg is cut into equal parts. */
    static List<Step> legsAtMost(List<Step> steps, double longestM) {
        List<Step> split = new ArrayList<>(List.of(steps.get(0)));
        for (int i = 1; i < steps.size(); i++) {
            Step from = steps.get(i - 1);
            Step to = steps.get(i);
            double climbM = to.heightM() - from.heightM();
            int parts = (int) Math.ceil(Math.hypot(Surface.EARTH.metres(from.at(), to.at()), climbM) / longestM);
            for (int part = 1; part < parts; part++) {
                double share = (double) part / parts;
                split.add(from.movedTo(
                        Surface.EARTH.between(from.at(), to.at(), share), from.heightM() + share * climbM, 0));
            }
            split.add(to);
        }
        return split;
    }

    private static Position aside(Position at, Position next) {
        LocalProjection local = new LocalProjection(Surface.EARTH, at);
        Position north = local.toPosition(new Coordinate(0, ASIDE_M));
        return isNear(north, next) ? local.toPosition(new Coordinate(0, -ASIDE_M)) : north;
    }

    private static boolean isNear(Position a, Position b) {
        return Surface.EARTH.metres(a, b) < LEAST_APART_M;
    }
}
