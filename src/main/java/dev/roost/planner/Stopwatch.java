package dev.roost.planner;

import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import java.util.ArrayList;
import java.util.List;

/** Runs an itinerary through the {@link Schedule} halt by halt, without paths, so that planners can compare two. */
public final class Stopwatch {
    private final ProblemData data;
    private final Start start;
    private final Schedule schedule;
    private int place;
    private boolean standsThere;
    private double arriveS;

    public Stopwatch(ProblemData data, Start start) {
        this.data = data;
        this.start = start;
        this.schedule = Schedule.from(start, data.fleet(), 0);
        this.place = data.startPlace();
        this.standsThere = start.isParked();
    }

    /** @deprecated Pass the {@link ProblemData}. */
    @Deprecated
    public Stopwatch(Ground ground, Start start) {
        this((ProblemData) ground, start);
    }

    public void run(Halt halt) {
        if (!standsThere) {
            arriveS = schedule.drive(data.driveS(place, halt.candidate()), Schedule.EARLIEST);
        }
        List<Schedule.Launch> launches = new ArrayList<>();
        for (int index = 0; index < halt.flights().size(); index++) {
            Flight flight = halt.flights().get(index);
            if (standsThere && start.isUnderWay(halt, index)) {
                Start.Drone drone = start.drones().get(flight.drone());
                schedule.land(
                        flight.drone(),
                        drone.readyS()
                                + data.airborneS(drone.point(), flight.tasks(), halt.candidate())
                                + data.flightModel().descentS(flight.drone()));
            } else {
                double airborneS = data.airborneS(data.pointOf(halt.candidate()), flight.tasks(), halt.candidate())
                        + data.flightModel().overheadS(flight.drone());
                launches.add(new Schedule.Launch(flight.drone(), Schedule.EARLIEST, launchS -> launchS + airborneS));
            }
        }
        schedule.fly(launches);
        place = halt.candidate();
        standsThere = false;
    }

    /** When a drone could launch again from the last halt. */
    public double readyS(int drone) {
        return schedule.nextLaunchS(drone);
    }

    /** When a drone that has flown last landed. */
    public double landingS(int drone) {
        return schedule.landingS(drone);
    }

    /** When the truck came to the last halt; 0 if it stood there at the start. */
    public double arriveS() {
        return arriveS;
    }

    /** When the last drone is back at the last halt. */
    public double departS() {
        return schedule.departS();
    }

    public double homeS() {
        return departS() + data.driveS(place, data.basePlace());
    }
}
