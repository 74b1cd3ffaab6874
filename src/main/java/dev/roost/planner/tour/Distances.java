package dev.roost.planner.tour;

/** Symmetric costs between numbered nodes. */
@FunctionalInterface
public interface Distances {
    double between(int a, int b);
}
