package dev.roost.planner.search.solution;

import static dev.roost.planner.search.solution.Stops.END;
import static dev.roost.planner.search.solution.Stops.NONE;
import static dev.roost.planner.search.solution.Stops.START;

import dev.roost.planner.FlightModel;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** One thread's working copy of an itinerary. Moves change it in place, and then it commits or rolls back. */
public final class Solution {
    public final SearchGraph graph;
    public final Trail trail = new Trail();
    public final Stops stops;
    public final Sorties sorties;

    /** The tasks of the free halts. */
    public final IntList tasks = new IntList();

    private final Scope[] scopes;

    /** For a stop that is not free: which of the loaded halts it is. */
    private final int[] haltIndexes;

    private final IntList buffer = new IntList();
    private List<Halt> loaded = List.of();
    private Start start;
    private boolean isShared;

    public Solution(SearchGraph graph) {
        this.graph = graph;
        // A stop for each task, and as many again that are empty for now: a first layout's, or a move's.
        int capacity = 2 * graph.data.taskCount() + 8;
        stops = new Stops(graph, trail, capacity);
        sorties = new Sorties(graph, trail, stops, capacity);
        scopes = new Scope[capacity];
        haltIndexes = new int[capacity];
        start = Start.fresh(graph.drones);
    }

    public void load(Start newStart, List<Halt> halts, IntFunction<Scope> scopeOfHalt, Penalties penalties) {
        for (int i = 0; i < tasks.size(); i++) {
            sorties.forget(tasks.get(i));
        }
        tasks.cleared();
        start = newStart;
        loaded = halts;
        isShared = false;
        sorties.clear();
        stops.clear(start.isParked() ? start.parkedAt() : graph.data.startPlace(), penalties);
        Arrays.fill(scopes, Scope.FREE);
        scopes[START] = Scope.FOREIGN;
        scopes[END] = Scope.FOREIGN;
        for (int index = 0; index < halts.size(); index++) {
            Halt halt = halts.get(index);
            int stop = index == 0 && start.isParked() ? START : stops.open(stops.previous(END), halt.candidate());
            scopes[stop] = scopeOfHalt.apply(index);
            haltIndexes[stop] = index;
            isShared |= scopes[stop] == Scope.FOREIGN;
            if (scopes[stop] == Scope.FREE) {
                loadFlights(stop, halt);
            }
        }
        trail.commit();
    }

    private void loadFlights(int stop, Halt halt) {
        int[] underWay = new int[graph.drones];
        for (int drone = 0; drone < underWay.length; drone++) {
            underWay[drone] = stop == START ? loadDrone(drone, start.drones().get(drone)) : NONE;
        }
        for (int index = 0; index < halt.flights().size(); index++) {
            Flight flight = halt.flights().get(index);
            int sortie = stop == START && start.isUnderWay(halt, index)
                    ? underWay[flight.drone()]
                    : sorties.open(stop, flight.drone());
            buffer.cleared();
            flight.tasks().forEach(buffer::add);
            tasks.addRange(buffer, 0, buffer.size());
            sorties.fill(sortie, buffer);
        }
    }

    /** Returns the sortie that the drone is on, if any. */
    private int loadDrone(int drone, Start.Drone state) {
        double headStartS = headStartS(drone);
        stops.addLoad(START, drone, headStartS);
        return state.isAirborne()
                ? sorties.openUnderWay(
                        drone, state, state.batteryS() + graph.flight.descentS(drone) - (headStartS - state.readyS()))
                : NONE;
    }

    /** A drone's load at the first stop before any sortie. From the air, the wind does not even out. */
    double headStartS(int drone) {
        Start.Drone state = start.drones().get(drone);
        if (!state.isAirborne()) {
            // The drones that are ready at once launch in turn.
            long ahead = start.drones().subList(0, drone).stream()
                    .filter(other -> !other.isAirborne() && other.readyS() == state.readyS())
                    .count();
            return state.readyS() + graph.launchDelayS((int) ahead);
        }
        ProblemData data = graph.data;
        FlightModel flight = data.flightModel();
        int truck = data.pointOf(start.parkedAt());
        return state.readyS()
                + flight.seconds(state.point(), truck)
                - flight.meanSeconds(state.point(), truck)
                + flight.descentS(drone);
    }

    /** The halts in order. Those that were not free are the very objects that were loaded. */
    public List<Halt> halts() {
        List<Halt> halts = new ArrayList<>();
        for (int stop = start.isParked() ? START : stops.next(START); stop != END; stop = stops.next(stop)) {
            halts.add(isFree(stop) ? halt(stop) : loaded.get(haltIndexes[stop]));
        }
        return halts;
    }

    private Halt halt(int stop) {
        List<Integer> numbers = new ArrayList<>();
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            numbers.add(sortie);
        }
        // Sorties under way have the lowest numbers, and must come first.
        numbers.sort(Comparator.naturalOrder());
        List<Flight> flights = new ArrayList<>();
        for (int sortie : numbers) {
            List<Integer> visits = read(sortie, buffer).toList();
            flights.add(new Flight(
                    sorties.drone(sortie),
                    sorties.isUnderWay(sortie) ? visits : graph.quickerWay(stops.place(stop), visits)));
        }
        return new Halt(stops.place(stop), flights);
    }

    /** Fills a list with a sortie's tasks. */
    IntList read(int sortie, IntList into) {
        into.cleared();
        for (int node = sorties.next(sorties.head(sortie)); sorties.isTask(node); node = sorties.next(node)) {
            into.add(node);
        }
        return into;
    }

    public void addTasksAt(int stop, IntList into) {
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            into.addRange(read(sortie, buffer), 0, sorties.size(sortie));
        }
    }

    /** Taking a task out can put turns in, so the sorties that a move has changed are looked over. */
    public boolean keepsLimits() {
        boolean keeps = true;
        for (int i = 0; i < sorties.rerouted.size() && keeps; i++) {
            int sortie = sorties.rerouted.get(i);
            boolean isOpen = sorties.sortieOf(sorties.head(sortie)) == sortie;
            keeps = !isOpen
                    || sorties.rerouted.indexOf(sortie) < i
                    || (sorties.legsFit(sortie, NONE, NONE)
                            && (sorties.size(sortie) == 0 || sorties.allowedS(sortie) >= 0));
        }
        return keeps;
    }

    public double cost() {
        return stops.cost();
    }

    public boolean isFree(int stop) {
        return scopes[stop] == Scope.FREE;
    }

    /** Whether a new stop in the gap after another would only repeat a neighbour. */
    public boolean wouldRepeatStop(int after, int place) {
        int next = stops.next(after);
        return Scope.areOneStop(scopes[after], stops.place(after), Scope.FREE, place)
                || Scope.areOneStop(Scope.FREE, place, scopes[next], stops.place(next));
    }

    public int stopOf(int task) {
        return sorties.stop(sorties.sortieOf(task));
    }

    /** The stop after which a place costs the truck least, among the roads that this thread has; or none. */
    public int cheapestGap(int place) {
        int best = NONE;
        double bestS = Double.POSITIVE_INFINITY;
        for (int stop = START; stop != END; stop = stops.next(stop)) {
            if (!isShared || scopes[stop] != Scope.FOREIGN || scopes[stops.next(stop)] != Scope.FOREIGN) {
                double detourS = stops.detourS(stop, place);
                if (detourS < bestS) {
                    best = stop;
                    bestS = detourS;
                }
            }
        }
        return best;
    }

    public void closeIfEmpty(int stop) {
        if (stop != START && sorties.firstAt(stop) == NONE) {
            stops.close(stop);
        }
    }
}
