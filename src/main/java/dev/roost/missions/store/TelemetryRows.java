package dev.roost.missions.store;

import dev.roost.model.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The latest word from the truck and from each drone. These rows are not under the mission's lock. */
public final class TelemetryRows {
    private static final String KEEP = """
            insert into telemetry as held (mission_id, drone, at_s, at, position_at_s, battery, battery_at_s)
            values (?, ?, ?, st_setsrid(st_makepoint(?::float8, ?::float8), ?), ?::float8, ?::float8, ?::float8)
            on conflict (mission_id, drone) do update
            set at_s = greatest(held.at_s, excluded.at_s),
                at = case when excluded.position_at_s >= coalesce(held.position_at_s, 0)
                    then excluded.at else held.at end,
                position_at_s = greatest(held.position_at_s, excluded.position_at_s),
                battery = case when excluded.battery_at_s >= coalesce(held.battery_at_s, 0)
                    then excluded.battery else held.battery end,
                battery_at_s = greatest(held.battery_at_s, excluded.battery_at_s)""";

    private TelemetryRows() {}

    /**
     * What is known of one vehicle. Its position and its battery come in separate messages, so each has its own time.
     *
     * @param drone 0 for the truck
     * @param atS when it was last heard from
     * @param battery the share that is left
     */
    public record Reading(
            int drone,
            double atS,
            @Nullable Position at,
            @Nullable Double battery,
            @Nullable Double positionAtS,
            @Nullable Double batteryAtS) {

        /** What one message says. */
        public static Reading of(int drone, double atS, @Nullable Position at, @Nullable Double battery) {
            return new Reading(drone, atS, at, battery, at == null ? null : atS, battery == null ? null : atS);
        }

        public Optional<Position> positionSince(double timeS) {
            return positionAtS != null && positionAtS >= timeS ? Optional.ofNullable(at) : Optional.empty();
        }
    }

    /**
     * Keeps each vehicle's newest position and newest battery. The transaction will not wait for the disk, since the
     * next reading replaces one that a crash loses; so it must write nothing else.
     */
    public static void keep(MissionEntity mission, List<Reading> readings) {
        Sql.update("set local synchronous_commit = off");
        // In one order, so that two batches cannot deadlock.
        readings.stream().sorted(Comparator.comparingInt(Reading::drone)).forEach(reading -> keep(mission, reading));
    }

    public static List<Reading> all(MissionEntity mission) {
        return Sql.list(
                "select drone, at_s, st_x(at), st_y(at), battery, position_at_s, battery_at_s from telemetry "
                        + "where mission_id = ? order by drone",
                row -> new Reading(
                        row.getInt(1),
                        row.getDouble(2),
                        row.getObject(3) == null ? null : new Position(row.getDouble(3), row.getDouble(4)),
                        row.getObject(5, Double.class),
                        row.getObject(6, Double.class),
                        row.getObject(7, Double.class)),
                mission.id);
    }

    private static void keep(MissionEntity mission, Reading reading) {
        Position at = reading.at();
        Sql.update(
                KEEP,
                mission.id,
                reading.drone(),
                reading.atS(),
                at == null ? null : at.x(),
                at == null ? null : at.y(),
                Shapes.srid(mission.crs),
                reading.positionAtS(),
                reading.battery(),
                reading.batteryAtS());
    }
}
