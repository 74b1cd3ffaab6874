package dev.roost.missions.store;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Fleet;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A fleet in a mission's row. */
@Embeddable
public class FleetColumns {
    int drones;
    double droneSpeedMps;

    @Column(name = "range_m")
    double rangeM;

    double reserve;

    @Column(name = "swap_s")
    double swapS;

    @Column(name = "set_up_s")
    double setUpS;

    @Column(name = "max_radius_m")
    @Nullable
    Double maxRadiusM;

    @Nullable
    Double truckSpeedMps;

    @Nullable
    Integer maxWaypoints;

    /** As a scenario has it. */
    @ColumnTransformer(write = "?::json")
    @Nullable
    String flight;

    @Column(name = "spacing_s")
    double spacingS;

    static FleetColumns of(Fleet fleet) {
        FleetColumns columns = new FleetColumns();
        columns.drones = fleet.drones();
        columns.droneSpeedMps = fleet.droneSpeedMps();
        columns.rangeM = fleet.rangeM();
        columns.reserve = fleet.reserve();
        columns.swapS = fleet.swapS();
        columns.setUpS = fleet.setUpS();
        columns.maxRadiusM = fleet.maxRadiusM();
        columns.truckSpeedMps = fleet.truckSpeedMps();
        columns.maxWaypoints = fleet.maxWaypoints();
        columns.flight = fleet.flight() == null
                ? null
                : ScenarioWriter.flight(fleet.flight()).toString();
        columns.spacingS = fleet.spacingS();
        return columns;
    }

    Fleet toFleet() {
        return new Fleet(
                drones,
                droneSpeedMps,
                rangeM,
                reserve,
                swapS,
                setUpS,
                maxRadiusM,
                truckSpeedMps,
                maxWaypoints,
                flight == null ? null : ScenarioReader.flight(Json.parse(flight)),
                spacingS);
    }
}
