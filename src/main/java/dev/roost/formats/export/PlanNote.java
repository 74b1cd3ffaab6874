package dev.roost.formats.export;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the operator should know while planning, for one cause.
 *
 * @param text true of each of the sorties
 */
public record PlanNote(String cause, String text, List<Concerned> sorties) {
    private static final int MOST_NAMED = 3;

    /** A sortie, counted from 1 within its stop, and the warning that its file would carry. */
    public record Concerned(int stop, int sortie, int drone, String detail) {}

    /**
     * A whole plan's notes, the gravest first. A plane has none.
     *
     * @param format the one that will be flown; null if that is not known, for MAVLink's notes and DJI's heights
     */
    public static List<PlanNote> of(Scenario scenario, Plan plan, Terrain terrain, @Nullable ExportFormat format) {
        if (scenario.crs() == Crs.PLANE) {
            return List.of();
        }
        ExportOptions options = ExportOptions.of(scenario.fleet(), terrain);
        ExportFormat flown = format == null ? ExportFormat.QGC : format;
        Map<Warning.Cause, List<Concerned>> byCause = new EnumMap<>(Warning.Cause.class);
        for (Flight flight : new FlightBuilder(scenario, plan, Part.MISSION, flown, options).flights()) {
            List<Warning> warnings = Warnings.of(flight, scenario, plan, flown, options.limits());
            if (format == null) {
                Warnings.ofDjiHeights(flight, "Litchi and many DJI aircraft fly", warnings);
            }
            warnings.forEach(warning -> byCause.computeIfAbsent(warning.cause(), absent -> new ArrayList<>())
                    .add(new Concerned(flight.stop(), flight.number(), flight.drone(), warning.text())));
        }
        return byCause.entrySet().stream()
                .map(note -> new PlanNote(note.getKey().label(), note.getKey().summary(), List.copyOf(note.getValue())))
                .toList();
    }

    /** One line, which names the first few sorties. */
    public String inWords() {
        int more = sorties.size() - MOST_NAMED;
        return sorties.stream()
                        .limit(MOST_NAMED)
                        .map(each -> "stop " + each.stop() + ", sortie " + each.sortie())
                        .collect(Collectors.joining("; "))
                + (more > 0 ? " and " + more + " more" : "")
                + ": " + text;
    }
}
