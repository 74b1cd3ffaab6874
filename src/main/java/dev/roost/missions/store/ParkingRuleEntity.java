package dev.roost.missions.store;

import dev.roost.model.NoParking;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.locationtech.jts.geom.Point;

/** A parking candidate that the scenario lists or an operator added, or a circle in which parking is forbidden. */
@Entity
@Table(name = "parking_rule")
public class ParkingRuleEntity extends MissionPart {
    enum Kind {
        LISTED,
        ADDED,
        FORBIDDEN
    }

    @Enumerated(EnumType.STRING)
    Kind kind;

    String label;
    int ordinal;
    Point at;

    @Column(name = "radius_m")
    double radiusM;

    /** Replaces all the mission's rules. */
    public static void store(MissionEntity mission, ParkingRules rules) {
        delete("missionId", mission.id);
        mission.parkingListed = rules.listed() != null;
        int ordinal = 0;
        for (Parking place : Objects.requireNonNullElse(rules.listed(), List.<Parking>of())) {
            add(mission, Kind.LISTED, ordinal++, place.id(), place.at(), 0);
        }
        for (Parking place : rules.added()) {
            add(mission, Kind.ADDED, ordinal++, place.id(), place.at(), 0);
        }
        for (NoParking circle : rules.forbidden()) {
            add(mission, Kind.FORBIDDEN, ordinal++, circle.id(), circle.at(), circle.radiusM());
        }
    }

    static ParkingRules load(MissionEntity mission) {
        List<ParkingRuleEntity> rules = list("missionId = ?1 order by ordinal", mission.id);
        return new ParkingRules(
                mission.parkingListed ? places(rules, Kind.LISTED) : null,
                places(rules, Kind.ADDED),
                rules.stream()
                        .filter(rule -> rule.kind == Kind.FORBIDDEN)
                        .map(rule -> new NoParking(rule.label, Shapes.position(rule.at), rule.radiusM))
                        .toList());
    }

    private static List<Parking> places(List<ParkingRuleEntity> rules, Kind kind) {
        return rules.stream()
                .filter(rule -> rule.kind == kind)
                .map(rule -> new Parking(rule.label, Shapes.position(rule.at)))
                .toList();
    }

    private static void add(MissionEntity mission, Kind kind, int ordinal, String label, Position at, double radiusM) {
        ParkingRuleEntity rule = new ParkingRuleEntity();
        rule.identify(mission, UUID.randomUUID());
        rule.kind = kind;
        rule.ordinal = ordinal;
        rule.label = label;
        rule.at = Shapes.point(mission.crs, at);
        rule.radiusM = radiusM;
        rule.persist();
    }
}
