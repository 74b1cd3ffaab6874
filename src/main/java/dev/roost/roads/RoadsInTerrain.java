package dev.roost.roads;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import dev.roost.roads.atlas.MappedAreas;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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
    public OptionalDouble metresToCutOffRoad(Position base, Position at, double withinM) {
        return roads.metresToCutOffRoad(base, at, withinM);
    }

    @Override
    public Optional<MappedAreas> areas() {
        return roads.areas();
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
