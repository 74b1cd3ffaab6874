package dev.roost.missions;

import dev.roost.missions.store.MissionStatus;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which missions to list. What is null or empty does not narrow the list.
 *
 * @param words each must be in the mission's name or its region's
 * @param from the earliest time of creation
 * @param before the time of creation at which the list ends, itself left out
 * @param areas each must hold the base or a task
 */
public record MissionFilter(
        List<String> words,
        List<MissionStatus> statuses,
        @Nullable Instant from,
        @Nullable Instant before,
        List<Area> areas) {}
