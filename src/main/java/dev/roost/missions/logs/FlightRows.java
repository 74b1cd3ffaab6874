package dev.roost.missions.logs;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlownFigures;
import dev.roost.execution.flown.Track;
import dev.roost.missions.store.Sql;
import dev.roost.model.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** The table of logged flights. */
final class FlightRows {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private FlightRows() {}

    /** Returns whether it was new. A longer record of a flight replaces one that was cut short. */
    static boolean add(UUID mission, LoggedFlight flight, Track track) {
        Sql.update(
                "delete from flight where mission_id = ? and id = ? and not whole and airborne_s < ?",
                mission,
                flight.id(),
                flight.airborneS());
        Instant launchedAt = flight.launchedAt();
        int added = Sql.update(
                """
                insert into flight (mission_id, id, ordinal, log, system_id, launched_at, airborne_s, whole, track,
                    times_s, heights_m, visited)
                values (?, ?, (select coalesce(max(ordinal), 0) + 1 from flight where mission_id = ?), ?, ?::integer,
                    ?::timestamptz, ?, ?, st_geomfromwkb(?, 4326), ?, ?, ?)
                on conflict do nothing""",
                mission,
                flight.id(),
                mission,
                flight.log(),
                flight.systemId(),
                launchedAt == null ? null : launchedAt.atOffset(ZoneOffset.UTC),
                flight.airborneS(),
                flight.whole(),
                line(flight.track()),
                track.fixes().stream()
                        .mapToDouble(fix -> fix.timeS() - track.launchS())
                        .toArray(),
                track.fixes().stream().mapToDouble(Fix::heightM).toArray(),
                flight.visited().toArray(String[]::new));
        if (added > 0) {
            addComparison(mission, flight);
        }
        return added > 0;
    }

    static List<LoggedFlight> all(UUID mission) {
        return Sql.list(
                "select *, st_asbinary(track) as track_wkb, st_asbinary(planned_path) as path_wkb from flight "
                        + "where mission_id = ? order by launched_at, ordinal",
                FlightRows::read,
                mission);
    }

    static long count(UUID mission) {
        return Sql.list("select count(*) from flight where mission_id = ?", row -> row.getLong(1), mission)
                .get(0);
    }

    static boolean remove(UUID mission, String flight) {
        return Sql.update("delete from flight where mission_id = ? and id = ?::uuid", mission, flight) > 0;
    }

    private static void addComparison(UUID mission, LoggedFlight flight) {
        LoggedFlight.Planned planned = flight.planned();
        if (planned != null) {
            Sql.update(
                    """
                    update flight set version = ?, stop = ?, drone = ?, sortie = ?, planned_s = ?, missed = ?,
                        planned_path = st_geomfromwkb(?, 4326)
                    where mission_id = ? and id = ?""",
                    planned.version(),
                    planned.stop(),
                    planned.drone(),
                    planned.sortie(),
                    planned.airborneS(),
                    planned.missed().toArray(String[]::new),
                    line(planned.path()),
                    mission,
                    flight.id());
        }
        FlownFigures figures = flight.figures();
        if (figures != null) {
            Sql.update(
                    """
                    update flight set speed_mps = ?, climb_mps = ?, descent_mps = ?, launch_s = ?, land_s = ?, brake_s = ?
                    where mission_id = ? and id = ?""",
                    figures.speedMps(),
                    figures.climbMps(),
                    figures.descentMps(),
                    figures.launchS(),
                    figures.landS(),
                    figures.brakeS(),
                    mission,
                    flight.id());
        }
    }

    private static LoggedFlight read(ResultSet row) throws SQLException {
        OffsetDateTime launchedAt = row.getObject("launched_at", OffsetDateTime.class);
        return new LoggedFlight(
                row.getObject("id", UUID.class),
                row.getString("log"),
                row.getObject("system_id", Integer.class),
                launchedAt == null ? null : launchedAt.toInstant(),
                row.getDouble("airborne_s"),
                row.getBoolean("whole"),
                List.of((String[]) row.getArray("visited").getArray()),
                positions(row.getBytes("track_wkb")),
                row.getObject("version") == null
                        ? null
                        : new LoggedFlight.Planned(
                                row.getInt("version"),
                                row.getInt("stop"),
                                row.getInt("drone"),
                                row.getInt("sortie"),
                                row.getDouble("planned_s"),
                                List.of((String[]) row.getArray("missed").getArray()),
                                positions(row.getBytes("path_wkb"))),
                row.getObject("speed_mps") == null
                        ? null
                        : new FlownFigures(
                                row.getDouble("speed_mps"),
                                row.getDouble("climb_mps"),
                                row.getDouble("descent_mps"),
                                row.getDouble("launch_s"),
                                row.getDouble("land_s"),
                                row.getDouble("brake_s")));
    }

    private static byte[] line(List<Position> path) {
        return new WKBWriter()
                .write(GEOMETRIES.createLineString(
                        path.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new)));
    }

    private static List<Position> positions(byte[] line) throws SQLException {
        try {
            return Arrays.stream(new WKBReader().read(line).getCoordinates())
                    .map(point -> new Position(point.x, point.y))
                    .toList();
        } catch (ParseException e) {
            throw new SQLException("PostGIS gave a line that JTS cannot read", e);
        }
    }
}
