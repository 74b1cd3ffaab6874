package dev.roost.missions.store;

import io.quarkus.hibernate.orm.panache.Panache;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** The parts that plan versions share, each stored once under the digest of its content. */
final class SharedParts {
    private SharedParts() {}

    /** Stores those that are new, and returns the stored row for each. */
    static <T extends MissionPart> List<T> intern(Class<T> type, List<T> parts) {
        Map<UUID, T> stored = find(type, ids(parts));
        return parts.stream()
                .map(part -> stored.computeIfAbsent(part.id, id -> {
                    part.persist();
                    return part;
                }))
                .toList();
    }

    static <T extends MissionPart> List<T> load(Class<T> type, UUID... ids) {
        Map<UUID, T> stored = find(type, ids);
        return Arrays.stream(ids)
                .map(id -> Objects.requireNonNull(stored.get(id), "A part of the plan is missing"))
                .toList();
    }

    static UUID[] ids(List<? extends MissionPart> parts) {
        return parts.stream().map(part -> part.id).toArray(UUID[]::new);
    }

    private static <T extends MissionPart> Map<UUID, T> find(Class<T> type, UUID... ids) {
        Map<UUID, T> found = new HashMap<>();
        for (T part : Panache.getSession()
                .findMultiple(type, Arrays.stream(ids).distinct().toList())) {
            if (part != null) {
                found.put(part.id, part);
            }
        }
        return found;
    }
}
