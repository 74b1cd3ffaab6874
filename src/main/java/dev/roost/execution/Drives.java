package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Drive;
import dev.roost.model.Position;
import dev.roost.roads.Route;
import java.util.ArrayList;
import java.util.List;

/** Starts, cuts and joins drives. */
final class Drives {
    private Drives() {}

    static Drive along(Route route, double departS) {
        List<Double> pathS =
                route.elapsedS().stream().map(elapsedS -> departS + elapsedS).toList();
        return new Drive(departS, departS + route.seconds(), route.distanceM(), route.path(), pathS);
    }

    /** The part of a drive before a time: at least its first position. */
    static Drive until(Drive drive, double timeS, Surface surface) {
        if (timeS >= drive.arriveS()) {
            return drive;
        }
        List<Position> path = new ArrayList<>(drive.path().subList(0, 1));
        List<Double> pathS = new ArrayList<>(drive.pathS().subList(0, 1));
        for (int i = 1; i < drive.path().size() && drive.pathS().get(i - 1) < timeS; i++) {
            double fromS = drive.pathS().get(i - 1);
            double toS = drive.pathS().get(i);
            double share = toS <= timeS ? 1 : (timeS - fromS) / (toS - fromS);
            path.add(surface.between(drive.path().get(i - 1), drive.path().get(i), share));
            pathS.add(Math.min(toS, timeS));
        }
        return new Drive(drive.departS(), pathS.get(pathS.size() - 1), surface.length(path), path, pathS);
    }

    /** One drive that turns off along a route. A truck that had come home waits there until then. */
    static Drive diverted(Drive driven, Route onward, double turnS) {
        Drive rest = along(onward, turnS);
        if (driven.distanceM() == 0) {
            return rest;
        }
        int shared = driven.arriveS() < turnS ? 0 : 1;
        return new Drive(
                driven.departS(),
                rest.arriveS(),
                driven.distanceM() + rest.distanceM(),
                joined(driven.path(), rest.path(), shared),
                joined(driven.pathS(), rest.pathS(), shared));
    }

    private static <T> List<T> joined(List<T> head, List<T> tail, int shared) {
        List<T> all = new ArrayList<>(head);
        all.addAll(tail.subList(shared, tail.size()));
        return all;
    }
}
