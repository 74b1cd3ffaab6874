package dev.roost.missions.planning;

import dev.roost.model.Scenario;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One revision of a mission, as the planner gets it. */
record PlanningOrder(
        UUID mission,
        long revision,
        Scenario scenario,
        @Nullable String region) {}
