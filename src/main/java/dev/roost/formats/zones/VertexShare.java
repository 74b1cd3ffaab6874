package dev.roost.formats.zones;

import dev.roost.model.Limit;
import dev.roost.model.NoFlyZone;
import dev.roost.model.ZoneAbove;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Shares a mission's vertices among new zones, by simplifying those that have the most. */
final class VertexShare {
    /** The rest is left for zones that are drawn later. */
    private static final double USED = 0.9;
    /** Fewer would make a zone far larger than it is. */
    private static final int FEWEST_VERTICES = 24;

    private VertexShare() {}

    static List<NoFlyZone> fitted(List<NoFlyZone> zones, List<NoFlyZone> there, ZoneNames names, Notes assumed) {
        int most =
                mostEach(zones, there.stream().mapToLong(VertexShare::vertices).sum());
        List<NoFlyZone> fitted = new ArrayList<>();
        for (NoFlyZone zone : zones) {
            Outwards.Simplified simple = simplified(zone, most);
            if (simple.grownM() > 0) {
                assumed.add(zone.id(), simple.note());
            }
            for (int part = 0; part < simple.parts().size(); part++) {
                String id = part == 0 ? zone.id() : names.free(zone.id());
                fitted.add(new NoFlyZone(id, simple.parts().get(part).rings(), zone.marginM()));
            }
        }
        return fitted;
    }

    static List<ZoneAbove> fitted(List<ZoneAbove> above) {
        int most = mostEach(above.stream().map(ZoneAbove::zone).toList(), 0);
        return above.stream().flatMap(each -> parts(each, most)).toList();
    }

    private static Stream<ZoneAbove> parts(ZoneAbove above, int most) {
        NoFlyZone zone = above.zone();
        return simplified(zone, most).parts().stream()
                .map(part -> new ZoneAbove(new NoFlyZone(zone.id(), part.rings(), zone.marginM()), above.floorM()));
    }

    private static Outwards.Simplified simplified(NoFlyZone zone, int most) {
        Outline outline = new Outline(zone.polygon(), false);
        return outline.vertices() <= most
                ? new Outwards.Simplified(List.of(outline), 0)
                : Outwards.simplified(outline, null, most);
    }

    /** No bound where the zones fit as they are, or cannot fit at all. */
    private static int mostEach(List<NoFlyZone> zones, long taken) {
        int[] sizes = zones.stream().mapToInt(VertexShare::vertices).sorted().toArray();
        long room = Limit.MISSION_VERTICES.most() - taken;
        if (sizes.length > Limit.ZONES.most()
                || zones.stream().mapToLong(VertexShare::vertices).sum() <= room) {
            return Integer.MAX_VALUE;
        }
        room = (long) (USED * room);
        int whole = 0;
        while (whole < sizes.length - 1 && (long) sizes[whole] * (sizes.length - whole) <= room) {
            room -= sizes[whole++];
        }
        return (int) Math.max(FEWEST_VERTICES, room / Math.max(1, sizes.length - whole));
    }

    private static int vertices(NoFlyZone zone) {
        return zone.polygon().stream().mapToInt(List::size).sum();
    }
}
