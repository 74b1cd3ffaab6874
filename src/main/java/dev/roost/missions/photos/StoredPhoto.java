package dev.roost.missions.photos;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roost.formats.photos.Photo;
import dev.roost.formats.photos.matching.Match;
import java.util.UUID;

/**
 * A mission's photo.
 *
 * @param placed whether a person chose its task
 * @param thumbnail whether there is one
 */
public record StoredPhoto(
        UUID id, @JsonUnwrapped Photo facts, @JsonUnwrapped Match match, boolean placed, boolean thumbnail) {}
