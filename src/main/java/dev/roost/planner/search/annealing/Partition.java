package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.FlightModel;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Deals an itinerary's halts into compact regions for threads to search side by side, and joins the results. */
final class Partition {
    private final ProblemData data;
    private final List<Halt> halts;
    private final int[] parts;

    /** The borders run another way each time, so that no two halts are kept apart for long. */
    Partition(ProblemData data, List<Halt> halts, int partCount, Dice dice) {
        this.data = data;
        this.halts = halts;
        this.parts = new int[halts.size()];
        split(new ArrayList<>(IntStream.range(0, halts.size()).boxed().toList()), 0, partCount, dice);
    }

    private void split(List<Integer> indexes, int firstPart, int partCount, Dice dice) {
        if (partCount == 1 || indexes.size() < 2) {
            indexes.forEach(index -> parts[index] = firstPart);
            return;
        }
        // Across the line between two random halts, which tends to follow the longer side.
        int a = point(indexes.get(dice.below(indexes.size())));
        int b = point(indexes.get(dice.below(indexes.size())));
        indexes.sort(Comparator.comparingDouble(index -> along(a, b, point(index))));
        int lowParts = partCount / 2;
        int border = indexes.size() * lowParts / partCount;
        split(indexes.subList(0, border), firstPart, lowParts, dice);
        split(indexes.subList(border, indexes.size()), firstPart + lowParts, partCount - lowParts, dice);
    }

    private int point(int index) {
        return data.pointOf(halts.get(index).candidate());
    }

    private double along(int a, int b, int point) {
        FlightModel flight = data.flightModel();
        double product = 0;
        for (int axis = 0; axis < FlightModel.AXES; axis++) {
            product += (flight.coordinate(b, axis) - flight.coordinate(a, axis)) * flight.coordinate(point, axis);
        }
        return product;
    }

    int partOf(int haltIndex) {
        return parts[haltIndex];
    }

    /**
     * Each part's result holds the other parts' halts untouched and in order. So a stretch of the tour that a part
     * had is replaced by whatever now follows the same foreign halt in its result.
     */
    List<Halt> join(List<List<Halt>> results) {
        List<Halt> joined = new ArrayList<>();
        int[] cursors = new int[results.size()];
        for (int index = 0; index <= halts.size(); index++) {
            for (int part = 0; part < results.size(); part++) {
                if (index == halts.size() || parts[index] != part) {
                    List<Halt> result = results.get(part);
                    int rest = result.subList(cursors[part], result.size()).size();
                    int own = index == halts.size()
                            ? rest
                            : result.subList(cursors[part], result.size()).indexOf(halts.get(index));
                    joined.addAll(result.subList(cursors[part], cursors[part] + own));
                    cursors[part] += own + 1;
                }
            }
        }
        return joined;
    }
}
