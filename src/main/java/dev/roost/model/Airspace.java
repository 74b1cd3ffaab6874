package dev.roost.model;

import java.util.List;

/** What the drones fly through. */
public record Airspace(List<NoFlyZone> noFly, Wind wind) {
    public static final Airspace OPEN = new Airspace(List.of(), Wind.CALM);

    public Airspace {
        noFly = List.copyOf(noFly);
        Require.uniqueIds("noFly", noFly, NoFlyZone::id);
    }
}
