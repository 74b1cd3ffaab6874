package dev.roost.formats.export;

import dev.roost.geo.Sky;
import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Exports a plan, or a part of it. An export is whole or it is refused: no point and no sortie is ever left out. */
public final class Exports {
    private Exports() {}

    public static Export of(Scenario scenario, Plan plan, Part part, ExportFormat format, ExportOptions options) {
        String name = Words.slug(scenario.name()) + part.suffix();
        if (format == ExportFormat.CSV && scenario.crs() == Crs.PLANE) {
            return single(name, format, PlanCsv.onPlane(scenario, plan, part), List.of());
        }
        if (format == ExportFormat.GPX) {
            Flights.requireEarth(scenario, format);
            part.requireIn(plan);
            Supplier<Sky> sky = FlightBuilder.skyOf(scenario);
            IntFunction<List<Pad>> pads = stop -> Pads.at(plan, stop, sky, options.terrain());
            return single(name + "-truck", format, TruckGpx.write(scenario, plan, part, pads), List.of());
        }
        FlightBuilder builder = new FlightBuilder(scenario, plan, part, format, options);
        List<Flight> flights = builder.flights();
        Function<Flight, List<String>> warningsOf =
                flight -> Warnings.about(flight, scenario, plan, format, options.limits());
        if (format.isForDrones()) {
            List<String> launches = part.stops(plan).stream()
                    .filter(stop -> Launches.hasPads(plan.stops().get(stop - 1)))
                    .map(stop -> "Stop " + stop + ". "
                            + Launches.inWords(plan.stops().get(stop - 1), builder.pads(stop)))
                    .toList();
            return new FlightFiles(scenario, plan, format, options).export(name, flights, part, warningsOf, launches);
        }
        List<String> warnings = Warnings.gathered(flights, warningsOf);
        byte[] content =
                switch (format) {
                    case CSV -> PlanCsv.write(scenario, plan, part, flights, warningsOf);
                    case KML ->
                        PlanKml.write(
                                scenario.name(),
                                warnings,
                                MapItems.of(scenario, plan, part, flights, warningsOf, builder::pads));
                    default -> PlanGeoJson.write(MapItems.of(scenario, plan, part, flights, warningsOf, builder::pads));
                };
        return single(name, format, content, warnings);
    }

    private static Export single(String name, ExportFormat format, byte[] content, List<String> warnings) {
        return new Export(
                name,
                List.of(new ExportFile(name + "." + format.extension(), format.mediaType(), content)),
                warnings,
                List.of(),
                false);
    }
}
