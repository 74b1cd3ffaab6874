package dev.roost.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The shots to take of a task, in order. */
public record Capture(List<Shot> shots) {
    public static final int MOST_SHOTS = 24;

    public static final Capture NONE = new Capture(List.of());

    /** With north at the top of the picture. */
    public static final Capture OVERHEAD = new Capture(List.of(new Shot(180, 0, Shot.DEFAULT_AIM)));

    /** The shot from above comes last, since the drone must return there anyway. */
    public static final Capture AROUND = new Capture(Stream.concat(
                    Stream.of(0, 90, 180, 270).map(bearingDeg -> new Shot(bearingDeg, 50, Shot.DEFAULT_AIM)),
                    OVERHEAD.shots.stream())
            .toList());

    private static final Map<String, Capture> NAMED = Map.of("none", NONE, "overhead", OVERHEAD, "around", AROUND);

    public Capture {
        shots = List.copyOf(shots);
        if (shots.size() > MOST_SHOTS) {
            throw new BadInputException("a pattern has at most " + MOST_SHOTS + " shots, not " + shots.size());
        }
    }

    public static Optional<Capture> named(String name) {
        return Optional.ofNullable(NAMED.get(name.strip().toLowerCase(Locale.ROOT)));
    }

    /** Empty for a pattern of the user's own. */
    public Optional<String> name() {
        return NAMED.entrySet().stream()
                .filter(named -> named.getValue().equals(this))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
