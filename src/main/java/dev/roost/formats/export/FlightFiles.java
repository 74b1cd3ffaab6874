package dev.roost.formats.export;

import dev.roost.geo.terrain.FlightPath;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Writes a file for each sortie, in a format that drones fly. */
final class FlightFiles {
    private final Fleet fleet;
    private final ExportFormat format;
    private final ExportOptions options;
    private final Fences fences;
    private final double djiSpeedMps;

    FlightFiles(Scenario scenario, ExportFormat format, ExportOptions options) {
        this.fleet = scenario.fleet();
        this.format = format;
        this.options = options;
        this.fences = new Fences(scenario);
        this.djiSpeedMps = Math.min(Wpml.FASTEST_MPS, fleet.droneSpeedMps());
    }

    Export export(String name, List<Flight> flights, Part part, Function<Flight, List<String>> warningsOf) {
        requireRoom(flights);
        List<String> warnings = new ArrayList<>(Warnings.gathered(flights, warningsOf));
        if (format == ExportFormat.QGC) {
            warnings.addAll(Warnings.gathered(
                    flights,
                    flight -> Fences.corners(fences.around(flight)) > Fences.FEW_CORNERS
                            ? List.of("its fences have more than " + Fences.FEW_CORNERS
                                    + " corners, which some autopilots cannot store")
                            : List.of()));
        }
        List<ExportFile> files = flights.stream()
                .map(flight -> new ExportFile(fileName(flight), format.mediaType(), write(flight)))
                .toList();
        return new Export(
                name + "-" + format.name().toLowerCase(Locale.ROOT), files, warnings, advice(), part.sortie() == null);
    }

    private byte[] write(Flight flight) {
        return switch (format) {
            case QGC -> Mavlink.plan(flight, fleet.droneSpeedMps(), fences.around(flight));
            case WPL -> Mavlink.waypoints(flight);
            case LITCHI -> Litchi.write(flight, djiSpeedMps);
            default -> new Wpml(flight, djiSpeedMps, options.aircraft()).write();
        };
    }

    /** These formats have no room for a note, and a file is passed on alone, so the gravest faults go in its name. */
    private String fileName(Flight flight) {
        return String.format(
                Locale.ROOT,
                "stop-%02d-sortie-%02d-drone-%d%s%s.%s",
                flight.stop(),
                flight.number(),
                flight.drone(),
                flight.path().isTerrainKnown() ? "" : "-terrain-unknown",
                flight.path().breaks(options.limits()) ? "-over-ceiling" : "",
                format.extension());
    }

    private void requireRoom(List<Flight> flights) {
        int most = Flights.mostPoints(format);
        List<Flight> tooLong = flights.stream()
                .filter(flight -> Flights.pointsIn(format, flight) > most)
                .sorted(Comparator.comparingInt(flight -> -Flights.pointsIn(format, flight)))
                .toList();
        if (tooLong.isEmpty()) {
            return;
        }
        Flight worst = tooLong.get(0);
        int points = Flights.pointsIn(format, worst);
        int added = points - planned(worst);
        int advised = tooLong.stream()
                .mapToInt(flight -> most - Math.max(0, Flights.pointsIn(format, flight) - planned(flight)))
                .min()
                .orElseThrow();
        String fix = advised >= 3
                ? "Set fleet.maxWaypoints to " + advised + " or less and plan again"
                : "Shorten the sorties with a smaller fleet.rangeM or fleet.maxRadiusM and plan again";
        throw new BadInputException(worst.title() + " needs " + points + " points"
                + (added > 0 ? " (" + added + " of them for terrain, long legs and long hovers)" : "")
                + ", and " + format.title() + " takes " + most
                + (tooLong.size() > 1 ? "; " + tooLong.size() + " sorties in all are too long" : "")
                + ". " + fix + ", or choose another format");
    }

    private static int planned(Flight flight) {
        return (int) flight.path().points().stream()
                .filter(point -> point.waypoint() != FlightPath.Point.ADDED)
                .count();
    }

    private List<String> advice() {
        String speed = Words.number(fleet.droneSpeedMps(), 1) + " m/s";
        List<String> advice = new ArrayList<>(
                List.of("Heights are above the launch point, so take off at the stop. They are planned for "
                        + Words.number(options.limits().clearanceM(), 1) + " to "
                        + Words.number(options.limits().ceilingM(), 1)
                        + " m above the terrain, which knows nothing of masts, wires or trees."));
        advice.add(
                switch (format) {
                    case LITCHI ->
                        "In Litchi's mission settings, choose straight lines as the path mode, and a finish action: the file has neither.";
                    case DJI ->
                        "These routes are for a " + options.aircraft().title()
                                + ", which flies on if the link is lost.";
                    case QGC -> "Set the autopilot's mission speed to " + speed + ", and enable its fence.";
                    default -> "Set the autopilot's mission speed to " + speed + ". These files carry no fences.";
                });
        if (djiSpeedMps < fleet.droneSpeedMps() && (format == ExportFormat.LITCHI || format == ExportFormat.DJI)) {
            advice.add("The plan counts on " + speed
                    + ", but these routes fly at 15 m/s at most; set fleet.droneSpeedMps to 15 and plan again.");
        }
        advice.add(
                "A return to launch that the pilot or a failsafe starts flies straight, through zones and into hills.");
        advice.add(Export.DUTY);
        return advice;
    }
}
