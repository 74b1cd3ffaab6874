package dev.roost.formats.export;

import dev.roost.formats.export.Flight.Step;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Writes DJI's WPML: a KMZ with the template that Pilot 2 edits and the waylines that the aircraft flies. */
final class Wpml {
    /** Controllers are reported to freeze on longer routes. */
    static final int FEW_POINTS = 99;

    static final double FASTEST_MPS = 15;

    private static final String HEIGHT_MODE = "relativeToStartPoint";
    private static final String STOP_AT_POINT = "toPointAndStopWithDiscontinuityCurvature";
    private static final String PASS_POINT = "toPointAndPassWithContinuityCurvature";

    /** How early a turn begins. It then cuts its corner by less than the least margin of a zone or a band. */
    private static final double TURN_M = 2;

    private static final double HIGHEST_SETTING_M = 1500;

    private final Flight flight;
    private final List<Step> steps;
    private final double speedMps;
    private final Aircraft aircraft;
    private final boolean passesTurns;

    /** @param passesTurns whether the aircraft stops only where it holds, as a plan with heights counts on */
    Wpml(Flight flight, double speedMps, Aircraft aircraft, boolean passesTurns) {
        this.passesTurns = passesTurns;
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
        placemarks(xml, index -> {
            xml.leaf("wpml:ellipsoidHeight", steps.get(index).heightM())
                    .leaf("wpml:height", steps.get(index).heightM())
                    .leaf("wpml:useGlobalHeight", 0)
                    .leaf("wpml:useGlobalSpeed", 1)
                    .leaf("wpml:useGlobalHeadingParam", 1)
                    .leaf("wpml:useGlobalTurnParam", turnM(index) > 0 ? 0 : 1);
            if (turnM(index) > 0) {
                turn(xml, index);
            }
        });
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
        placemarks(xml, index -> {
            xml.leaf("wpml:executeHeight", steps.get(index).heightM()).leaf("wpml:waypointSpeed", speedMps);
            heading(xml, "wpml:waypointHeadingParam");
            turn(xml, index);
        });
        return xml.bytes();
    }

    private void turn(Xml xml, int index) {
        xml.open("wpml:waypointTurnParam")
                .leaf("wpml:waypointTurnMode", turnM(index) > 0 ? PASS_POINT : STOP_AT_POINT)
                .leaf("wpml:waypointTurnDampingDist", turnM(index))
                .close();
    }

    /** 0 where the aircraft stops. A leg must be longer than the turns at its two ends. */
    private double turnM(int index) {
        if (!passesTurns
                || index == 0
                || index == steps.size() - 1
                || steps.get(index).holdS() > 0) {
            return 0;
        }
        Position at = steps.get(index).at();
        double legM = Math.min(
                Surface.EARTH.metres(steps.get(index - 1).at(), at),
                Surface.EARTH.metres(at, steps.get(index + 1).at()));
        return Math.min(TURN_M, legM / 3);
    }

    private void placemarks(Xml xml, IntConsumer details) {
        int groups = 0;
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
            details.accept(index);
            xml.leaf("wpml:useStraightLine", 1);
            if (step.holdS() > 0) {
                int headingDeg = Steps.headingDeg(steps.get(Math.max(0, index - 1)), step);
                new WpmlActions(xml, aircraft).write(groups++, index, step, headingDeg);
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
}
