package dev.roost.roads.demo;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** Grows a settlement's streets off its through roads, then streets off those, until its ground is used. */
final class Streets {
    private static final List<String> NAMES =
            List.of(("Church Mill Station Orchard Chapel School Manor Well Forge Glebe "
                            + "Meadow Tanner Malt Priory Castle Bell Cooper Elm Hazel Rowan Alder Willow Lark Heron Wren "
                            + "Barley Clover Spring Pound Abbey Linden Saddler Weaver Fuller Kiln Quarry Garden Cherry")
                    .split(" "));
    private static final List<String> THROUGH = List.of(" Street", " Road", " Lane", " Way", " Avenue");
    private static final List<String> DEAD_END = List.of(" Close", " Court", " Gardens", " Rise", " Croft");

    private final Random random = new Random(41);
    private final Noise outline = new Noise(42, 700, 2);
    private final Noise bends = new Noise(43, 330, 1);
    private final RoadMap map;
    private final Land land;
    private final Nearness powerLines;

    Streets(RoadMap map, Land land, Nearness powerLines) {
        this.map = map;
        this.land = land;
        this.powerLines = powerLines;
    }

    void grow(Settlement place) {
        Predicate<Spot> allowed = spot -> spot.metresTo(place.at()) < place.radiusM() * (0.9 + 0.6 * outline.at(spot))
                && land.metresToWater(spot) > 60
                && powerLines.at(spot) > 110;
        // The list lengthens as it is walked: new streets get their turn to branch.
        for (int index = 0; index < map.roads().size(); index++) {
            List<Spot> parent = map.roads().get(index).spots();
            for (int i = 2 + random.nextInt(2); i < parent.size(); i += 3 + random.nextInt(2)) {
                if (allowed.test(parent.get(i))) {
                    branch(place, parent.get(i), Curves.headingAt(parent, i) + Math.PI / 2, allowed);
                    branch(place, parent.get(i), Curves.headingAt(parent, i) - Math.PI / 2, allowed);
                }
            }
        }
    }

    private void branch(Settlement place, Spot from, double heading, Predicate<Spot> allowed) {
        double outwards = from.metresTo(place.at()) / place.radiusM();
        if (random.nextDouble() < 0.15 + 0.45 * outwards) {
            return;
        }
        RoadMap.Growth street = map.grow(from, heading, 160 + random.nextInt(560), bends, allowed);
        if (street.spots().size() > 3) {
            // Only a street that joins at both ends can be one-way without cutting anything off.
            boolean oneWay = place.isTown() && street.joined() && outwards < 0.3 && random.nextInt(3) == 0;
            String name = pick(NAMES) + pick(street.joined() || street.spots().size() > 8 ? THROUGH : DEAD_END);
            map.add(new Road(street.spots(), "residential", name, "", oneWay));
        }
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }
}
