package dev.roost.missions.store;

import dev.roost.model.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest word from the truck and from each drone. */
public final class TelemetryRows {
    private TelemetryRows() {}

    /**
     * One reading.
     *
     * @param drone 0 for the truck
     * @param battery the share that is left
     */
    public record Reading(
            int drone,
            double atS,
            @Nullable Position at,
            @Nullable Double battery) {}

    /** Ignores a reading older than the one held. What a reading leaves out stays as it was. */
    public static void keep(MissionEntity mission, Reading reading) {
        Position at = reading.at();
        Sql.update(
                """
                insert into telemetry as held (mission_id, drone, at_s, at, battery)
                values (?, ?, ?, st_setsrid(st_makepoint(?::float8, ?::float8), ?), ?::float8)
                on conflict (mission_id, drone) do update
                set at_s = excluded.at_s, at = coalesce(excluded.at, held.at),
                    battery = coalesce(excluded.battery, held.battery)
                where excluded.at_s >= held.at_s""",
                mission.id,
                reading.drone(),
                reading.atS(),
                at == null ? null : at.x(),
                at == null ? null : at.y(),
                Shapes.srid(mission.crs),
                reading.battery());
    }

    public static List<Reading> all(MissionEntity mission) {
        return Sql.list(
                "select drone, at_s, st_x(at), st_y(at), battery from telemetry where mission_id = ? order by drone",
                row -> new Reading(
                        row.getInt(1),
                        row.getDouble(2),
                        row.getObject(3) == null ? null : new Position(row.getDouble(3), row.getDouble(4)),
                        row.getObject(5, Double.class)),
                mission.id);
    }
}
