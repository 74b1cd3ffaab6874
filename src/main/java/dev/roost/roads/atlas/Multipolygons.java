package dev.roost.roads.atlas;

import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Areas that OSM gives as relations: notes them, keeps their ways' node ids, then joins the ways into rings. */
final class Multipolygons<T> {
    private static final long[] NOT_SEEN = {};

    record Outline<T>(T label, long[] outerWays, long[] innerWays) {}

    record Rings(List<Coordinate[]> outers, List<Coordinate[]> holes) {}

    private final List<Outline<T>> outlines = new ArrayList<>();
    private final LongObjectHashMap<long[]> ways = new LongObjectHashMap<>();

    void note(ReaderRelation relation, T label) {
        outlines.add(new Outline<>(label, members(relation, false), members(relation, true)));
    }

    void keepIfMember(ReaderWay way) {
        if (ways.containsKey(way.getId())) {
            ways.put(way.getId(), way.getNodes().toArray());
        }
    }

    List<Outline<T>> outlines() {
        return outlines;
    }

    /** Where the extract has lost part of an outer ring, that ring is left out, and its holes with it. */
    Rings assemble(Outline<T> outline, Function<long[], Coordinate[]> locate) {
        List<Coordinate[]> outers = rings(outline.outerWays, locate);
        List<Coordinate[]> holes = rings(outline.innerWays, locate).stream()
                .filter(hole -> outers.stream().anyMatch(outer -> PointLocation.isInRing(hole[0], outer)))
                .toList();
        return new Rings(outers, holes);
    }

    private long[] members(ReaderRelation relation, boolean inner) {
        long[] ids = relation.getMembers().stream()
                .filter(member ->
                        member.getType() == ReaderElement.Type.WAY && "inner".equals(member.getRole()) == inner)
                .mapToLong(ReaderRelation.Member::getRef)
                .distinct()
                .toArray();
        for (long id : ids) {
            ways.put(id, NOT_SEEN);
        }
        return ids;
    }

    private List<Coordinate[]> rings(long[] wayIds, Function<long[], Coordinate[]> locate) {
        List<Coordinate[]> rings = new ArrayList<>();
        Map<Long, Deque<Long>> openByEnd = new HashMap<>();
        for (long wayId : wayIds) {
            Deque<Long> chain = new ArrayDeque<>();
            for (long node : ways.get(wayId)) {
                chain.add(node);
            }
            if (chain.size() < 2) {
                continue;
            }
            for (Long end : List.of(chain.getFirst(), chain.getLast())) {
                Deque<Long> other = openByEnd.get(end);
                if (other != null && !chain.getFirst().equals(chain.getLast())) {
                    openByEnd.remove(other.getFirst());
                    openByEnd.remove(other.getLast());
                    chain = join(other, chain, end);
                }
            }
            if (chain.getFirst().equals(chain.getLast())) {
                rings.add(locate.apply(chain.stream().mapToLong(Long::longValue).toArray()));
            } else {
                openByEnd.put(chain.getFirst(), chain);
                openByEnd.put(chain.getLast(), chain);
            }
        }
        rings.removeIf(ring -> ring.length < 4);
        return rings;
    }

    /** Carries the first chain on along the second, from the end that they share. */
    private static Deque<Long> join(Deque<Long> chain, Deque<Long> extension, Long shared) {
        Iterator<Long> onwards =
                extension.getFirst().equals(shared) ? extension.iterator() : extension.descendingIterator();
        onwards.next();
        onwards.forEachRemaining(chain.getLast().equals(shared) ? chain::addLast : chain::addFirst);
        return chain;
    }
}
