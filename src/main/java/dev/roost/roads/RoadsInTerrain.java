package dev.roost.roads;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import java.util.List;

/** Roads that know the ground round them. */
record RoadsInTerrain(Roads roads, Terrain terrain) implements Roads {
    @Override
    public Position snapBase(Position base) {
        return roads.snapBase(base);
    }

    @Override
    public List<Parking> parkingCandidates(Scenario scenario) {
        return roads.parkingCandidates(scenario);
    }

    @Override
    public TravelTimes travelTimes(List<Position> places) {
        return roads.travelTimes(places);
    }

    @Override
    public double[] secondsFrom(Position start, List<Position> places) {
        return roads.secondsFrom(start, places);
    }

    @Override
    public Route route(Position from, Position to) {
        return roads.route(from, to);
    }
}
