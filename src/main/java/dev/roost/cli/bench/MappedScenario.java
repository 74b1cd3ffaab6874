package dev.roost.cli.bench;

import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.Region;
import dev.roost.roads.atlas.AssetKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The scenarios on real roads: every tower, pole and mast that an OpenStreetMap extract has within its bounds. */
enum MappedScenario {
    /** From Oakham. */
    RUTLAND("Rutland", -0.7297, 52.6706),
    /** From Andorra la Vella. */
    ANDORRA("Andorra", 1.5218, 42.5063);

    private static final Fleet FLEET = new Fleet(3, 12, 21_600, 0.25, 90, 300, null, null);
    static final String ANDORRAS_TILE = "N42E001.hgt.zip";

    private static final double DWELL_S = 30;

    private final String place;
    private final double baseLongitude;
    private final double baseLatitude;

    MappedScenario(String place, double baseLongitude, double baseLatitude) {
        this.place = place;
        this.baseLongitude = baseLongitude;
        this.baseLatitude = baseLatitude;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** With ArduCopter's figures, and half a minute between launches. */
    static Scenario inRealFlight(Scenario level) {
        return level.withFleet(level.fleet().withFlight(RealFlight.ARDUCOPTER, 30));
    }

    /** Its file, within the data folder. */
    String extract() {
        return "osm/" + label() + ".osm.pbf";
    }

    Scenario generate(Region region) {
        Polygon everywhere = (Polygon) new GeometryFactory().toGeometry(region.bounds());
        List<Task> tasks =
                region.atlas().assetsIn(everywhere, Set.of(AssetKind.TOWER, AssetKind.POLE, AssetKind.MAST)).stream()
                        .map(asset -> Task.of(Objects.requireNonNull(asset.id()), asset.at())
                                .withDwellS(DWELL_S))
                        .toList();
        Position base = new Position(baseLongitude, baseLatitude);
        return new Scenario(place, Crs.WGS84, base, null, FLEET, ParkingRules.GENERATED, tasks, Airspace.OPEN);
    }
}
