package dev.roost.roads.demo;

import dev.roost.geo.terrain.TileName;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.ParkingRules;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fictional Averne Vale, and an inspection of its 132 kV ring. */
public final class Demo {
    public static final String REGION = "demo";

    private static final Fleet FLEET =
            new Fleet(3, 12, 21_600, 0.25, 90, 300, 3000.0, null, 99, RealFlight.ARDUCOPTER, 20);
    private static final double SUSPENSION_DWELL_S = 90;
    private static final double ANCHOR_DWELL_S = 150;
    private static final double SUSPENSION_HEIGHT_M = 27;
    private static final double ANCHOR_HEIGHT_M = 32;

    private Demo() {}

    /** Writes the region as OSM XML. */
    public static void writeOsm(Path file) {
        OsmData osm = new OsmData();
        Land land = new Land();
        PowerGrid grid = addPowerGrid(land, osm);
        Nearness powerLines = grid.corridors();
        Nearness towers = grid.supports();
        land.addTo(osm);
        CountryRoads country = new CountryRoads(land, towers, Settlement.all(land, powerLines));
        RoadMap map = new RoadMap();
        country.roads().forEach(map::add);
        Streets streets = new Streets(map, land, powerLines);
        for (Settlement place : country.settlements()) {
            streets.grow(place);
            osm.node(place.at(), "place", place.place(), "name", place.name());
        }
        country.roads().forEach(new Roadside(map, land, towers, osm)::furnish);
        map.roads().forEach(new RoadWriter(land, osm)::write);
        LandCover.addTo(osm, land, map.roads(), powerLines);
        try (Writer out = Files.newBufferedWriter(file)) {
            osm.write(out, "Roost demo: a fictional place");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The region's hills, as the contents of SRTM tiles. */
    public static Map<TileName, byte[]> terrain() {
        return new Relief(new Land()).tiles();
    }

    /** A task's id is its tower's OSM node, so taking the same towers from the map adds none twice. */
    public static Scenario scenario() {
        OsmData osm = new OsmData();
        List<Task> tasks = new ArrayList<>();
        for (PowerGrid.Line line : addPowerGrid(new Land(), osm).lines()) {
            for (int i = 0;
                    line.volts() == PowerGrid.INSPECTED_VOLTS
                            && i < line.supports().size();
                    i++) {
                tasks.add(inspection(line, i, osm));
            }
        }
        return new Scenario(
                "Averne Vale 132 kV tower inspection (fictional)",
                Crs.WGS84,
                Settlement.MARKET_TOWN.at().position(),
                REGION,
                FLEET,
                ParkingRules.GENERATED,
                tasks,
                Airspace.OPEN,
                Capture.OVERHEAD);
    }

    /** Goes first into the data, so that its nodes have the same ids with or without the rest. */
    private static PowerGrid addPowerGrid(Land land, OsmData osm) {
        PowerGrid grid = new PowerGrid(land);
        grid.addTo(osm);
        return grid;
    }

    private static Task inspection(PowerGrid.Line line, int index, OsmData osm) {
        Spot tower = line.supports().get(index);
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("name", "Tower " + line.ref(index));
        attributes.put("line", line.name());
        attributes.put("voltage", line.volts() / 1000 + " kV");
        attributes.put("type", line.role(index));
        boolean isAnchor = line.corners().contains(tower);
        double dwellS = isAnchor ? ANCHOR_DWELL_S : SUSPENSION_DWELL_S;
        return new Task("n" + osm.nodeId(tower), tower.position(), dwellS, 0, null, false, attributes)
                .withHeightM(isAnchor ? ANCHOR_HEIGHT_M : SUSPENSION_HEIGHT_M);
    }
}
