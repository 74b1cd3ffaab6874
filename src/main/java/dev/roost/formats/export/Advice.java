package dev.roost.formats.export;

import dev.roost.geo.terrain.HeightLimits;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import java.util.ArrayList;
import java.util.List;

/** What the pilot must set, because a format cannot carry it. */
record Advice(Fleet fleet, ExportFormat format, Aircraft aircraft, HeightLimits limits) {
    List<String> lines(boolean isFenced, boolean hasPhotos) {
        List<String> lines = new ArrayList<>();
        lines.add(
                "Heights are above the launch point, so take off at the stop, or on the drone's pad there. They are planned for "
                        + Words.number(limits.clearanceM(), 1) + " to " + Words.number(limits.ceilingM(), 1)
                        + " m above the terrain, which knows nothing of masts, wires or trees. On a slope it can miss the "
                        + "stop's own height by 20 m: if you know that, export the stop with its launch altitude.");
        switch (format) {
            case LITCHI ->
                lines.add("In Litchi's mission settings, choose straight lines as the path mode, and a finish action: "
                        + "the file has neither.");
            case DJI ->
                lines.add("These routes are for a " + aircraft.title() + ", which flies on if the link is lost.");
            case WPL -> lines.add("These files carry no fences.");
            default -> {
                if (isFenced) {
                    lines.add("To enable ArduPilot's fence, set FENCE_ENABLE=1 and FENCE_TYPE=4: the default type adds "
                            + "a 100 m ceiling and a 300 m circle, which would end the sortie.");
                }
            }
        }
        if (hasPhotos && !format.isForDji()) {
            lines.add("The autopilot takes the pictures, so it must have its camera and gimbal set up.");
        }
        RealFlight real = fleet.flight();
        if (real != null) {
            lines.add("The plan counts on climbing at " + Words.number(real.climbMps(), 1) + " m/s and descending at "
                    + Words.number(real.descentMps(), 1) + " m/s. "
                    + (format.isForDji()
                            ? "These files cannot set that."
                            : "ArduPilot takes off and lands by WPNAV_SPEED_UP and WPNAV_SPEED_DN, and PX4 flies by its "
                                    + "own rates throughout, so set those to match."));
        }
        if (format.speedMps(fleet) < fleet.droneSpeedMps()) {
            lines.add("The plan counts on " + Words.number(fleet.droneSpeedMps(), 1)
                    + " m/s, but these routes fly at 15 m/s at most; set fleet.droneSpeedMps to 15 and plan again.");
        }
        lines.add(
                "A return to launch that the pilot or a failsafe starts flies straight, through zones and into hills.");
        lines.add(Export.DUTY);
        return lines;
    }
}
