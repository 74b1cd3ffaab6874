package dev.roost.missions.store;

import dev.roost.model.Drive;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.locationtech.jts.geom.Geometry;

/** A way along the roads, whenever it is driven. */
@Entity
@Immutable
@Table(name = "drive")
public class DriveEntity extends MissionPart {
    Geometry path;

    @Column(name = "distance_m")
    double distanceM;

    @Column(name = "elapsed_s")
    double[] elapsedS;

    static DriveEntity of(MissionEntity mission, Drive drive) {
        Digest digest = Digest.within(mission)
                .add(drive.distanceM())
                .add(drive.pathS().size())
                // The same road at another speed gets times of its own.
                .add(Math.rint(drive.arriveS() - drive.departS()));
        drive.path().forEach(digest::add);

        DriveEntity entity = new DriveEntity();
        entity.identify(mission, digest.finish());
        entity.path = drive.path().size() == 1
                ? Shapes.point(mission.crs, drive.path().get(0))
                : Shapes.line(mission.crs, drive.path());
        entity.distanceM = drive.distanceM();
        entity.elapsedS = drive.pathS().stream()
                .mapToDouble(timeS -> timeS - drive.departS())
                .toArray();
        return entity;
    }

    Drive toDrive(double departS, double arriveS, TimeCorrections.Reader times) {
        return new Drive(departS, arriveS, distanceM, Shapes.positions(path), times.next(departS, elapsedS));
    }
}
