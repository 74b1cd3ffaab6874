package dev.roost.cli.link;

import static dev.roost.testing.MadeUpFlight.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.flown.TaskVisits;
import dev.roost.model.Task;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListenerTest {
    private static final Instant START = Instant.parse("2027-03-01T09:00:00Z");

    private final List<Heard> heard = new ArrayList<>();
    private final Listener listener = new Listener(Map.of(21, 1), heard::add, new Telemetry(), note -> {});
    private final MadeUpFlight flight = new MadeUpFlight(at(0, 0))
            .stay(9)
            .launch(60)
            .to(at(300, 0), 10)
            .stay(10)
            .to(at(300, 300), 10)
            .stay(10)
            .to(at(0, 0), 10)
            .land();
    private final List<Task> tasks =
            List.of(Task.of("a", at(300, 0)), Task.of("b", at(300, 300)), Task.of("c", at(900, 900)));

    @Test
    void aSystemIsItsOwnDroneUnlessAnotherHasThatNumber() {
        IntStream.of(1, 2, 21).forEach(system -> hear(system, flight.samples()));

        assertThat(landings()).map(landing -> landing.flight().drone).containsExactly(2, 1);
    }

    @Test
    void aLaunchIsDatedToLeavingTheGround() {
        hear(2, flight.samples());

        assertThat(landings()).singleElement().satisfies(landing -> {
            assertThat(landing.flight().launchedAt).isEqualTo(START.plusSeconds(10));
            assertThat(landing.time()).isEqualTo(timeOf(flight.last()));
        });
    }

    @Test
    void dronesThatAreSwitchedOffAreToldOnceWhateverElseIsHeard() {
        hear(2, flight.samples());
        byte[] station = new MavlinkFrames(255, 190, MavlinkFrames.Version.TWO).groundStationHeartbeat();
        IntStream.range(0, 9)
                .forEach(minute -> listener.hear(
                        station, station.length, timeOf(flight.last()).plusSeconds(60L * minute)));

        assertThat(heard)
                .filteredOn(Heard.Silence.class::isInstance)
                .containsExactly(new Heard.Silence(timeOf(flight.last())));
    }

    @Test
    void aTaskIsTakenAsFlownOnlyIfASilenceWasLongEnoughForIt() {
        hear(2, flight.silent(75, 125).samples());
        LiveFlight flown = landings().get(0).flight();

        assertThat(new TaskVisits(tasks).of(flown.track)).containsExactly("a");
        assertThat(Silences.mayHide(flown, tasks, Set.of("a"), 10)).containsExactly("b");
    }

    @Test
    void aFlightJoinedInTheAirIsTakenToHaveFlownItsBeginning() {
        hear(2, flight.silent(-1, 85).samples());

        assertThat(Silences.mayHide(landings().get(0).flight(), tasks, Set.of("b"), 10))
                .containsExactly("a");
    }

    @Test
    void whateverComesEveryLandingFollowsItsLaunch() {
        Random random = new Random(1);
        Instant now = START;
        for (int i = 0; i < 20_000; i++) {
            byte[] payload = new byte[random.nextInt(40)];
            random.nextBytes(payload);
            byte[] frame = MavlinkFrames.autopilot(2)
                    .frame(List.of(0, 1, 33, 33, 147, 245).get(random.nextInt(6)), payload);
            frame[random.nextInt(frame.length)] += (byte) (random.nextInt(10) / 9);
            now = now.plusMillis(Math.round(Math.pow(random.nextDouble(), 20) * 3_000_000) - 100);
            listener.hear(frame, frame.length, now);
        }

        List<Heard> steps = heard.stream()
                .filter(one -> one instanceof Heard.Launch || one instanceof Heard.Landing)
                .toList();
        assertThat(steps).hasSizeGreaterThan(100);
        for (int i = 1; i < steps.size(); i += 2) {
            assertThat(steps.get(i - 1)).isEqualTo(new Heard.Launch(((Heard.Landing) steps.get(i)).flight()));
        }
    }

    private void hear(int system, List<MadeUpFlight.Sample> samples) {
        for (MadeUpFlight.Sample sample : samples) {
            byte[] datagram =
                    MavlinkFrames.joined(MadeUpFlight.frames(sample, MavlinkFrames.autopilot(system)).stream());
            listener.hear(datagram, datagram.length, timeOf(sample));
        }
    }

    private static Instant timeOf(MadeUpFlight.Sample sample) {
        return MadeUpFlight.timeOf(sample);
    }

    private List<Heard.Landing> landings() {
        return heard.stream()
                .filter(Heard.Landing.class::isInstance)
                .map(Heard.Landing.class::cast)
                .toList();
    }
}
