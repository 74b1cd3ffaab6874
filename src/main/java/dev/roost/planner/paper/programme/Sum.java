package dev.roost.planner.paper.programme;

import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression. The LP format allows a variable only once in a row, so repeats are added up. */
final class Sum {
    private final Map<String, Double> factors = new LinkedHashMap<>();

    static Sum of(String variable) {
        return new Sum().plus(1, variable);
    }

    Sum plus(double factor, String variable) {
        factors.merge(variable, factor, Double::sum);
        return this;
    }

    Map<String, Double> factors() {
        return factors;
    }
}
