package dev.roost.roads.demo;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** What lies off the country roads: farm tracks, car parks and lay-bys. */
final class Roadside {
    private final Random random = new Random(51);
    private final Noise bends = new Noise(52, 260, 2);
    private final RoadMap map;
    private final OsmData osm;
    private final Predicate<Spot> clear;

    Roadside(RoadMap map, Land land, Nearness towers, OsmData osm) {
        this.map = map;
        this.osm = osm;
        this.clear = spot -> spot.metresToEdge() > 100 && land.metresToWater(spot) > 60 && towers.at(spot) > 40;
    }

    void furnish(Road road) {
        List<Spot> spots = road.spots();
        for (int i = 4 + random.nextInt(20); i < spots.size() - 4; i += 10 + random.nextInt(30)) {
            double side = Curves.headingAt(spots, i) + (random.nextBoolean() ? Math.PI : -Math.PI) / 2;
            int choice = random.nextInt(12);
            if (choice == 0) {
                carPark(spots.get(i), side);
            } else if (choice < 4 && !road.ref().isEmpty() && clear.test(spots.get(i))) {
                layBy(spots.subList(i - 1, i + 2), side);
            } else if (choice >= 4) {
                track(spots.get(i), side);
            }
        }
    }

    private void track(Spot from, double heading) {
        List<Spot> spots = map.grow(from, heading, 250 + random.nextInt(1000), bends, clear)
                .spots();
        if (spots.size() > 6) {
            map.add(new Road(spots, "track", "", "", false));
        }
    }

    private void carPark(Spot from, double heading) {
        RoadMap.Growth aisle = map.grow(from, heading, 90, bends, clear);
        if (aisle.spots().size() == 3) {
            Road road = new Road(aisle.spots(), "service", "", "", false);
            map.add(road);
            osm.way(
                    Curves.rectangle(road.end().step(heading, -14), heading, 44, 34),
                    "amenity",
                    "parking",
                    "parking",
                    "surface");
        }
    }

    private void layBy(List<Spot> beside, double side) {
        Spot bay = beside.get(1).step(side, 11);
        double along = Curves.headingAt(beside, 1);
        List<Spot> loop = List.of(beside.get(0), bay.step(along, -16), bay, bay.step(along, 16), beside.get(2));
        map.add(new Road(loop, "service", "", "", false));
        osm.node(bay, "amenity", "parking", "parking", "layby");
    }
}
