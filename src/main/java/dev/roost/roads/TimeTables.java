package dev.roost.roads;

import dev.roost.model.Position;
import dev.roost.model.TravelTimes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The tables of the missions planned lately. A replan extends the one that already holds most of its places. */
final class TimeTables {
    /** A table of this many places takes 100 MB, and all kept tables together take no more. */
    static final int MOST_PLACES = 5000;

    private static final int MOST_TABLES = 8;

    private final Router router;
    private final Deque<TimeTable> newestFirst = new ArrayDeque<>();

    TimeTables(Router router) {
        this.router = router;
    }

    TravelTimes between(List<Position> positions) {
        if (positions.size() > MOST_PLACES) {
            Place[] places = positions.stream().map(router::place).toArray(Place[]::new);
            return (from, to) -> Router.seconds(router.ticks(places[from], places[to]));
        }
        TimeTable table = borrow(positions);
        try {
            return table.view(positions);
        } finally {
            giveBack(table);
        }
    }

    /** Takes a table out while it grows, so that one mission's first plan holds up no other's replan. */
    private synchronized TimeTable borrow(List<Position> positions) {
        TimeTable best = null;
        long leastWork = (long) positions.size() * positions.size();
        for (TimeTable table : newestFirst) {
            long missing = table.countMissing(positions);
            long work = missing * (2L * table.size() + missing);
            if (work < leastWork && table.size() + missing <= MOST_PLACES) {
                best = table;
                leastWork = work;
            }
        }
        if (best == null) {
            return new TimeTable(router);
        }
        newestFirst.remove(best);
        return best;
    }

    private synchronized void giveBack(TimeTable table) {
        newestFirst.addFirst(table);
        while (cells() > (long) MOST_PLACES * MOST_PLACES || newestFirst.size() > MOST_TABLES) {
            newestFirst.removeLast();
        }
    }

    private long cells() {
        return newestFirst.stream()
                .mapToLong(table -> (long) table.size() * table.size())
                .sum();
    }
}
