package dev.roost.planner.paper;

import dev.roost.planner.FlightModel;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.List;

/** Algorithm 8: sends the closest airborne drone to the closest task, until no drone could get home from its next. */
final class AirborneRerouting {
    private static final class Drone {
        final int number;
        final List<Integer> route = new ArrayList<>();
        Start.Drone state;

        Drone(int number, Start.Drone state) {
            this.number = number;
            this.state = state;
        }
    }

    private AirborneRerouting() {}

    /** The rest of each airborne drone's flight. The tasks that they take are removed from {@code tasks}. */
    static List<Flight> reroute(ProblemData data, Start start, List<Integer> tasks) {
        FlightModel flight = data.flightModel();
        List<Drone> drones = new ArrayList<>();
        for (int number = 0; number < start.drones().size(); number++) {
            if (start.drones().get(number).isAirborne()) {
                drones.add(new Drone(number, start.drones().get(number)));
            }
        }
        List<Drone> withBattery = new ArrayList<>(drones);
        while (!withBattery.isEmpty() && !tasks.isEmpty()) {
            Drone closest = withBattery.get(0);
            int index = 0;
            for (Drone drone : withBattery) {
                int nearest = MemoryPool.indexOfNearest(flight, drone.state.point(), tasks);
                if (flight.seconds(drone.state.point(), tasks.get(nearest))
                        < flight.seconds(closest.state.point(), tasks.get(index))) {
                    closest = drone;
                    index = nearest;
                }
            }
            int task = tasks.get(index);
            if (data.canFly(closest.state, List.of(task), start.parkedAt())) {
                closest.state = data.after(closest.state, List.of(task), start.parkedAt());
                closest.route.add(tasks.remove(index));
            } else {
                withBattery.remove(closest);
            }
        }
        return drones.stream()
                .map(drone -> new Flight(drone.number, drone.route))
                .toList();
    }
}
