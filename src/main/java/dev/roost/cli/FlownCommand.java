package dev.roost.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.roost.execution.flown.TaskVisits;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.logs.FlightLog;
import dev.roost.formats.logs.FlightLogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roost flown}. */
@Command(
        name = "flown",
        description = "Read flight logs, and write each flight's airtime and the tasks that it visited.")
final class FlownCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, as JSON; - for standard input.")
    private Path scenarioFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LOG",
            description = "A MAVLink .tlog, a CSV log from DJI, Airdata or Litchi, a GPX track, or a zip of them.")
    private List<Path> logFiles;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        TaskVisits visits = InputFile.read(scenarioFile, content -> TaskVisits.in(ScenarioReader.read(content)));
        ObjectNode result = Json.MAPPER.createObjectNode();
        ArrayNode flights = result.putArray("flights");
        ArrayNode logs = result.putArray("logs");
        for (Path file : logFiles) {
            for (FlightLog log : FlightLogs.read(file.toString(), InputFile.bytes(file), new ReadingBudget())) {
                log.flights().forEach(flight -> flights.add(flight(log, flight, visits)));
                logs.addObject()
                        .put("log", log.name())
                        .put("format", log.format())
                        .put("positions", log.positions())
                        .put("spanS", tenths(log.spanS()))
                        .set("bbox", Json.array(log.box(), Json::number));
                log.notes().forEach(note -> output.notes().println("note: " + log.name() + ": " + note));
            }
        }
        output.write(result);
        output.notes().println(PlanFigures.counted(flights.size(), "flight"));
        return Main.DONE;
    }

    private static ObjectNode flight(FlightLog log, FlightLog.Flight flight, TaskVisits visits) {
        return Json.MAPPER
                .createObjectNode()
                .put("log", log.name())
                .put("systemId", flight.system())
                .put("launchedAt", Objects.toString(flight.launchedAt(), null))
                .put("airborneS", tenths(flight.track().airborneS()))
                .put("whole", flight.track().isWhole())
                .set("visited", Json.array(visits.of(flight.track()), TextNode::valueOf));
    }

    private static double tenths(double seconds) {
        return Math.round(seconds * 10) / 10.0;
    }
}
