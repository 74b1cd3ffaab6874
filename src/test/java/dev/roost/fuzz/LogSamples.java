package dev.roost.fuzz;

import static dev.roost.testing.MadeUpFlight.at;

import dev.roost.execution.flown.FlownFigures;
import dev.roost.execution.flown.PlannedSortie;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.execution.live.Step;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.logs.FlightLog;
import dev.roost.formats.logs.FlightLogs;
import dev.roost.formats.mavlink.Frame;
import dev.roost.model.Airspace;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.testing.CsvLogs;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sound flight logs, and all that is done with one. */
final class LogSamples {
    private static final Scenario SCENARIO = ScenarioReader.read(Samples.utf8(Samples.SCENARIO))
            .withTasks(List.of(Task.of("t", at(40, 0)).withDwellS(5)))
            .withAirspace(Airspace.OPEN);
    private static final Sortie SORTIE = new Sortie(
            1,
            List.of(
                    new Waypoint(at(0, 0), 0, null),
                    new Waypoint(at(40, 0), 4, "t"),
                    new Waypoint(at(0, 0), 13, null)));
    private static final MadeUpFlight FLIGHT = new MadeUpFlight(at(0, 0))
            .launch(18)
            .to(at(40, 0), 10)
            .stay(2)
            .to(at(0, 0), 10)
            .land();

    private static final int[] MESSAGES = {0, 1, 33, 147, 245};
    private static final int PAYLOAD_BYTES = 20;

    private LogSamples() {}

    static List<byte[]> logs() {
        return Stream.concat(
                        Stream.of(MavlinkFrames.Version.values())
                                .map(version -> FLIGHT.tlog(new MavlinkFrames(1, 1, version), 1e9)),
                        Stream.concat(Stream.of(CsvLogs.values()).map(app -> app.of(FLIGHT)), Stream.of(FLIGHT.gpx()))
                                .map(Samples::utf8))
                .toList();
    }

    /** A flight's positions without their frames, so that mutations get past the checksum. */
    static byte[] payloads() {
        MavlinkFrames autopilot = new MavlinkFrames(1, 1, MavlinkFrames.Version.ONE);
        return MavlinkFrames.joined(FLIGHT.samples().stream().limit(8).map(one -> {
            byte[] frame = autopilot.position(one.timeS(), one.at(), one.heightM());
            frame[5] = 2;
            return Arrays.copyOfRange(frame, 5, 6 + PAYLOAD_BYTES);
        }));
    }

    /** Each payload follows a byte that picks its message. */
    static byte[] framed(byte[] payloads) {
        int step = 1 + PAYLOAD_BYTES;
        return MavlinkFrames.joined(IntStream.range(0, payloads.length / step)
                .mapToObj(i -> MavlinkFrames.logged(
                        i,
                        MavlinkFrames.autopilot(1)
                                .frame(
                                        MESSAGES[Math.floorMod(payloads[i * step], MESSAGES.length)],
                                        Arrays.copyOfRange(payloads, i * step + 1, (i + 1) * step)))));
    }

    static void read(byte[] input) {
        Frame.soundIn(input, input.length);
        for (FlightLog log : FlightLogs.read("f", input, new ReadingBudget())) {
            for (FlightLog.Flight flight : log.flights()) {
                flight.launchedAt();
                TaskVisits.in(SCENARIO).of(flight.track().simplified());
                PlannedSortie planned = new PlannedSortie(1, new Step(Step.Type.LAUNCHED, 1, 1, 1), SORTIE);
                FlownFigures.of(
                                flight.track(),
                                planned,
                                SCENARIO,
                                Map.of("t", SCENARIO.tasks().get(0)))
                        .ifPresent(figures ->
                                FlownFigures.typical(List.of(figures)).appliedTo(SCENARIO.fleet()));
            }
        }
    }
}
