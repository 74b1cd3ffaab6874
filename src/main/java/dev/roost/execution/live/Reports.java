package dev.roost.execution.live;

import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a set of reports says has happened, whatever order they came in. A report vouches for all that must have come
 * before it, except that leaving a stop does not vouch for sorties of which nothing was heard.
 */
public final class Reports {
    private final Map<Step, Report> byStep = new HashMap<>();
    private final Map<Integer, List<Report>> byPlace = new HashMap<>();
    /** For each place with a report, the earliest time reported there or at any later one. */
    private final NavigableMap<Integer, Double> earliestOnwardS = new TreeMap<>();

    public Reports(List<Report> reports) {
        for (Report report : reports) {
            byStep.putIfAbsent(report.step(), report);
        }
        for (Report report : byStep.values()) {
            byPlace.computeIfAbsent(report.step().place(), place -> new ArrayList<>())
                    .add(report);
            earliestOnwardS.merge(report.step().place(), report.atS(), Math::min);
        }
        double earliestS = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Double> place : earliestOnwardS.descendingMap().entrySet()) {
            earliestS = Math.min(earliestS, place.getValue());
            place.setValue(earliestS);
        }
    }

    public Optional<Report> of(Step step) {
        return Optional.ofNullable(byStep.get(step));
    }

    /** The last stop that the truck has come to, or 0. */
    public int reached() {
        Integer place = earliestOnwardS.lowerKey(Step.HOME.place());
        return place == null ? 0 : place;
    }

    /** How many stops the truck has left behind; more than any plan has once it is home. */
    public int stopsLeft() {
        if (hasHappened(Step.HOME)) {
            return Integer.MAX_VALUE;
        }
        return isParked() ? reached() - 1 : reached();
    }

    public boolean isParked() {
        return reached() > 0 && !hasHappened(Step.departed(reached()));
    }

    public boolean hasHappened(Step step) {
        if (step.type().isDrones()) {
            Step launch = step.as(Step.Type.LAUNCHED);
            boolean wasHeardOf =
                    at(step).anyMatch(report -> report.step().type().isDrones() && launch.leadsTo(report.step()));
            if (!wasHeardOf) {
                return false;
            }
        }
        return (step.place() <= reached() || step.equals(Step.HOME)) && Double.isFinite(latestS(step));
    }

    /** The sorties of a plan that have been launched, or that have landed. */
    public Map<Step, Sortie> sorties(Plan plan, Step.Type type) {
        Map<Step, Sortie> sorties = new LinkedHashMap<>();
        for (int stop = 1; stop <= Math.min(reached(), plan.stops().size()); stop++) {
            sorties.putAll(Step.launches(stop, plan.stops().get(stop - 1)));
        }
        sorties.keySet().removeIf(launch -> !hasHappened(launch.as(type)));
        return sorties;
    }

    /** The step that launched the sortie that a drone is on. */
    public Optional<Step> flight(int drone) {
        return at(Step.arrived(Math.max(1, reached())))
                .map(Report::step)
                .filter(step -> step.drone() == drone && !hasHappened(step.as(Step.Type.LANDED)))
                .findFirst();
    }

    /** The time of a step that has happened: as reported, or else as estimated, but never after what followed it. */
    double timeS(Step step, double estimateS) {
        return byStep.containsKey(step) ? latestS(step) : Math.min(estimateS, latestS(step));
    }

    private double latestS(Step step) {
        Map.Entry<Integer, Double> onward = earliestOnwardS.higherEntry(step.place());
        return at(step).filter(report -> step.leadsTo(report.step()))
                .mapToDouble(Report::atS)
                .reduce(onward == null ? Double.POSITIVE_INFINITY : onward.getValue(), Math::min);
    }

    private Stream<Report> at(Step step) {
        return byPlace.getOrDefault(step.place(), List.of()).stream();
    }
}
