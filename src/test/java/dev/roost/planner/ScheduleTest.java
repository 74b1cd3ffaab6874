package dev.roost.planner;

import static dev.roost.planner.Schedule.EARLIEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Fleet;
import dev.roost.planner.Schedule.Launch;
import dev.roost.planner.Schedule.Times;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    /** A swap takes 90 s and setting up 30 s. */
    private static final Fleet FLEET = new Fleet(2, 10, 10_000, 0, 90, 30, null, 10.0);

    private final Schedule schedule = new Schedule(FLEET, 0);

    private static Launch lasting(int drone, double seconds) {
        return new Launch(drone, EARLIEST, launchS -> launchS + seconds);
    }

    @Test
    void dronesLaunchAfterSetUpAndAgainAfterASwapAndTheTruckWaitsForTheLast() {
        assertThat(schedule.drive(100, EARLIEST)).isEqualTo(100);

        assertThat(schedule.fly(List.of(lasting(0, 200), lasting(1, 700), lasting(0, 200))))
                .containsExactly(new Times(130, 330), new Times(130, 830), new Times(420, 620));
        assertThat(schedule.depart(EARLIEST)).isEqualTo(830);
    }

    @Test
    void aSwapGoesOnWhileTheTruckDrives() {
        schedule.park(0);
        schedule.fly(List.of(lasting(0, 170)));
        schedule.drive(10, EARLIEST);

        assertThat(schedule.nextLaunchS(0)).isEqualTo(290);
        assertThat(schedule.nextLaunchS(1)).isEqualTo(240);
    }

    @Test
    void reportedTimesStandAndShiftWhatFollows() {
        schedule.drive(100, earliestS -> 500);

        assertThat(schedule.fly(List.of(new Launch(0, earliestS -> 510, launchS -> 900), lasting(0, 100))))
                .containsExactly(new Times(510, 900), new Times(990, 1090));
        schedule.depart(earliestS -> 2000);
        assertThat(schedule.drive(50, EARLIEST)).isEqualTo(2050);
    }

    @Test
    void itTakesUpAStartWithADroneInTheAir() {
        Start start = new Start(0, List.of(Start.Drone.onTruck(40), new Start.Drone(0, 7, 300, 2)));
        Schedule resumed = Schedule.from(start, FLEET, 1000);
        resumed.land(1, 1200);

        assertThat(resumed.fly(List.of(lasting(0, 100), lasting(1, 100))))
                .containsExactly(new Times(1040, 1140), new Times(1290, 1390));
    }

    @Test
    void spacedLaunchesGoInTheOrderInWhichTheDronesAreReady() {
        Schedule spaced = new Schedule(FLEET.withFlight(null, 50), 0);
        spaced.park(0);

        assertThat(spaced.fly(List.of(lasting(1, 100), lasting(1, 100), lasting(0, 160), lasting(0, 100))))
                .containsExactly(new Times(80, 180), new Times(270, 370), new Times(30, 190), new Times(320, 420));
    }

    @Test
    void aDroneThatTheFleetNoLongerCountsIsStillWaitedFor() {
        schedule.land(5, 300);

        assertThat(schedule.departS()).isEqualTo(300);
        assertThat(schedule.nextLaunchS(5)).isEqualTo(390);
    }
}
