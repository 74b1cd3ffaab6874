package dev.roost.formats.logs;

import dev.roost.formats.gis.Element;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.util.stream.Stream;

/** Reads the tracks of a GPX file. Its waypoints and routes are intentions, and tell of no flight. */
final class GpxTracks {
    private GpxTracks() {}

    static void read(Element root, LogBuilder log) {
        int points = 0;
        int untimed = 0;
        for (Element track : within(root, "trk").toList()) {
            Rows rows = new Rows(log, false);
            for (Element point : within(track, "trkpt").toList()) {
                double timeS = LogTime.dated(text(point, "time"));
                points++;
                untimed += Double.isNaN(timeS) ? 1 : 0;
                rows.add(
                        timeS,
                        number(point, attribute(point, "lon")),
                        number(point, attribute(point, "lat")),
                        number(point, text(point, "ele")),
                        null);
            }
            rows.finish();
        }
        if (points == 0) {
            throw new BadInputException("it has no track points; a flight log is " + FlightLogs.KINDS);
        }
        if (untimed == points) {
            throw new BadInputException("its track points have no times, so it is a route and not a flight's record");
        }
        if (untimed > 0) {
            log.note("track points without a time: " + untimed);
        }
    }

    private static double number(Element point, String text) {
        try {
            return text.isBlank() ? Double.NaN : NumberText.UNGROUPED.parse(text);
        } catch (BadInputException e) {
            throw e.at("line " + point.line());
        }
    }

    private static String attribute(Element point, String name) {
        return point.attributes().getOrDefault(name, "");
    }

    private static Stream<Element> within(Element parent, String name) {
        return parent.children().stream()
                .flatMap(child -> child.name().equals(name) ? Stream.of(child) : within(child, name));
    }

    private static String text(Element point, String name) {
        return within(point, name).map(Element::text).findFirst().orElse("");
    }
}
