package dev.roost.missions.planning;

import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.missions.regions.TerrainStore;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.roads.Region;
import dev.roost.roads.RoadNetwork;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides what a mission's truck drives on: a region's roads, or straight lines. */
@ApplicationScoped
public class MissionRoads {
    private final RegionCache regions;
    private final TerrainStore terrain;

    MissionRoads(RegionCache regions, TerrainStore terrain) {
        this.terrain = terrain;
        this.regions = regions;
    }

    /** The region for a new mission, held until its transaction ends, or null if its truck drives straight. */
    public @Nullable String chooseRegion(Scenario scenario) {
        String region = regionFor(scenario);
        if (region != null && !StoredRegion.hold(region)) {
            throw noSuch(region);
        }
        return region;
    }

    private @Nullable String regionFor(Scenario scenario) {
        if (scenario.crs() == Crs.PLANE) {
            if (scenario.region() != null) {
                throw new BadInputException("a scenario on a plane has no roads; remove \"region\" or \"crs\"");
            }
            return null;
        }
        if (scenario.region() != null) {
            return scenario.region();
        }
        Optional<Region> holding = regions.holding(scenario.base());
        boolean bringsParking = scenario.parking().listed() != null
                || !scenario.parking().added().isEmpty();
        if (holding.isEmpty() && !(bringsParking && scenario.fleet().truckSpeedMps() != null)) {
            throw new BadInputException("no region holds the base at " + scenario.base() + " (longitude first); "
                    + loaded() + ". Add the region, or give \"parking\" and \"fleet.truckSpeedMps\" to drive straight");
        }
        return holding.map(Region::name).orElse(null);
    }

    public Roads roadsFor(Scenario scenario, @Nullable String region) {
        if (region == null) {
            return StraightRoads.of(scenario);
        }
        Roads roads = network(region).roadsFor(scenario.fleet());
        return scenario.fleet().flight() == null ? roads : roads.over(terrain.open(region));
    }

    /** Where the truck would really stand if told to park here. Refuses, with the reason, a place it cannot use. */
    public Position snapParking(Scenario scenario, @Nullable String region, Position at) {
        scenario.crs().requireValid("the place", at);
        return region == null ? at : network(region).snapParking(scenario, at);
    }

    private RoadNetwork network(String region) {
        return regions.find(region).orElseThrow(() -> noSuch(region)).network();
    }

    private static BadInputException noSuch(String region) {
        return new BadInputException("there is no region \"" + region + "\"; " + loaded());
    }

    /** Refuses what no search could ever plan. */
    public void requirePlannable(Scenario scenario, @Nullable String region) {

        roadsFor(scenario, region).snapBase(scenario.base());
    }

    private static String loaded() {
        List<String> names = StoredRegion.all().stream().map(StoredRegion::name).toList();
        return names.isEmpty() ? "no region is loaded" : "the regions are " + String.join(", ", names);
    }
}
