package dev.roost.missions.events;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event, with who and when.
 *
 * @param missionS null in a draft
 * @param data a JSON object
 */
public record LogEntry(
        long id,
        Instant at,
        @Nullable Double missionS,
        String actor,
        String name,
        @JsonRawValue String data) {}
