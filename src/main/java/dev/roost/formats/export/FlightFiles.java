package dev.roost.formats.export;

import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32C;

/** Writes a file for each sortie, in a format that drones fly. */
final class FlightFiles {
    private static final String OVER_FULL = "its fences need more than the " + Fences.MOST_BYTES
            + " bytes, or about 69 corners, that ArduPilot stores by default, and it will refuse them all";

    private final Fleet fleet;
    private final Plan plan;
    private final ExportFormat format;
    private final ExportOptions options;
    private final Fences fences;
    private final double speedMps;

    FlightFiles(Scenario scenario, Plan plan, ExportFormat format, ExportOptions options) {
        this.plan = plan;
        this.fleet = scenario.fleet();
        this.format = format;
        this.options = options;
        this.fences = new Fences(scenario);
        this.speedMps = format.speedMps(fleet);
    }

    /** @param launches what to say of each stop's pads and launches */
    Export export(
            String name,
            List<Flight> flights,
            Part part,
            Function<Flight, List<String>> warningsOf,
            List<String> launches) {
        requireRoom(flights);
        List<ExportFile> files = new ArrayList<>();
        Set<String> overFull = new HashSet<>();
        boolean isFenced = false;
        for (Flight flight : flights) {
            Fences.Fence fence = format == ExportFormat.QGC ? fences.around(flight) : Fences.Fence.NONE;
            isFenced |= !fence.equals(Fences.Fence.NONE);
            if (!fence.fits()) {
                overFull.add(flight.title());
            }
            files.add(new ExportFile(name(flight), format.mediaType(), write(flight, fence)));
        }
        List<String> warnings = new ArrayList<>(Warnings.gathered(flights, warningsOf));
        warnings.addAll(Warnings.gathered(
                flights, flight -> overFull.contains(flight.title()) ? List.of(OVER_FULL) : List.of()));
        boolean hasPhotos = flights.stream()
                .flatMap(flight -> flight.steps().stream())
                .anyMatch(step -> !step.photos().isEmpty());
        HeightLimits limits = flights.isEmpty() ? options.limits() : limitsOf(flights.get(0));
        List<String> advice = new ArrayList<>(launches);
        advice.addAll(new Advice(fleet, format, options.aircraft(), limits).lines(isFenced, hasPhotos));
        return new Export(
                name + "-" + format.name().toLowerCase(Locale.ROOT), files, warnings, advice, part.sortie() == null);
    }

    private HeightLimits limitsOf(Flight flight) {
        return Warnings.limitsOf(flight.sortieIn(plan), fleet, options.limits());
    }

    private byte[] write(Flight flight, Fences.Fence fence) {
        return switch (format) {
            case QGC -> Mavlink.plan(flight, fleet, fence);
            case WPL -> Mavlink.waypoints(flight, fleet);
            case LITCHI -> Litchi.write(flight, speedMps);
            default ->
                new Wpml(
                                flight,
                                speedMps,
                                options.aircraft(),
                                flight.sortieIn(plan).hasHeights())
                        .write();
        };
    }

    /** These formats have no room for a note, and a file is passed on alone, so the gravest faults go in its name. */
    String name(Flight flight) {
        return String.format(
                Locale.ROOT,
                "stop-%02d-sortie-%02d-drone-%d%s%s%s.%s",
                flight.stop(),
                flight.number(),
                flight.drone(),
                flight.path().isTerrainKnown() ? "" : "-terrain-unknown",
                flight.path().isUnder(limitsOf(flight)) ? "-under-clearance" : "",
                flight.path().breaks(limitsOf(flight)) ? "-over-ceiling" : "",
                format.extension());
    }

    /** Differs when the flight or its fence does, and not when only its time, its number or the plan's version does. */
    String fingerprint(Flight flight) {
        // MAVLink's items leave out nothing that another format holds, but for the names of the photos.
        Fences.Fence fence = format == ExportFormat.QGC ? fences.around(flight) : Fences.Fence.NONE;
        CRC32C sum = new CRC32C();
        sum.update(Mavlink.waypoints(flight, fleet));
        sum.update(fence.toString().getBytes(StandardCharsets.UTF_8));
        flight.steps().stream()
                .flatMap(step -> step.photos().stream())
                .forEach(photo -> sum.update(photo.task().id().getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().toHexDigits((int) sum.getValue());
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
}
