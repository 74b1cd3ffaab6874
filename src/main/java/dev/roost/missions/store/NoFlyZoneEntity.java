package dev.roost.missions.store;

import dev.roost.model.NoFlyZone;
import dev.roost.model.ZoneAbove;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiLineString;

/** A no-fly zone, with its rings as they were given. */
@Entity
@Table(name = "no_fly_zone")
public class NoFlyZoneEntity extends MissionPart {
    static final String BARRING = "missionId = ?1 and floorM is null";
    static final String ABOVE = "missionId = ?1 and floorM is not null";

    String label;
    int ordinal;
    MultiLineString rings;

    @Column(name = "margin_m")
    double marginM;

    /** Null for a zone that bars; else it is a {@link ZoneAbove}. */
    @Column(name = "floor_m")
    @Nullable
    Double floorM;

    static void store(MissionEntity mission, List<NoFlyZone> zones) {
        for (int i = 0; i < zones.size(); i++) {
            store(mission, zones.get(i), i, null);
        }
    }

    static void store(MissionEntity mission, NoFlyZone zone, int ordinal, @Nullable Double floorM) {
        NoFlyZoneEntity row = new NoFlyZoneEntity();
        row.identify(mission, UUID.randomUUID());
        row.label = zone.id();
        row.ordinal = ordinal;
        row.rings = Shapes.lines(mission.crs, zone.polygon());
        row.marginM = zone.marginM();
        row.floorM = floorM;
        row.persist();
    }

    static List<NoFlyZone> load(MissionEntity mission) {
        List<NoFlyZoneEntity> zones = list(BARRING + " order by ordinal", mission.id);
        return zones.stream().map(NoFlyZoneEntity::toZone).toList();
    }

    static List<ZoneAbove> loadAbove(MissionEntity mission) {
        List<NoFlyZoneEntity> zones = list(ABOVE + " order by ordinal", mission.id);
        return zones.stream()
                .map(row -> new ZoneAbove(row.toZone(), Objects.requireNonNull(row.floorM)))
                .toList();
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
