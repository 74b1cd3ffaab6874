package dev.roost.missions.store;

import dev.roost.model.NoFlyZone;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.MultiLineString;

/** A no-fly zone, with its rings as they were given. */
@Entity
@Table(name = "no_fly_zone")
public class NoFlyZoneEntity extends MissionPart {
    String label;
    int ordinal;
    MultiLineString rings;

    @Column(name = "margin_m")
    double marginM;

    static void store(MissionEntity mission, List<NoFlyZone> zones) {
        for (int i = 0; i < zones.size(); i++) {
            NoFlyZoneEntity zone = new NoFlyZoneEntity();
            zone.identify(mission, UUID.randomUUID());
            zone.label = zones.get(i).id();
            zone.ordinal = i;
            zone.rings = Shapes.lines(mission.crs, zones.get(i).polygon());
            zone.marginM = zones.get(i).marginM();
            zone.persist();
        }
    }

    static List<NoFlyZone> load(MissionEntity mission) {
        List<NoFlyZoneEntity> zones = list("missionId = ?1 order by ordinal", mission.id);
        return zones.stream().map(NoFlyZoneEntity::toZone).toList();
    }

    private NoFlyZone toZone() {
        return new NoFlyZone(
                label,
                IntStream.range(0, rings.getNumGeometries())
                        .mapToObj(i -> Shapes.positions(rings.getGeometryN(i)))
                        .toList(),
                marginM);
    }
}
