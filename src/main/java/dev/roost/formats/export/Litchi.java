package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Writes Litchi's 46-column CSV. */
final class Litchi {
    static final int MOST_POINTS = 99;
    static final int LOWEST_M = -200;
    static final int HIGHEST_M = 500;

    /** Litchi's 1,999 m, less what its own way of measuring may add. */
    private static final double LONGEST_LEG_M = 1980;

    private static final int ACTIONS = 15;
    private static final int LONGEST_STAY_MS = 32_000;

    private Litchi() {}

    static List<Step> steps(Flight flight) {
        return Steps.legsAtMost(
                Steps.holdingAtMost(Steps.apart(flight.steps()), ACTIONS * LONGEST_STAY_MS / 1000.0), LONGEST_LEG_M);
    }

    static byte[] write(Flight flight, double speedMps) {
        StringBuilder text = new StringBuilder(
                "latitude,longitude,altitude(m),heading(deg),curvesize(m),rotationdir,gimbalmode,gimbalpitchangle,");
        for (int action = 1; action <= ACTIONS; action++) {
            text.append("actiontype")
                    .append(action)
                    .append(",actionparam")
                    .append(action)
                    .append(',');
        }
        text.append(
                "altitudemode,speed(m/s),poi_latitude,poi_longitude,poi_altitude(m),poi_altitudemode,photo_timeinterval,photo_distinterval\r\n");
        List<Step> steps = steps(flight);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            int leg = Math.min(i, steps.size() - 2);
            // A curve size of 0 matters: on a curved turn Litchi cuts the corner and skips the actions.
            text.append(String.join(
                    ",",
                    Words.degrees(step.at().y()),
                    Words.degrees(step.at().x()),
                    Words.number(step.heightM(), 2),
                    String.valueOf(
                            heading(steps.get(leg).at(), steps.get(leg + 1).at())),
                    "0,0,0,0,"));
            long leftMs = Math.round(1000 * step.holdS());
            for (int action = 0; action < ACTIONS; action++) {
                text.append(leftMs > 0 ? "0," + Math.min(leftMs, LONGEST_STAY_MS) + "," : "-1,0,");
                leftMs -= LONGEST_STAY_MS;
            }
            text.append("0,").append(Words.number(speedMps, 2)).append(",0,0,0,0,-1,-1\r\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static int heading(Position from, Position to) {
        Coordinate way = new LocalProjection(Surface.EARTH, from).toMetres(to);
        return Math.floorMod(Math.round(Math.toDegrees(StrictMath.atan2(way.x, way.y))), 360);
    }
}
