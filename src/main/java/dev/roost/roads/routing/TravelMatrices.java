package dev.roost.roads.routing;

import dev.roost.model.Position;
import dev.roost.model.TravelTimes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The matrices of the missions planned lately. A replan extends the one that already holds most of its places. */
public final class TravelMatrices {
    /** A matrix of this many places takes 100 MB, and all kept matrices together take no more. */
    public static final int MOST_PLACES = 5000;

    private static final int MOST_MATRICES = 8;

    private final Router router;
    private final Deque<TravelMatrix> newestFirst = new ArrayDeque<>();

    public TravelMatrices(Router router) {
        this.router = router;
    }

    public TravelTimes between(List<Position> positions) {
        if (positions.size() > MOST_PLACES) {
            Endpoint[] places = positions.stream().map(router::place).toArray(Endpoint[]::new);
            return (from, to) -> Router.seconds(router.ticks(places[from], places[to]));
        }
        TravelMatrix matrix = borrow(positions);
        try {
            return matrix.view(positions);
        } finally {
            giveBack(matrix);
        }
    }

    /** Takes a matrix out while it grows, so that one mission's first plan holds up no other's replan. */
    private synchronized TravelMatrix borrow(List<Position> positions) {
        TravelMatrix best = null;
        long leastWork = (long) positions.size() * positions.size();
        for (TravelMatrix matrix : newestFirst) {
            long missing = matrix.countMissing(positions);
            long work = missing * (2L * matrix.size() + missing);
            if (work < leastWork && matrix.size() + missing <= MOST_PLACES) {
                best = matrix;
                leastWork = work;
            }
        }
        if (best == null) {
            return new TravelMatrix(router);
        }
        newestFirst.remove(best);
        return best;
    }

    private synchronized void giveBack(TravelMatrix matrix) {
        newestFirst.addFirst(matrix);
        while (cells() > (long) MOST_PLACES * MOST_PLACES || newestFirst.size() > MOST_MATRICES) {
            newestFirst.removeLast();
        }
    }

    private long cells() {
        return newestFirst.stream()
                .mapToLong(matrix -> (long) matrix.size() * matrix.size())
                .sum();
    }
}
