package dev.roost.roads.routing;

import dev.roost.model.Position;
import dev.roost.roads.graph.RoadPoint;
import org.jspecify.annotations.Nullable;

/**
 * A position made ready for routing under one speed cap.
 *
 * @param point null where no road is near, and then both spaces are empty
 */
record Endpoint(Position at, @Nullable RoadPoint point, SearchSpace outward, SearchSpace inward) {}
