package dev.roost.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything a mission is planned from.
 *
 * @param region the road region's name, or null for the one that holds the base
 * @param capture the shots to take of each task that names none itself
 */
public record Scenario(
        String name,
        Crs crs,
        Position base,
        @Nullable String region,
        Fleet fleet,
        ParkingRules parking,
        List<Task> tasks,
        Airspace airspace,
        Capture capture) {
    public Scenario {
        Require.label("name", name);
        if (region != null) {
            Require.label("region", region);
        }
        tasks = List.copyOf(tasks.stream().map(task -> task.inheriting(capture)).toList());
        Require.uniqueIds("tasks", tasks, Task::id);
        crs.requireValid("the base", base);
        for (Task task : tasks) {
            crs.requireValid("task \"" + task.id() + "\"", task.at());
        }
        parking.named().forEach(place -> crs.requireValid("parking \"" + place.id() + "\"", place.at()));
        parking.forbidden().forEach(place -> crs.requireValid("noParking \"" + place.id() + "\"", place.at()));
        for (NoFlyZone zone : airspace.noFly()) {
            zone.polygon().stream()
                    .flatMap(List::stream)
                    .forEach(corner -> crs.requireValid("a corner of zone \"" + zone.id() + "\"", corner));
        }
        if (airspace.wind().speedMps() >= fleet.droneSpeedMps()) {
            throw new BadInputException(
                    "a wind of " + Require.show(airspace.wind().speedMps())
                            + " m/s is too strong for drones that fly at " + Require.show(fleet.droneSpeedMps())
                            + " m/s: they could not get back to the truck");
        }
    }

    /** With no shots to take. */
    public Scenario(
            String name,
            Crs crs,
            Position base,
            @Nullable String region,
            Fleet fleet,
            ParkingRules parking,
            List<Task> tasks,
            Airspace airspace) {
        this(name, crs, base, region, fleet, parking, tasks, airspace, Capture.NONE);
    }

    /** A task's own capture, or else this scenario's. The scenario's tasks carry it already. */
    public Capture captureOf(Task task) {
        return task.inheriting(capture).capture();
    }

    public Scenario withCapture(Capture newCapture) {
        return new Scenario(name, crs, base, region, fleet, parking, tasks, airspace, newCapture);
    }

    public Scenario withName(String newName) {
        return new Scenario(newName, crs, base, region, fleet, parking, tasks, airspace, capture);
    }

    public Scenario withTasks(List<Task> newTasks) {
        return new Scenario(name, crs, base, region, fleet, parking, newTasks, airspace, capture);
    }

    public Scenario withFleet(Fleet newFleet) {
        return new Scenario(name, crs, base, region, newFleet, parking, tasks, airspace, capture);
    }

    public Scenario withParking(ParkingRules newParking) {
        return new Scenario(name, crs, base, region, fleet, newParking, tasks, airspace, capture);
    }

    public Scenario withAirspace(Airspace newAirspace) {
        return new Scenario(name, crs, base, region, fleet, parking, tasks, newAirspace, capture);
    }

    /** What is known at a time: no task that is still to arrive, and no cancellation still to come. */
    public Scenario knownAt(double timeS) {
        return withTasks(tasks.stream()
                .filter(task -> task.isKnownAt(timeS))
                .map(task -> task.cancelledS() == null || task.isCancelledAt(timeS) ? task : task.withCancelledS(null))
                .toList());
    }
}
