package dev.roost.roads.graph;

import com.graphhopper.reader.ReaderWay;
import java.util.List;
import java.util.Map;

/** What a stretch of road offers a truck that wants to stop, best first. Stored in the graph by position. */
public enum Roadside {
    CAR_PARK("a car park"),
    LAY_BY("a lay-by"),
    MINOR_ROAD("a minor road"),
    MAIN_ROAD("a main road"),
    /** Legal as far as the map says, but often somebody's drive or too rough: used only where nothing else serves. */
    BACK_WAY("a track or service road"),
    PRIVATE("a private road"),
    TRUNK("a trunk road"),
    ROUNDABOUT("a roundabout"),
    FORD("a ford"),
    NO_STOPPING("a road where stopping is forbidden"),
    SLIP_ROAD("a slip road"),
    BRIDGE("a bridge"),
    TUNNEL("a tunnel"),
    MOTORWAY("a motorway");

    private static final List<String> OPEN = List.of("", "yes", "public", "permissive", "designated", "official");
    private static final List<String> LAY_BYS = List.of("layby", "lay_by", "lay-by", "rest_area");

    private final String description;

    Roadside(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public boolean allowsParking() {
        return compareTo(BACK_WAY) <= 0;
    }

    public boolean isInviting() {
        return compareTo(BACK_WAY) < 0;
    }

    /** Whether a truck could join the road from the ground beside it. */
    public boolean suitsBase() {
        return compareTo(SLIP_ROAD) < 0;
    }

    static boolean isPublic(String access) {
        return OPEN.contains(access);
    }

    static boolean isLayBy(String kind) {
        return LAY_BYS.contains(kind);
    }

    static Roadside of(ReaderWay way) {
        String highway = way.getTag("highway", "");
        if (has(way, "tunnel") || has(way, "covered")) {
            return TUNNEL;
        } else if (has(way, "bridge")) {
            return BRIDGE;
        } else if (highway.equals("motorway") || way.hasTag("motorroad", "yes")) {
            return MOTORWAY;
        } else if (highway.endsWith("_link")) {
            return SLIP_ROAD;
        } else if (way.hasTag("junction", "roundabout", "circular")) {
            return ROUNDABOUT;
        } else if (has(way, "ford") || crossesFordNode(way)) {
            return FORD;
        } else if (highway.equals("trunk")) {
            return TRUNK;
        } else if (way.hasTag("parking:both:restriction", "no_stopping")
                || way.hasTag("parking:lane:both", "no_stopping")
                || way.hasTag("parking:condition:both", "no_stopping")) {
            return NO_STOPPING;
        }
        String access = way.getFirstValue(VanModel.ACCESS_KEYS);
        if (way.hasTag("service", "driveway", "drive-through")
                || !(isPublic(access) || access.equals("destination") || access.equals("unknown"))) {
            return PRIVATE;
        }
        return switch (highway) {
            case "primary", "secondary" -> MAIN_ROAD;
            case "tertiary", "unclassified", "residential" -> MINOR_ROAD;
            default -> isLayBy(way.getTag("service", "")) || isLayBy(way.getTag("parking", "")) ? LAY_BY : BACK_WAY;
        };
    }

    private static boolean has(ReaderWay way, String key) {
        return way.hasTag(key) && !way.hasTag(key, "no");
    }

    /** GraphHopper gives a ford or barrier node an edge of its own, with no length. */
    private static boolean crossesFordNode(ReaderWay way) {
        List<Map<String, Object>> nodeTags = way.getTag("node_tags", List.of());
        return way.hasTag("gh:barrier_edge") && nodeTags.get(0).containsKey("ford");
    }
}
