package dev.roost.roads.atlas;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/** Where each node is. An extract may lack some of the nodes that its ways name. */
record NodeTable(SortedPairs pairs) {
    static long pack(Coordinate at) {
        return (long) at.x << 32 | (long) at.y;
    }

    /** A way's stretches between missing nodes. */
    List<Coordinate[]> lines(long[] ids) {
        List<CoordinateList> lines = new ArrayList<>(List.of(new CoordinateList()));
        for (long id : ids) {
            Coordinate at = find(id);
            if (at == null) {
                lines.add(new CoordinateList());
            } else {
                lines.get(lines.size() - 1).add(at, false);
            }
        }
        return lines.stream()
                .filter(line -> line.size() > 1)
                .map(CoordinateList::toCoordinateArray)
                .toList();
    }

    /** A ring that cuts straight across any missing nodes. */
    Coordinate[] ring(long[] ids) {
        CoordinateList ring = new CoordinateList();
        lines(ids).forEach(line -> ring.add(line, false));
        ring.closeRing();
        return ring.toCoordinateArray();
    }

    private @Nullable Coordinate find(long id) {
        long index = pairs.firstFrom(id);
        if (index == pairs.size() || pairs.key(index) != id) {
            return null;
        }
        return new Coordinate((int) (pairs.value(index) >> 32), (int) pairs.value(index));
    }
}
