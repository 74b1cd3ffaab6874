package dev.roost.roads.graph;

import static java.util.Map.entry;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.OSMMaxSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.storage.IntsRef;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where a loaded 3.5-tonne van may drive, and how fast. Access and barriers are a car's, unless goods vehicles are named. */
final class VanModel extends OSMParsers {
    static final int TOP_SPEED_KMH = 100;

    /** OSM's classes of vehicle that hold the van, the narrowest first. */
    static final List<String> MODES = List.of("goods", "motorcar", "motor_vehicle", "vehicle");

    static final List<String> ACCESS_KEYS =
            Stream.concat(MODES.stream(), Stream.of("access")).toList();

    private static final double SHARE_OF_LIMIT = 0.9;
    private static final int UNPAVED_KMH = 25;
    private static final Map<String, Integer> SPEED_KMH = Map.ofEntries(
            entry("motorway", TOP_SPEED_KMH),
            entry("motorway_link", 60),
            entry("trunk", 80),
            entry("trunk_link", 55),
            entry("primary", 65),
            entry("primary_link", 50),
            entry("secondary", 60),
            entry("secondary_link", 45),
            entry("tertiary", 50),
            entry("tertiary_link", 40),
            entry("unclassified", 40),
            entry("residential", 25),
            entry("road", 20),
            entry("service", 15),
            entry("track", 12),
            entry("living_street", 8));
    private static final List<String> UNPAVED = List.of(
            "unpaved", "compacted", "gravel", "fine_gravel", "pebblestone", "dirt", "earth", "ground", "grass", "sand");
    private static final List<String> TOO_ROUGH = List.of("very_bad", "horrible", "very_horrible", "impassable");

    private final EdgeValues values;
    private final CarAccessParser carAccess;

    VanModel(EdgeValues values) {
        this.values = values;
        this.carAccess = new CarAccessParser(values.carAccess, values.roundabout, new PMap(), ACCESS_KEYS);
        addWayTagParser(new OSMRoundaboutParser(values.roundabout));
        addWayTagParser(carAccess);
        addWayTagParser(this::describe);
    }

    @Override
    public boolean acceptWay(ReaderWay way) {
        return SPEED_KMH.containsKey(way.getTag("highway", ""))
                && !FerrySpeedCalculator.isFerry(way)
                && !carAccess.getAccess(way).canSkip()
                && !way.hasTag("smoothness", TOO_ROUGH)
                && !way.hasTag("4wd_only", "yes")
                && !way.hasTag("oneway", "reversible")
                && VanLimits.fits(way);
    }

    /** A height bar whose height is not mapped is, on a service road, there to keep vans out of a car park. */
    private static boolean isUnmeasuredBar(ReaderWay way) {
        if (!way.hasTag("gh:barrier_edge") || !way.hasTag("highway", "service")) {
            return false;
        }
        List<Map<String, Object>> nodeTags = way.getTag("node_tags", List.of());
        return "height_restrictor".equals(nodeTags.get(0).get("barrier"))
                && Stream.of(nodeTags.get(0), way.getTags())
                        .flatMap(tags -> tags.keySet().stream())
                        .noneMatch(key -> key.startsWith("maxheight"));
    }

    private void describe(int edge, EdgeIntAccess edges, ReaderWay way, IntsRef relationFlags) {
        boolean impliedOneWay = way.hasTag("highway", "motorway") && !way.hasTag("oneway");
        for (boolean backward : new boolean[] {false, true}) {
            String direction = backward ? ":backward" : ":forward";
            boolean open = values.carAccess.getBool(backward, edge, edges)
                    && !(backward && impliedOneWay)
                    && !way.hasTag("goods" + direction, "no")
                    && VanLimits.fits(way, direction)
                    && !isUnmeasuredBar(way);
            values.speedKmh.setInt(backward, edge, edges, open ? speedKmh(way, backward) : 0);
        }
        values.roadside.setEnum(false, edge, edges, Roadside.of(way));
    }

    private static int speedKmh(ReaderWay way, boolean backward) {
        double usual = SPEED_KMH.getOrDefault(way.getTag("highway", ""), 0);
        if (way.hasTag("surface", UNPAVED)) {
            usual = Math.min(usual, UNPAVED_KMH);
        }
        double limited = SHARE_OF_LIMIT * OSMMaxSpeedParser.parseMaxSpeed(way, backward);
        return (int) Math.max(1, Math.round(Math.min(usual, limited)));
    }
}
