package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Photo;
import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.shots.ShotPath;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import java.util.ArrayList;
import java.util.List;

/**
 * A flight as MAVLink mission items that ArduPilot and PX4 both take. ArduPilot refuses NaN but for the yaw of a
 * waypoint or a take-off. PX4 refuses CONDITION_YAW, and a command without a position in a frame that has one.
 */
final class MissionItems {
    /** ArduPilot's boards store about this many. */
    static final int FEW_ITEMS = 650;

    private static final int WAYPOINT = 16;
    private static final int RETURN_TO_LAUNCH = 20;
    private static final int TAKE_OFF = 22;
    private static final int DELAY = 93;
    private static final int CHANGE_SPEED = 178;
    private static final int FACE_POINT = 195;
    private static final int FACE_AHEAD = 197;
    private static final int GIMBAL_PITCH_YAW = 1000;
    private static final int TAKE_PHOTO = 2000;

    private static final int ABOVE_SEA = 0;
    private static final int NO_POSITION = 2;
    private static final int ABOVE_HOME = 3;

    private static final int GROUND_SPEED = 1;
    private static final int CLIMB_SPEED = 2;
    private static final int DESCENT_SPEED = 3;
    private static final int UNSET = -1;

    /** Roll, pitch and yaw are held against the Earth, not the aircraft. */
    private static final int GIMBAL_LOCKED = 4 | 8 | 16;

    /** A yaw of 0 would be north. */
    private static final double ANY_YAW = Double.NaN;

    /** ArduPilot takes a height of 0 cm to mean the height before. */
    private static final double LEAST_HEIGHT_M = 0.05;

    /** A camera may lag, and the aircraft would leave at once. */
    private static final double SHUTTER_S = 1;

    /** The settings are the first four parameters. With a position, the other three are latitude, longitude, height. */
    record Item(int command, int frame, List<Double> settings, double x, double y, double z) {
        boolean hasPosition() {
            return frame != NO_POSITION;
        }
    }

    private final List<Item> items = new ArrayList<>();
    private boolean isFacingPoint;

    private MissionItems() {}

    static Item home(Position at, double altitudeM) {
        return new Item(WAYPOINT, ABOVE_SEA, List.of(0.0, 0.0, 0.0, 0.0), at.y(), at.x(), altitudeM);
    }

    /** The way home is among the waypoints, so that the closing return to launch only lands. */
    static List<Item> of(Flight flight, Fleet fleet) {
        MissionItems mission = new MissionItems();
        Step launch = flight.launch();
        mission.place(TAKE_OFF, launch.at(), launch.heightM(), 0, ANY_YAW);
        RealFlight real = fleet.flight();
        if (real != null) {
            mission.command(CHANGE_SPEED, CLIMB_SPEED, real.climbMps(), UNSET, 0);
            mission.command(CHANGE_SPEED, DESCENT_SPEED, real.descentMps(), UNSET, 0);
        }
        // Last, since PX4 takes each of the three for the ground speed.
        mission.command(CHANGE_SPEED, GROUND_SPEED, fleet.droneSpeedMps(), UNSET, 0);
        flight.steps().stream()
                .skip(launch.task() == null && launch.holdS() == 0 ? 1 : 0)
                .forEach(mission::flyTo);
        mission.command(RETURN_TO_LAUNCH, 0, 0, 0, 0);
        return mission.items;
    }

    /** Commands between two places run as the aircraft leaves the first, so it aims on its way to a shot. */
    private void flyTo(Step step) {
        // ArduPilot keeps whole seconds, and would round down.
        double holdS = Math.ceil(step.holdS());
        List<Photo> photos = step.photos();
        if (photos.isEmpty()) {
            faceAhead();
            place(WAYPOINT, step.at(), step.heightM(), holdS, ANY_YAW);
            return;
        }
        for (int i = 0; i < photos.size(); i++) {
            Photo photo = photos.get(i);
            aim(photo, step);
            if (i == 0) {
                double beforeS = Math.max(1, holdS - ShotPath.SHOT_S * (photos.size() - 1) - SHUTTER_S);
                place(WAYPOINT, step.at(), step.heightM(), beforeS, photo.headingDeg());
            } else {
                command(DELAY, ShotPath.SHOT_S - SHUTTER_S, UNSET, UNSET, UNSET);
            }
            command(TAKE_PHOTO, 0, 0, 1, 0);
            command(DELAY, SHUTTER_S, UNSET, UNSET, UNSET);
        }
    }

    /** ArduCopter ignores a waypoint's yaw. It turns to face a point, unless its gimbal can turn instead. */
    private void aim(Photo photo, Step from) {
        if (photo.shot().distanceM() > 0) {
            place(FACE_POINT, photo.task().at(), photo.aimM(), 0, 0);
            isFacingPoint = true;
        } else {
            faceAhead();
        }
        List<Double> angles = List.of(photo.pitchDeg(from), Math.IEEEremainder(photo.headingDeg(), 360), 0.0, 0.0);
        items.add(new Item(GIMBAL_PITCH_YAW, NO_POSITION, angles, GIMBAL_LOCKED, 0, 0));
    }

    private void faceAhead() {
        if (isFacingPoint) {
            command(FACE_AHEAD, 0, 0, 0, 0);
            isFacingPoint = false;
        }
    }

    private void place(int command, Position at, double heightM, double holdS, double yawDeg) {
        double writtenM = Math.abs(heightM) < LEAST_HEIGHT_M ? LEAST_HEIGHT_M : heightM;
        items.add(new Item(command, ABOVE_HOME, List.of(holdS, 0.0, 0.0, yawDeg), at.y(), at.x(), writtenM));
    }

    private void command(int command, double first, double second, double third, double fourth) {
        items.add(new Item(command, NO_POSITION, List.of(first, second, third, fourth), 0, 0, 0));
    }
}
