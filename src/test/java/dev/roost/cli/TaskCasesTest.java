package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands question what is implausible, and still give their result. */
class TaskCasesTest {
    @Test
    void tasksWarnsOfADoubt() {
        Run run = Run.roost("tasks", "src/test/resources/task-cases/two-pairs.csv");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: there are two pairs of coordinates", "3 tasks");
    }

    @Test
    void planWarnsOfSwappedTasks(@TempDir Path folder) throws IOException {
        String scenario = """
                {"base": [10.05, 50.0], "fleet": {"drones": 1, "droneSpeedMps": 12, "rangeM": 3000, "truckSpeedMps": 10},
                 "parking": [{"id": "p", "at": [10.06, 50.0]}], "tasks": [{"id": "T1", "at": [%s]}]}""";
        Path swapped = Files.writeString(folder.resolve("a.json"), scenario.formatted("50.001, 10.06"));
        Path sound = Files.writeString(folder.resolve("b.json"), scenario.formatted("10.06, 50.001"));

        assertThat(Run.roost("plan", swapped, "--iterations", 10).err()).contains("look swapped");
        assertThat(Run.roost("plan", sound, "--iterations", 10).err()).doesNotContain("swapped");
    }
}
