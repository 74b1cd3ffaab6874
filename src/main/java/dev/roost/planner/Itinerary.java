package dev.roost.planner;

import java.util.List;

/**
 * A planner's decisions, in a {@link Problem}'s numbers and without times: where to stop, and who flies what.
 *
 * @param urgencyCostS what serving the urgent tasks first adds to the finish
 */
public record Itinerary(List<Halt> halts, double urgencyCostS) {
    public static final Itinerary EMPTY = new Itinerary(List.of());

    public Itinerary {
        halts = List.copyOf(halts);
    }

    public Itinerary(List<Halt> halts) {
        this(halts, 0);
    }

    /** A stop to be. Each drone flies its flights in the order of the list. */
    public record Halt(int candidate, List<Flight> flights) {
        public Halt {
            flights = List.copyOf(flights);
        }

        public List<Integer> tasks() {
            return flights.stream().flatMap(flight -> flight.tasks().stream()).toList();
        }
    }

    /** A sortie to be. Drones are numbered from 0. */
    public record Flight(int drone, List<Integer> tasks) {
        public Flight {
            tasks = List.copyOf(tasks);
        }
    }

    public List<Integer> tasks() {
        return halts.stream().flatMap(halt -> halt.tasks().stream()).toList();
    }
}
