package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Photo;
import dev.roost.formats.export.Flight.Step;
import dev.roost.planner.FlightModel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes Litchi's 46-column CSV. */
final class Litchi {
    static final int MOST_POINTS = 99;
    static final int LOWEST_M = -200;
    static final int HIGHEST_M = 500;

    private static final int ACTIONS = 15;
    private static final int LONGEST_STAY_MS = 32_000;
    private static final int ACTIONS_A_PHOTO = 3;
    private static final String STAY = "0,";
    private static final String TAKE_PHOTO = "1,0";
    private static final String ROTATE_AIRCRAFT = "4,";
    private static final String TILT_CAMERA = "5,";
    private static final String NO_ACTION = "-1,0";

    private Litchi() {}

    static List<Step> steps(Flight flight) {
        return Steps.legsAtMost(
                Steps.actingAtMost(Steps.apart(flight.steps()), ACTIONS, ACTIONS_A_PHOTO, LONGEST_STAY_MS / 1000.0),
                FlightModel.LONGEST_LEG_M);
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
                            step.photos().isEmpty()
                                    ? Steps.headingDeg(steps.get(leg), steps.get(leg + 1))
                                    : heading(step.photos().get(0))),
                    "0,0,0,0,"));
            actions(step).forEach(action -> text.append(action).append(','));
            text.append("0,").append(Words.number(speedMps, 2)).append(",0,0,0,0,-1,-1\r\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Each is a type and its parameter. */
    private static List<String> actions(Step step) {
        List<String> actions = new ArrayList<>();
        for (Photo photo : step.photos()) {
            actions.addAll(List.of(
                    ROTATE_AIRCRAFT + heading(photo), TILT_CAMERA + Math.round(photo.pitchDeg(step)), TAKE_PHOTO));
        }
        for (long leftMs = Math.round(1000 * step.idleS()); actions.size() < ACTIONS; leftMs -= LONGEST_STAY_MS) {
            actions.add(leftMs > 0 ? STAY + Math.min(leftMs, LONGEST_STAY_MS) : NO_ACTION);
        }
        return actions;
    }

    private static long heading(Photo photo) {
        return Math.round(photo.headingDeg()) % 360;
    }
}
