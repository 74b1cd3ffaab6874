package dev.roost.formats.export;

import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import java.util.List;
import java.util.function.IntFunction;

/** Writes the truck's way as GPX 1.1: its stops as waypoints and as a route, and the roads between them as a track. */
final class TruckGpx {
    private TruckGpx() {}

    static byte[] write(Scenario scenario, Plan plan, Part part, IntFunction<List<Pad>> pads) {
        Xml xml = new Xml()
                .open("gpx", "version", "1.1", "creator", "Roost", "xmlns", "http://www.topografix.com/GPX/1/1");
        xml.open("metadata").leaf("name", scenario.name()).close();
        if (part.isMission()) {
            point(xml, "wpt", scenario.base()).leaf("name", "Base").close();
        }
        for (int number : part.stops(plan)) {
            Stop stop = plan.stops().get(number - 1);
            point(xml, "wpt", stop.at())
                    .leaf("name", "Stop " + number)
                    .leaf(
                            "desc",
                            "Minute " + Math.round(stop.arriveS() / 60) + " to " + Math.round(stop.departS() / 60)
                                    + "; sorties: " + stop.sorties().size()
                                    + (Launches.hasPads(stop) ? ". " + Launches.inWords(stop, pads.apply(number)) : ""))
                    .leaf("sym", "Parking Area")
                    .close();
        }
        if (part.isMission()) {
            point(xml.open("rte").leaf("name", scenario.name()), "rtept", scenario.base())
                    .leaf("name", "Base")
                    .close();
            part.stops(plan)
                    .forEach(number -> point(
                                    xml, "rtept", plan.stops().get(number - 1).at())
                            .leaf("name", "Stop " + number)
                            .close());
            point(xml, "rtept", scenario.base()).leaf("name", "Base").close().close();
        }
        xml.open("trk").leaf("name", scenario.name());
        for (int number : new Part(part.stop(), null).drives(plan)) {
            xml.open("trkseg");
            plan.drives()
                    .get(number - 1)
                    .path()
                    .forEach(at -> point(xml, "trkpt", at).close());
            xml.close();
        }
        return xml.bytes();
    }

    /** GPX has -180° but not 180°. */
    private static Xml point(Xml xml, String name, Position at) {
        String longitude = Words.degrees(at.x());
        return xml.open(name, "lat", Words.degrees(at.y()), "lon", longitude.equals("180") ? "-180" : longitude);
    }
}
