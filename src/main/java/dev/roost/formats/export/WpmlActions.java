package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Photo;
import dev.roost.formats.export.Flight.Step;
import dev.roost.formats.photos.PhotoName;

/** Writes what a DJI aircraft does at one waypoint, as a WPML action group. */
final class WpmlActions {
    private final Xml xml;
    private final Aircraft aircraft;
    private int actions;

    WpmlActions(Xml xml, Aircraft aircraft) {
        this.xml = xml;
        this.aircraft = aircraft;
    }

    /** @param headingDeg the aircraft's as it arrives */
    void write(int group, int index, Step step, double headingDeg) {
        xml.open("wpml:actionGroup")
                .leaf("wpml:actionGroupId", group)
                .leaf("wpml:actionGroupStartIndex", index)
                .leaf("wpml:actionGroupEndIndex", index)
                .leaf("wpml:actionGroupMode", "sequence");
        xml.open("wpml:actionTrigger")
                .leaf("wpml:actionTriggerType", "reachPoint")
                .close();
        if (step.idleS() > 0) {
            action("hover").leaf("wpml:hoverTime", step.idleS()).close().close();
        }
        double facingDeg = headingDeg;
        for (Photo photo : step.photos()) {
            boolean isClockwise = Math.IEEEremainder(photo.headingDeg() - facingDeg, 360) >= 0;
            facingDeg = photo.headingDeg();
            action("rotateYaw")
                    .leaf("wpml:aircraftHeading", Math.IEEEremainder(facingDeg, 360))
                    .leaf("wpml:aircraftPathMode", isClockwise ? "clockwise" : "counterClockwise")
                    .close()
                    .close();
            tilt(photo.pitchDeg(step));
            takePhoto(photo);
        }
        xml.close();
    }

    /** The gimbal's yaw follows the nose. */
    private void tilt(double pitchDeg) {
        action("gimbalRotate")
                .leaf("wpml:gimbalHeadingYawBase", "north")
                .leaf("wpml:gimbalRotateMode", "absoluteAngle")
                .leaf("wpml:gimbalPitchRotateEnable", 1)
                .leaf("wpml:gimbalPitchRotateAngle", pitchDeg)
                .leaf("wpml:gimbalRollRotateEnable", 0)
                .leaf("wpml:gimbalRollRotateAngle", 0)
                .leaf("wpml:gimbalYawRotateEnable", 0)
                .leaf("wpml:gimbalYawRotateAngle", 0)
                .leaf("wpml:gimbalRotateTimeEnable", 0)
                .leaf("wpml:gimbalRotateTime", 0)
                .leaf("wpml:payloadPositionIndex", 0)
                .close()
                .close();
    }

    private void takePhoto(Photo photo) {
        action("takePhoto")
                .leaf("wpml:fileSuffix", PhotoName.of(photo.task().id()))
                .leaf("wpml:payloadPositionIndex", 0)
                .leaf("wpml:useGlobalPayloadLensIndex", 0);
        if (!aircraft.lenses().isEmpty()) {
            xml.leaf("wpml:payloadLensIndex", aircraft.lenses());
        }
        xml.close().close();
    }

    /** Opens an action and its parameters. */
    private Xml action(String name) {
        return xml.open("wpml:action")
                .leaf("wpml:actionId", actions++)
                .leaf("wpml:actionActuatorFunc", name)
                .open("wpml:actionActuatorFuncParam");
    }
}
