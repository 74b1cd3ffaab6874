package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes DJI's WPML: a KMZ with the template that Pilot 2 edits and the waylines that the aircraft flies. */
final class Wpml {
    /** Controllers are reported to freeze on longer routes. */
    static final int FEW_POINTS = 99;

    static final double FASTEST_MPS = 15;

    private static final String HEIGHT_MODE = "relativeToStartPoint";
    private static final String STOP_AT_POINT = "toPointAndStopWithDiscontinuityCurvature";
    private static final double HIGHEST_SETTING_M = 1500;

    private final Flight flight;
    private final List<Step> steps;
    private final double speedMps;
    private final Aircraft aircraft;

    Wpml(Flight flight, double speedMps, Aircraft aircraft) {
        this.flight = flight;
        this.steps = Steps.apart(flight.steps());
        this.speedMps = speedMps;
        this.aircraft = aircraft;
    }

    byte[] write() {
        return ExportFile.zip(Map.of("wpmz/template.kml", template(), "wpmz/waylines.wpml", waylines()));
    }

    private Xml document() {
        double highestM = steps.stream().mapToDouble(Step::heightM).max().orElseThrow();
        Xml xml = new Xml()
                .open("kml", "xmlns", "http://www.opengis.net/kml/2.2", "xmlns:wpml", "http://www.dji.com/wpmz/1.0.6")
                .open("Document");
        // With the link lost the aircraft keeps to its route: going straight home would cross zones and ridges.
        xml.open("wpml:missionConfig")
                .leaf("wpml:flyToWaylineMode", "safely")
                .leaf("wpml:finishAction", "goHome")
                .leaf("wpml:exitOnRCLost", "goContinue")
                .leaf("wpml:executeRCLostAction", "goBack")
                .leaf(
                        "wpml:takeOffSecurityHeight",
                        Math.min(HIGHEST_SETTING_M, flight.launch().heightM()))
                .leaf("wpml:globalTransitionalSpeed", speedMps)
                .leaf("wpml:globalRTHHeight", Math.min(HIGHEST_SETTING_M, highestM));
        aircraft.describe(xml);
        return xml.close().open("Folder");
    }

    private byte[] template() {
        Xml xml = document().leaf("wpml:templateType", "waypoint").leaf("wpml:templateId", 0);
        xml.open("wpml:waylineCoordinateSysParam")
                .leaf("wpml:coordinateMode", "WGS84")
                .leaf("wpml:heightMode", HEIGHT_MODE)
                .leaf("wpml:positioningType", "GPS")
                .close();
        xml.leaf("wpml:autoFlightSpeed", speedMps)
                .leaf("wpml:globalHeight", flight.launch().heightM())
                .leaf("wpml:caliFlightEnable", 0)
                .leaf("wpml:gimbalPitchMode", "manual");
        heading(xml, "wpml:globalWaypointHeadingParam");
        xml.leaf("wpml:globalWaypointTurnMode", STOP_AT_POINT).leaf("wpml:globalUseStraightLine", 1);
        placemarks(
                xml,
                step -> xml.leaf("wpml:ellipsoidHeight", step.heightM())
                        .leaf("wpml:height", step.heightM())
                        .leaf("wpml:useGlobalHeight", 0)
                        .leaf("wpml:useGlobalSpeed", 1)
                        .leaf("wpml:useGlobalHeadingParam", 1)
                        .leaf("wpml:useGlobalTurnParam", 1));
        return xml.bytes();
    }

    private byte[] waylines() {
        Xml xml = document()
                .leaf("wpml:templateId", 0)
                .leaf("wpml:executeHeightMode", HEIGHT_MODE)
                .leaf("wpml:waylineId", 0)
                .leaf("wpml:distance", flight.path().lengthM())
                .leaf(
                        "wpml:duration",
                        flight.path().lengthM() / speedMps
                                + steps.stream().mapToDouble(Step::holdS).sum())
                .leaf("wpml:autoFlightSpeed", speedMps);
        placemarks(xml, step -> {
            heading(
                    xml.leaf("wpml:executeHeight", step.heightM()).leaf("wpml:waypointSpeed", speedMps),
                    "wpml:waypointHeadingParam");
            xml.open("wpml:waypointTurnParam")
                    .leaf("wpml:waypointTurnMode", STOP_AT_POINT)
                    .leaf("wpml:waypointTurnDampingDist", 0)
                    .close();
        });
        return xml.bytes();
    }

    private void placemarks(Xml xml, Consumer<Step> details) {
        int hovers = 0;
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            xml.open("Placemark")
                    .open("Point")
                    .leaf(
                            "coordinates",
                            Words.degrees(step.at().x()) + ","
                                    + Words.degrees(step.at().y()))
                    .close()
                    .leaf("wpml:index", index);
            details.accept(step);
            xml.leaf("wpml:useStraightLine", 1);
            if (step.holdS() > 0) {
                hover(xml, hovers++, index, step.holdS());
            }
            xml.leaf("wpml:isRisky", 0).close();
        }
    }

    private static void heading(Xml xml, String name) {
        xml.open(name)
                .leaf("wpml:waypointHeadingMode", "followWayline")
                .leaf("wpml:waypointHeadingAngle", 0)
                .leaf("wpml:waypointPoiPoint", "0.000000,0.000000,0.000000")
                .leaf("wpml:waypointHeadingPathMode", "followBadArc")
                .leaf("wpml:waypointHeadingPoiIndex", 0)
                .close();
    }

    private static void hover(Xml xml, int group, int index, double seconds) {
        xml.open("wpml:actionGroup")
                .leaf("wpml:actionGroupId", group)
                .leaf("wpml:actionGroupStartIndex", index)
                .leaf("wpml:actionGroupEndIndex", index)
                .leaf("wpml:actionGroupMode", "sequence");
        xml.open("wpml:actionTrigger")
                .leaf("wpml:actionTriggerType", "reachPoint")
                .close();
        xml.open("wpml:action").leaf("wpml:actionId", 0).leaf("wpml:actionActuatorFunc", "hover");
        xml.open("wpml:actionActuatorFuncParam").leaf("wpml:hoverTime", seconds).close();
        xml.close().close();
    }
}
