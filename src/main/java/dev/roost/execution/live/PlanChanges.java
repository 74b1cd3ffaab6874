package dev.roost.execution.live;

import dev.roost.model.Parking;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a plan differs from the one before it, for the crew that was acting on that one.
 *
 * @param finishS how much later it finishes
 * @param stops the numbers, from 1, of the stops that are new or have other sorties
 * @param dropped the places where the truck no longer stops
 * @param reordered whether the unchanged stops come in another order
 */
public record PlanChanges(double finishS, List<Integer> stops, List<Parking> dropped, boolean reordered) {
    public static final PlanChanges NONE = new PlanChanges(0, List.of(), List.of(), false);
    private static final int MOST_NAMED = 4;

    /** A stop without its times. */
    private record Work(Parking place, Map<Integer, List<List<String>>> sortiesByDrone) {
        static Work of(Stop stop) {
            return new Work(
                    new Parking(stop.parking(), stop.at()),
                    stop.sorties().stream()
                            .collect(Collectors.groupingBy(
                                    Sortie::drone, Collectors.mapping(Sortie::tasks, Collectors.toList()))));
        }
    }

    public static PlanChanges between(Plan before, Plan after) {
        List<Work> was = before.stops().stream().map(Work::of).toList();
        List<Work> is = after.stops().stream().map(Work::of).toList();
        Set<Work> kept = new HashSet<>(was);
        kept.retainAll(new HashSet<>(is));
        Set<Parking> places = is.stream().map(Work::place).collect(Collectors.toSet());
        return new PlanChanges(
                after.totalS() - before.totalS(),
                IntStream.rangeClosed(1, is.size())
                        .filter(stop -> !kept.contains(is.get(stop - 1)))
                        .boxed()
                        .toList(),
                was.stream()
                        .map(Work::place)
                        .filter(place -> !places.contains(place))
                        .distinct()
                        .toList(),
                !was.stream()
                        .filter(kept::contains)
                        .toList()
                        .equals(is.stream().filter(kept::contains).toList()));
    }

    /** Such as "finish 12 min later, stops 7 and 8 changed". */
    public String inWords() {
        List<String> parts = new ArrayList<>(List.of(finish()));
        if (!stops.isEmpty()) {
            parts.add(changedStops() + " changed");
        }
        if (!dropped.isEmpty()) {
            parts.add(dropped.size() + (dropped.size() == 1 ? " stop" : " stops") + " dropped");
        }
        if (reordered) {
            parts.add("stops reordered");
        }
        return String.join(", ", parts);
    }

    private String finish() {
        long seconds = Math.round(Math.abs(finishS));
        if (seconds == 0) {
            return "same finish";
        }
        long minutes = Math.round(seconds / 60.0);
        String hours = minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
        String span = seconds < 60 ? seconds + " s" : minutes < 60 ? minutes + " min" : hours;
        return "finish " + span + (finishS > 0 ? " later" : " sooner");
    }

    private String changedStops() {
        int last = stops.size() - 1;
        if (last == 0) {
            return "stop " + stops.get(0);
        }
        if (stops.size() > MOST_NAMED) {
            return stops.size() + " stops";
        }
        return stops.subList(0, last).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "stops ", " and " + stops.get(last)));
    }
}
