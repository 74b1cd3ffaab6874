package dev.roost.roads.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.roost.model.Position;
import dev.roost.model.TravelTimes;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.support.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times between a growing set of places, by bucket many-to-many search. Each place holds its times to and from the
 * places before it, so adding one changes nothing that an earlier view reads. Not thread-safe, but its views are.
 */
final class TravelMatrix {
    private final Router router;
    private final Map<Position, Integer> slots = new HashMap<>();
    private final List<Endpoint> places = new ArrayList<>();
    private final List<int[]> toEarlier = new ArrayList<>();
    private final List<int[]> fromEarlier = new ArrayList<>();

    /** For each node, pairs of a slot and its time to, or from, that node. */
    private final IntObjectHashMap<IntArrayList> outwardBuckets = new IntObjectHashMap<>();

    private final IntObjectHashMap<IntArrayList> inwardBuckets = new IntObjectHashMap<>();
    private final IntObjectHashMap<IntArrayList> slotsByEdge = new IntObjectHashMap<>();

    TravelMatrix(Router router) {
        this.router = router;
    }

    int size() {
        return places.size();
    }

    int countMissing(List<Position> wanted) {
        int missing = 0;
        for (Position at : wanted) {
            missing += slots.containsKey(at) ? 0 : 1;
        }
        return missing;
    }

    /** Adds the places that are missing, and returns the times between all those asked for. */
    TravelTimes view(List<Position> wanted) {
        int[] slot = new int[wanted.size()];
        int[][] to = new int[slot.length][];
        int[][] from = new int[slot.length][];
        for (int i = 0; i < slot.length; i++) {
            Integer known = slots.get(wanted.get(i));
            slot[i] = known == null ? add(router.place(wanted.get(i))) : known;
            to[i] = toEarlier.get(slot[i]);
            from[i] = fromEarlier.get(slot[i]);
        }
        return (a, b) -> Router.seconds(slot[a] >= slot[b] ? to[a][slot[b]] : from[b][slot[a]]);
    }

    private int add(Endpoint place) {
        Interruption.check();
        int slot = places.size();
        int[] to = scan(place.outward(), inwardBuckets, slot);
        int[] from = scan(place.inward(), outwardBuckets, slot);
        RoadPoint point = place.point();
        if (point != null) {
            IntArrayList neighbours = bucket(slotsByEdge, point.edge());
            for (int other : neighbours.toArray()) {
                to[other] = Math.min(to[other], router.directTicks(place, places.get(other)));
                from[other] = Math.min(from[other], router.directTicks(places.get(other), place));
            }
            neighbours.add(slot);
        }
        fill(outwardBuckets, place.outward(), slot);
        fill(inwardBuckets, place.inward(), slot);
        slots.put(place.at(), slot);
        places.add(place);
        toEarlier.add(to);
        fromEarlier.add(from);
        return slot;
    }

    private static int[] scan(SearchSpace space, IntObjectHashMap<IntArrayList> buckets, int slot) {
        int[] least = new int[slot + 1];
        Arrays.fill(least, 0, slot, Router.NO_WAY);
        for (int i = 0; i < space.size(); i++) {
            IntArrayList bucket = buckets.get(space.nodes[i]);
            if (bucket != null) {
                int[] pairs = bucket.buffer;
                int ticks = space.ticks[i];
                for (int k = 0, end = bucket.size(); k < end; k += 2) {
                    least[pairs[k]] = Math.min(least[pairs[k]], ticks + pairs[k + 1]);
                }
            }
        }
        return least;
    }

    private static void fill(IntObjectHashMap<IntArrayList> buckets, SearchSpace space, int slot) {
        for (int i = 0; i < space.size(); i++) {
            bucket(buckets, space.nodes[i]).add(slot, space.ticks[i]);
        }
    }

    private static IntArrayList bucket(IntObjectHashMap<IntArrayList> buckets, int key) {
        IntArrayList bucket = buckets.get(key);
        if (bucket == null) {
            bucket = new IntArrayList();
            buckets.put(key, bucket);
        }
        return bucket;
    }
}
