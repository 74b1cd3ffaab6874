package dev.roost.formats.photos;

import dev.roost.model.Position;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What a photo's file says of it.
 *
 * @param camera its make, model and serial number, as far as they are given
 * @param takenAt by the camera's clock, which names no zone
 * @param at where the camera was
 * @param problem why it has no position
 * @param heightM above the launch point, or with some makers above the ground
 * @param headingDeg clockwise from north
 * @param pitchDeg 0 is level, and -90 straight down
 */
public record Photo(
        String name,
        String camera,
        @Nullable LocalDateTime takenAt,
        @Nullable Position at,
        @Nullable String problem,
        @Nullable Double heightM,
        @Nullable Double headingDeg,
        @Nullable Double pitchDeg) {}
