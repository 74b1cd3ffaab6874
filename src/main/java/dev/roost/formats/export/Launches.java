package dev.roost.formats.export;

import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * What a crew needs at one stop: where each drone stands, and what is launched when.
 *
 * @param pads of the drones that fly here
 * @param launchOrder those drones, in the order of their first launches
 * @param sorties in the order of their launches
 */
public record Launches(int stop, List<Pad> pads, List<Integer> launchOrder, List<Launch> sorties) {
    /**
     * One sortie and its flight file.
     *
     * @param sortie counted from 1 within the stop
     * @param fingerprint differs when the file must be loaded again
     */
    public record Launch(int sortie, int drone, double launchS, String file, String fingerprint) {}

    /** For each stop of a part of a plan, with the files of a format that drones fly. */
    public static List<Launches> of(
            Scenario scenario, Plan plan, Part part, ExportFormat format, ExportOptions options) {
        if (!format.isForDrones()) {
            throw new BadInputException(
                    format.title() + " has no file for each sortie; choose from qgc, wpl, litchi, dji");
        }
        FlightBuilder builder = new FlightBuilder(scenario, plan, part, format, options);
        FlightFiles files = new FlightFiles(scenario, plan, format, options);
        Map<Integer, List<Flight>> flights = builder.flights().stream().collect(Collectors.groupingBy(Flight::stop));
        return part.stops(plan).stream()
                .map(stop -> new Launches(
                        stop,
                        builder.pads(stop),
                        firstLaunches(plan.stops().get(stop - 1)).stream()
                                .map(Sortie::drone)
                                .toList(),
                        flights.getOrDefault(stop, List.of()).stream()
                                .map(flight -> new Launch(
                                        flight.number(),
                                        flight.drone(),
                                        flight.sortieIn(plan).launchS(),
                                        files.name(flight),
                                        files.fingerprint(flight)))
                                .sorted(Comparator.comparingDouble(Launch::launchS))
                                .toList()))
                .toList();
    }

    /** Whether there is anything to say: one drone alone at the stop, or a level plan, has no pads. */
    static boolean hasPads(Stop stop) {
        return stop.sorties().stream().anyMatch(sortie -> sortie.hasHeights() && sortie.drone() > 1);
    }

    static String inWords(Stop stop, List<Pad> pads) {
        List<Sortie> first = firstLaunches(stop);
        return "Pads: "
                + pads.stream()
                        .map(pad -> "drone " + pad.drone() + " " + pad.where())
                        .collect(Collectors.joining(", "))
                + ". Launch order: "
                + first.stream()
                        .map(sortie -> "drone " + sortie.drone()
                                + after(sortie.launchS() - first.get(0).launchS()))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static String after(double seconds) {
        return seconds == 0 ? "" : " at +" + Words.number(seconds, 0) + " s";
    }

    private static List<Sortie> firstLaunches(Stop stop) {
        Comparator<Sortie> inTurn = Comparator.comparingDouble(Sortie::launchS).thenComparingInt(Sortie::drone);
        return stop.sorties().stream()
                .collect(Collectors.toMap(Sortie::drone, sortie -> sortie, BinaryOperator.minBy(inTurn)))
                .values()
                .stream()
                .sorted(inTurn)
                .toList();
    }
}
