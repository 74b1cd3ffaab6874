package dev.roost.missions.store;

import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Which shared parts a plan version has, and when. */
@Entity
@Immutable
@Table(name = "plan_schedule")
public class PlanScheduleEntity extends PanacheEntityBase {
    @Id
    UUID id;

    UUID[] driveIds;

    @Column(name = "drive_depart_s")
    double[] driveDepartS;

    @Column(name = "drive_arrive_s")
    double[] driveArriveS;

    UUID[] stopIds;

    @Column(name = "stop_arrive_s")
    double[] stopArriveS;

    @Column(name = "stop_depart_s")
    double[] stopDepartS;

    int[] stopSorties;
    UUID[] sortieIds;
    int[] sortieDrones;

    @Column(name = "sortie_launch_s")
    double[] sortieLaunchS;

    UUID unservedListId;
    byte[] timeCorrections;

    static void store(MissionEntity mission, UUID versionId, Plan plan) {
        PlanScheduleEntity schedule = new PlanScheduleEntity();
        schedule.id = versionId;
        TimeCorrections.Writer times = new TimeCorrections.Writer();
        schedule.storeDrives(mission, plan.drives(), times);
        schedule.storeStops(mission, plan.stops());
        schedule.storeSorties(mission, plan.sorties(), times);
        schedule.timeCorrections = times.finish();
        List<UnservedListEntity> unserved = List.of(UnservedListEntity.of(mission, plan.unserved()));
        schedule.unservedListId =
                SharedParts.intern(UnservedListEntity.class, unserved).get(0).id;
        schedule.persist();
    }

    Plan toPlan(PlanVersionEntity version) {
        TimeCorrections.Reader times = new TimeCorrections.Reader(timeCorrections);
        List<Drive> drives = new ArrayList<>();
        for (DriveEntity drive : SharedParts.load(DriveEntity.class, driveIds)) {
            drives.add(drive.toDrive(driveDepartS[drives.size()], driveArriveS[drives.size()], times));
        }
        List<Sortie> sorties = new ArrayList<>();
        for (SortieEntity sortie : SharedParts.load(SortieEntity.class, sortieIds)) {
            sorties.add(sortie.toSortie(sortieDrones[sorties.size()], sortieLaunchS[sorties.size()], times));
        }
        List<Stop> stops = new ArrayList<>();
        int flown = 0;
        for (StopEntity stop : SharedParts.load(StopEntity.class, stopIds)) {
            int i = stops.size();
            stops.add(stop.toStop(stopArriveS[i], stopDepartS[i], sorties.subList(flown, flown + stopSorties[i])));
            flown += stopSorties[i];
        }
        List<Unserved> unserved = SharedParts.load(UnservedListEntity.class, unservedListId)
                .get(0)
                .toList();
        return new Plan(version.strategy, version.totalS, version.truckM, version.droneM, drives, stops, unserved);
    }

    private void storeDrives(MissionEntity mission, List<Drive> drives, TimeCorrections.Writer times) {
        List<DriveEntity> shared = SharedParts.intern(
                DriveEntity.class,
                drives.stream().map(drive -> DriveEntity.of(mission, drive)).toList());
        driveIds = SharedParts.ids(shared);
        driveDepartS = drives.stream().mapToDouble(Drive::departS).toArray();
        driveArriveS = drives.stream().mapToDouble(Drive::arriveS).toArray();
        for (int i = 0; i < drives.size(); i++) {
            times.add(driveDepartS[i], shared.get(i).elapsedS, drives.get(i).pathS());
        }
    }

    private void storeStops(MissionEntity mission, List<Stop> stops) {
        stopIds = SharedParts.ids(SharedParts.intern(
                StopEntity.class,
                stops.stream().map(stop -> StopEntity.of(mission, stop)).toList()));
        stopArriveS = stops.stream().mapToDouble(Stop::arriveS).toArray();
        stopDepartS = stops.stream().mapToDouble(Stop::departS).toArray();
        stopSorties = stops.stream().mapToInt(stop -> stop.sorties().size()).toArray();
    }

    private void storeSorties(MissionEntity mission, List<Sortie> sorties, TimeCorrections.Writer times) {
        List<SortieEntity> shared = SharedParts.intern(
                SortieEntity.class,
                sorties.stream().map(sortie -> SortieEntity.of(mission, sortie)).toList());
        sortieIds = SharedParts.ids(shared);
        sortieDrones = sorties.stream().mapToInt(Sortie::drone).toArray();
        sortieLaunchS = sorties.stream().mapToDouble(Sortie::launchS).toArray();
        for (int i = 0; i < sorties.size(); i++) {
            List<Double> atS =
                    sorties.get(i).waypoints().stream().map(Waypoint::atS).toList();
            times.add(sortieLaunchS[i], shared.get(i).elapsedS, atS);
        }
    }
}
