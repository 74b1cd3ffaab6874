package dev.roost.roads.graph;

import static java.util.Map.entry;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.OSMMaxSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import com.graphhopper.storage.IntsRef;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.Map;

/** Where a loaded 3.5-tonne van may drive, and how fast. Access, barriers and one-way rules are a car's. */
final class VanModel extends OSMParsers {
    static final int TOP_SPEED_KMH = 100;

    private static final double HEIGHT_M = 2.6;
    private static final double WIDTH_M = 2.0;
    private static final double WEIGHT_T = 3.5;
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
        this.carAccess = new CarAccessParser(values.manager, new PMap());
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
                && fits(way);
    }

    /** A limit that is absent or unreadable is NaN, and stops nobody. */
    private static boolean fits(ReaderWay way) {
        return !(metres(way, "maxheight") < HEIGHT_M
                || metres(way, "maxwidth") < WIDTH_M
                || (way.hasTag("maxweight") && OSMValueExtractor.stringToTons(way.getTag("maxweight")) < WEIGHT_T));
    }

    private static double metres(ReaderWay way, String key) {
        return way.hasTag(key) ? OSMValueExtractor.stringToMeter(way.getTag(key)) : Double.NaN;
    }

    private void describe(int edge, EdgeIntAccess edges, ReaderWay way, IntsRef relationFlags) {
        boolean impliedOneWay = way.hasTag("highway", "motorway") && !way.hasTag("oneway");
        for (boolean backward : new boolean[] {false, true}) {
            boolean open = values.carAccess.getBool(backward, edge, edges) && !(backward && impliedOneWay);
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
