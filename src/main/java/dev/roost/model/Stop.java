package dev.roost.model;

import java.util.List;

/** The truck's stay at a parking candidate, and the sorties flown from it. */
public record Stop(String parking, Position at, double arriveS, double departS, List<Sortie> sorties) {
    public Stop {
        sorties = List.copyOf(sorties);
    }
}
