package dev.roost.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;

/** Writes plan JSON, with times to the millisecond and distances to the millimetre. */
public final class PlanWriter {
    private PlanWriter() {}

    public static ObjectNode toJson(Plan plan) {
        return new ObjectBuilder()
                .text("strategy", plan.strategy())
                .number("totalS", rounded(plan.totalS()))
                .number("truckM", rounded(plan.truckM()))
                .number("droneM", rounded(plan.droneM()))
                .list("drives", plan.drives(), PlanWriter::drive)
                .list("stops", plan.stops(), PlanWriter::stop)
                .list("unserved", plan.unserved(), PlanWriter::unserved)
                .build();
    }

    private static ObjectNode drive(Drive drive) {
        return new ObjectBuilder()
                .number("departS", rounded(drive.departS()))
                .number("arriveS", rounded(drive.arriveS()))
                .number("distanceM", rounded(drive.distanceM()))
                .list("path", drive.path(), Json::position)
                .listUnlessEmpty("pathS", drive.pathS(), timeS -> Json.number(rounded(timeS)))
                .build();
    }

    private static ObjectNode stop(Stop stop) {
        return new ObjectBuilder()
                .text("parking", stop.parking())
                .position("at", stop.at())
                .number("arriveS", rounded(stop.arriveS()))
                .number("departS", rounded(stop.departS()))
                .list("sorties", stop.sorties(), PlanWriter::sortie)
                .build();
    }

    private static ObjectNode sortie(Sortie sortie) {
        return new ObjectBuilder()
                .number("drone", sortie.drone())
                .list("waypoints", sortie.waypoints(), PlanWriter::waypoint)
                .build();
    }

    private static ObjectNode waypoint(Waypoint waypoint) {
        return new ObjectBuilder()
                .position("at", waypoint.at())
                .number("atS", rounded(waypoint.atS()))
                .numberIfAny("heightM", waypoint.heightM() == null ? null : rounded(waypoint.heightM()))
                .text("task", waypoint.task())
                .numberIfAny("brakeS", waypoint.brakeS() == 0 ? null : waypoint.brakeS())
                .numberIfAny("holdS", waypoint.holdS() == 0 ? null : waypoint.holdS())
                .build();
    }

    private static ObjectNode unserved(Unserved unserved) {
        return new ObjectBuilder()
                .text("task", unserved.task())
                .text("reason", unserved.reason())
                .text("detail", unserved.detail())
                .build();
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
