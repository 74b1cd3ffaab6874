package dev.roost.web.api;

import dev.roost.formats.tasks.TaskPreview;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Where a mission can go, to hold files against: its region, or without one its own places. */
final class Surroundings {
    private static final double METRES_A_DEGREE = 110_000;

    private final Scenario scenario;

    /** In degrees east of the base, so that ±180° is no seam. */
    private final Envelope box;

    Surroundings(Scenario scenario, @Nullable Envelope region) {
        if (scenario.crs() == Crs.PLANE) {
            throw new BadInputException(
                    "files hold places on the Earth, and this mission is on a plane; send them as JSON");
        }
        this.scenario = scenario;
        if (region == null) {
            box = boxOf(Stream.of(
                            Stream.of(scenario.base()),
                            scenario.parking().named().stream().map(place -> place.at()),
                            scenario.tasks().stream().map(Task::at))
                    .flatMap(places -> places)
                    .toList());
        } else {
            box = new Envelope(region);
            box.translate(-scenario.base().x(), 0);
        }
    }

    Scenario scenario() {
        return scenario;
    }

    TaskPreview.Bounds bounds() {
        double baseX = scenario.base().x();
        return new TaskPreview.Bounds(baseX + box.getMinX(), box.getMinY(), baseX + box.getMaxX(), box.getMaxY());
    }

    /** Where a drone can be, in degrees, which run on past ±180°. */
    Envelope flown() {
        return widened(scenario.fleet().reachM(0));
    }

    /** Where a zone with this margin could come to matter. */
    Envelope near(double marginM) {
        return widened(TaskPreview.FAR_M + scenario.fleet().reachM(0) + marginM);
    }

    private Envelope widened(double metres) {
        double degrees = metres / METRES_A_DEGREE;
        double farthestLatitude = Math.min(89, Math.max(-box.getMinY(), box.getMaxY()) + degrees);
        Envelope wider = new Envelope(box);
        wider.expandBy(degrees / Math.cos(Math.toRadians(farthestLatitude)), degrees);
        wider.translate(scenario.base().x(), 0);
        return wider;
    }

    private Envelope boxOf(List<Position> places) {
        Envelope around = new Envelope();
        places.forEach(at -> around.expandToInclude(
                Math.IEEEremainder(at.x() - scenario.base().x(), 360), at.y()));
        return around;
    }
}
