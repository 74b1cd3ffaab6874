package dev.roost.missions.store;

import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** A flight, whenever it is flown and by whichever drone. */
@Entity
@Immutable
@Table(name = "sortie")
public class SortieEntity extends MissionPart {
    LineString path;
    String[] tasks;

    @Column(name = "elapsed_s")
    double[] elapsedS;

    @Column(name = "height_m")
    double @Nullable [] heightM;

    @Column(name = "brake_s")
    double @Nullable [] brakeS;

    @Column(name = "hold_s")
    double @Nullable [] holdS;

    static SortieEntity of(MissionEntity mission, Sortie sortie) {
        List<Waypoint> waypoints = sortie.waypoints();
        // The same path at another speed gets times of its own.
        Digest digest = Digest.within(mission).add(Math.rint(sortie.landingS() - sortie.launchS()));
        waypoints.forEach(waypoint -> digest.add(waypoint.at()).add(waypoint.task()));

        SortieEntity entity = new SortieEntity();
        if (sortie.hasHeights()) {
            entity.heightM = waypoints.stream()
                    .mapToDouble(waypoint -> Objects.requireNonNull(waypoint.heightM()))
                    .toArray();
            Arrays.stream(entity.heightM).forEach(digest::add);
        }
        if (waypoints.stream().anyMatch(waypoint -> waypoint.holdS() > 0 || waypoint.brakeS() > 0)) {
            entity.brakeS = waypoints.stream().mapToDouble(Waypoint::brakeS).toArray();
            entity.holdS = waypoints.stream().mapToDouble(Waypoint::holdS).toArray();
            waypoints.forEach(waypoint -> digest.add(waypoint.brakeS()).add(waypoint.holdS()));
        }
        entity.identify(mission, digest.finish());
        entity.path =
                Shapes.line(mission.crs, waypoints.stream().map(Waypoint::at).toList());
        entity.tasks = waypoints.stream().map(Waypoint::task).toArray(String[]::new);
        entity.elapsedS = waypoints.stream()
                .mapToDouble(waypoint -> waypoint.atS() - sortie.launchS())
                .toArray();
        return entity;
    }

    Sortie toSortie(int drone, double launchS, TimeCorrections.Reader times) {
        List<Position> positions = Shapes.positions(path);
        List<Double> atS = times.next(launchS, elapsedS);
        return new Sortie(
                drone,
                IntStream.range(0, tasks.length)
                        .mapToObj(i -> new Waypoint(
                                positions.get(i),
                                atS.get(i),
                                tasks[i],
                                heightM == null ? null : heightM[i],
                                brakeS == null ? 0 : brakeS[i],
                                holdS == null ? 0 : holdS[i]))
                        .toList());
    }
}
