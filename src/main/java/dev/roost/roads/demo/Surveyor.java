package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lays roads one after another along the easiest ground, sharing the roads and bridges already built. */
final class Surveyor {
    private final Mesh mesh = new Mesh();
    private final int size = mesh.spots.length;
    private final double[] heightM = new double[size];
    private final double[] hindrance = new double[size];
    private final boolean[] inRiver = new boolean[size];
    private final boolean[] onRoad = new boolean[size];
    private final boolean[] besideRoad = new boolean[size];
    private final Set<Long> built = new HashSet<>();
    private final List<Road> roads = new ArrayList<>();

    Surveyor(Land land, Nearness towers) {
        Noise fields = new Noise(32, 950, 2);
        for (int node = 0; node < size; node++) {
            Spot spot = mesh.spots[node];
            heightM[node] = land.heightM(spot);
            inRiver[node] = land.metresToRiver(spot) < 140;
            hindrance[node] = land.metresToLake(spot) < 170
                    ? Double.POSITIVE_INFINITY
                    : 1
                            + 0.7 * fields.at(spot)
                            + (land.metresToStream(spot) < 120 ? 2.5 : 0)
                            + (towers.at(spot) < 75 ? 4 : 0);
        }
    }

    List<Road> roads() {
        return roads;
    }

    /** The mesh node for a place. Roads are smoothed as they are laid, so ask {@link #spot} where it ends up. */
    int site(Spot spot) {
        return mesh.nearest(spot, node -> true);
    }

    Spot spot(int site) {
        return mesh.spots[site];
    }

    int nearestRoad(Spot spot) {
        return mesh.nearest(spot, node -> onRoad[node]);
    }

    boolean isReached(int site) {
        return onRoad[site];
    }

    /** Only a numbered road, one with a ref, may bridge the river. */
    void lay(int from, int to, String highway, String name, String ref) {
        List<Integer> path = mesh.path(from, to, (a, b) -> cost(a, b, !ref.isEmpty()));
        int start = 0;
        for (int i = 1; i < path.size(); i++) {
            if (built.contains(edge(path.get(i - 1), path.get(i)))) {
                start = i;
            } else if (onRoad[path.get(i)] || i == path.size() - 1) {
                List<Spot> spots =
                        build(path.subList(start, i + 1), highway.equals("primary") ? 6 : ref.isEmpty() ? 1 : 3);
                roads.add(new Road(Curves.through(spots, 36), highway, name, ref, false));
                start = i;
            }
        }
    }

    private double cost(int from, int to, boolean mayBridge) {
        double metres = mesh.spots[from].metresTo(mesh.spots[to]);
        if (onRoad[from] && onRoad[to]) {
            return built.contains(edge(from, to)) ? 0.85 * metres : Double.POSITIVE_INFINITY;
        }
        if (inRiver[to] || inRiver[from]) {
            return mayBridge ? 12 * metres : Double.POSITIVE_INFINITY;
        }
        double slope = (heightM[to] - heightM[from]) / metres;
        return metres * (hindrance[to] + 160 * slope * slope + (besideRoad[to] ? 1.5 : 0));
    }

    private List<Spot> build(List<Integer> nodes, int smoothings) {
        for (int pass = 0; pass < smoothings; pass++) {
            for (int i = 1; i + 1 < nodes.size(); i++) {
                Spot between = spot(nodes.get(i - 1)).towards(spot(nodes.get(i + 1)), 0.5);
                mesh.spots[nodes.get(i)] = spot(nodes.get(i)).towards(between, 0.45);
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            onRoad[nodes.get(i)] = true;
            for (int neighbour : mesh.neighbours(nodes.get(i))) {
                besideRoad[neighbour] = true;
            }
            if (i > 0) {
                built.add(edge(nodes.get(i - 1), nodes.get(i)));
            }
        }
        return nodes.stream().map(this::spot).toList();
    }

    private long edge(int a, int b) {
        return (long) Math.min(a, b) * size + Math.max(a, b);
    }
}
