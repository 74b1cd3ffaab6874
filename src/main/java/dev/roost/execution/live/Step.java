package dev.roost.execution.live;

import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Something that a crew does, and can report.
 *
 * @param stop from 1, or {@link #BASE}
 * @param drone 0 for the truck's steps
 * @param sortie which of the drone's sorties at that stop, from 1; 0 for the truck's steps
 */
public record Step(Type type, int stop, int drone, int sortie) {
    public static final int BASE = 0;
    public static final Step HOME = arrived(BASE);

    /** In the order in which they come at a stop. */
    public enum Type {
        ARRIVED,
        LAUNCHED,
        LANDED,
        DEPARTED;

        public boolean isDrones() {
            return this == LAUNCHED || this == LANDED;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Step {
        if (stop < (type.isDrones() ? 1 : BASE)) {
            throw new BadInputException("stops count from 1, and the truck's 0 is the base");
        }
        if (type.isDrones() ? drone < 1 || sortie < 1 : drone != 0 || sortie != 0) {
            throw new BadInputException("launched and landed need a drone and a sortie, counted from 1; "
                    + "arrived and departed take neither");
        }
    }

    public static Step arrived(int stop) {
        return new Step(Type.ARRIVED, stop, 0, 0);
    }

    public static Step departed(int stop) {
        return new Step(Type.DEPARTED, stop, 0, 0);
    }

    /** Each of a stop's sorties under the step that launches it, in the stop's order. */
    public static Map<Step, Sortie> launches(int number, Stop stop) {
        Map<Integer, Integer> counts = new HashMap<>();
        Map<Step, Sortie> launches = new LinkedHashMap<>();
        for (Sortie one : stop.sorties()) {
            launches.put(new Step(Type.LAUNCHED, number, one.drone(), counts.merge(one.drone(), 1, Integer::sum)), one);
        }
        return launches;
    }

    /** The other end of the same sortie, or this one. */
    public Step as(Type other) {
        return new Step(other, stop, drone, sortie);
    }

    public Optional<Sortie> sortieIn(Plan plan) {
        return stopIn(plan).map(there -> launches(stop, there).get(as(Type.LAUNCHED)));
    }

    /** Empty if the plan has no such step. */
    public Optional<Double> timeIn(Plan plan) {
        if (stop == BASE) {
            return Optional.of(
                    equals(HOME) ? plan.totalS() : plan.drives().get(0).departS());
        }
        return switch (type) {
            case ARRIVED -> stopIn(plan).map(Stop::arriveS);
            case LAUNCHED -> sortieIn(plan).map(Sortie::launchS);
            case LANDED -> sortieIn(plan).map(Sortie::landingS);
            case DEPARTED -> stopIn(plan).map(Stop::departS);
        };
    }

    public String inWords() {
        String place = stop == BASE ? "the base" : "stop " + stop;
        return switch (type) {
            case ARRIVED -> "Arrived at " + place;
            case LAUNCHED, LANDED -> "Drone " + drone + " " + type.label() + " at " + place;
            case DEPARTED -> "Departed from " + place;
        };
    }

    /** Orders the stops, with the base both before and after them. */
    int place() {
        return equals(HOME) ? Integer.MAX_VALUE : stop;
    }

    /** Whether, at one stop, this cannot come after another step. Two drones' steps have no order. */
    boolean leadsTo(Step other) {
        if (type == Type.ARRIVED || other.type == Type.DEPARTED) {
            return true;
        }
        return type.isDrones()
                && drone == other.drone
                && (sortie == other.sortie ? type.compareTo(other.type) <= 0 : sortie < other.sortie);
    }

    private Optional<Stop> stopIn(Plan plan) {
        return stop >= 1 && stop <= plan.stops().size()
                ? Optional.of(plan.stops().get(stop - 1))
                : Optional.empty();
    }
}
