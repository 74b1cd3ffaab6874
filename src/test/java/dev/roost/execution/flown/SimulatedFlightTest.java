package dev.roost.execution.flown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.execution.live.Step;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.logs.FlightLogs;
import dev.roost.fuzz.Samples;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One of Roost's files, as ArduCopter's simulator flew it at 12 m/s with a hold of 30 s at each task. */
class SimulatedFlightTest {
    private final List<Waypoint> path = new ArrayList<>();
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private Track track;

    @BeforeEach
    void read() throws IOException {
        track = FlightLogs.read("f", SharedData.bytes("flights/rutland-low.tlog"), new ReadingBudget())
                .get(0)
                .flights()
                .get(0)
                .track();
        for (String line : Files.readAllLines(SharedData.path("flights/rutland-low.waypoints"))
                .subList(2, 34)) {
            String[] item = line.split("\t");
            Position at = new Position(Double.parseDouble(item[9]), Double.parseDouble(item[8]));
            path.add(new Waypoint(at, 0, item[4].equals("30") ? item[0] : null));
            if (item[4].equals("30")) {
                tasks.put(item[0], Task.of(item[0], at).withDwellS(30));
            }
        }
    }

    @Test
    void allThirtyTasksAreVisitedAndNoPoleBesideThem() {
        List<Task> all = new ArrayList<>(tasks.values());
        tasks.values()
                .forEach(task -> all.add(Task.of(
                                "beside " + task.id(),
                                new Position(task.at().x(), task.at().y() + 0.00027))
                        .withDwellS(30)));

        assertThat(new TaskVisits(all).of(track)).hasSize(30).containsExactlyElementsOf(tasks.keySet());
        assertThat(track.airborneS()).isCloseTo(1675.5, within(0.1));
    }

    @Test
    void itShowsTheAutopilotsFigures() {
        Scenario scenario = ScenarioReader.read(Samples.utf8("""
                {"name": "a", "base": [-0.59, 52.61], "tasks": [], "fleet": {"drones": 1, "droneSpeedMps": 15, "rangeM": 27000}}"""));
        PlannedSortie planned = new PlannedSortie(1, new Step(Step.Type.LAUNCHED, 1, 1, 1), new Sortie(1, path));

        FlownFigures figures = FlownFigures.of(track, planned, scenario, tasks).orElseThrow();

        assertThat(figures.speedMps()).as("%s", figures).isCloseTo(12, within(0.2));
        assertThat(figures.areCloseTo(scenario.fleet().withSpeed(12).withFlight(RealFlight.ARDUCOPTER, 0)))
                .as("%s", figures)
                .isTrue();
        assertThat(figures.appliedTo(scenario.fleet()).enduranceS()).isCloseTo(1800, within(0.1));
    }
}
