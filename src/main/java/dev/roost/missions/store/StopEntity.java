package dev.roost.missions.store;

import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.locationtech.jts.geom.Point;

/** A place where the truck stops, whenever it does. */
@Entity
@Immutable
@Table(name = "stop")
public class StopEntity extends MissionPart {
    String parking;
    Point at;

    static StopEntity of(MissionEntity mission, Stop stop) {
        StopEntity entity = new StopEntity();
        entity.identify(
                mission,
                Digest.within(mission).add(stop.parking()).add(stop.at()).finish());
        entity.parking = stop.parking();
        entity.at = Shapes.point(mission.crs, stop.at());
        return entity;
    }

    Stop toStop(double arriveS, double departS, List<Sortie> sorties) {
        return new Stop(parking, Shapes.position(at), arriveS, departS, sorties);
    }
}
