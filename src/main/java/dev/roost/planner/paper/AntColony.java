package dev.roost.planner.paper;

import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Algorithm 2: the truck's closed tour, by Dorigo's Ant System with α = 1 and β = 5. */
final class AntColony {
    private static final int EPOCHS = 200;
    private static final int MOST_ANTS = 50;
    private static final double EVAPORATION = 0.5;

    /** Keeps every step possible after long evaporation, and between two stops at one spot. */
    private static final double FAINTEST = 1e-30;

    private static final double SHORTEST_S = 0.001;

    private final int size;
    private final double[][] driveS;
    private final double[][] pheromone;
    private final double[][] appeal;
    private final Dice dice;

    private AntColony(ProblemData data, List<Integer> places, Dice dice) {
        this.size = places.size();
        this.dice = dice;
        driveS = new double[size][size];
        pheromone = new double[size][size];
        appeal = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                // The tour leaves from where the truck is, which at first is the base.
                int leaves = places.get(from) == data.basePlace() ? data.startPlace() : places.get(from);
                driveS[from][to] = Math.max(SHORTEST_S, data.driveS(leaves, places.get(to)));
            }
            Arrays.fill(pheromone[from], 1);
        }
    }

    /** The stops in the order of a short tour that ends at the base. */
    static List<Integer> tour(ProblemData data, Collection<Integer> stops, Effort effort) {
        List<Integer> places = new ArrayList<>(stops);
        places.add(data.basePlace());
        int[] cycle = new AntColony(data, places, new Dice(effort.seed())).search(effort);
        List<Integer> tour =
                new ArrayList<>(Arrays.stream(cycle).mapToObj(places::get).toList());
        Collections.rotate(tour, -tour.indexOf(data.basePlace()));
        return tour.subList(1, tour.size());
    }

    private int[] search(Effort effort) {
        weighSteps();
        int[] best = walk();
        // Q: one ant lays about as much as a step starts with.
        double released = length(best);
        for (int epoch = 0; epoch < EPOCHS && !effort.isOver(); epoch++) {
            Arrays.stream(pheromone)
                    .forEach(row -> Arrays.setAll(row, to -> Math.max(FAINTEST, row[to] * (1 - EVAPORATION))));
            for (int ant = 0; ant < Math.min(size, MOST_ANTS); ant++) {
                int[] cycle = walk();
                lay(cycle, released / length(cycle));
                best = length(cycle) < length(best) ? cycle : best;
            }
            weighSteps();
        }
        return best;
    }

    private void weighSteps() {
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double seconds = driveS[from][to];
                appeal[from][to] = pheromone[from][to] / (seconds * seconds * seconds * seconds * seconds);
            }
        }
    }

    /** One ant's tour. The places not yet visited are the array's tail. */
    private int[] walk() {
        int[] cycle = IntStream.range(0, size).toArray();
        swap(cycle, 0, dice.below(size));
        for (int step = 1; step < size; step++) {
            double[] weights = appeal[cycle[step - 1]];
            double total = 0;
            for (int i = step; i < size; i++) {
                total += weights[cycle[i]];
            }
            int chosen = step;
            for (double left = dice.share() * total - weights[cycle[chosen]]; left > 0 && chosen < size - 1; ) {
                left -= weights[cycle[++chosen]];
            }
            swap(cycle, step, chosen);
        }
        return cycle;
    }

    /** Marks both directions: road times differ by direction, but a good link is nearly always good both ways. */
    private void lay(int[] cycle, double amount) {
        for (int i = 0; i < size; i++) {
            pheromone[cycle[i]][cycle[(i + 1) % size]] += amount;
            pheromone[cycle[(i + 1) % size]][cycle[i]] += amount;
        }
    }

    private double length(int[] cycle) {
        double seconds = 0;
        for (int i = 0; i < size; i++) {
            seconds += driveS[cycle[i]][cycle[(i + 1) % size]];
        }
        return seconds;
    }

    private static void swap(int[] array, int i, int j) {
        int held = array[i];
        array[i] = array[j];
        array[j] = held;
    }
}
