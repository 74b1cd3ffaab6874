package dev.roost.roads.demo;

import java.util.List;

/** A stretch of road, with its OSM {@code highway} class. The name and the ref may be empty. */
record Road(List<Spot> spots, String highway, String name, String ref, boolean oneWay) {
    Spot end() {
        return spots.get(spots.size() - 1);
    }
}
