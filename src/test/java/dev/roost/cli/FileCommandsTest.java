package dev.roost.cli;

import static dev.roost.cli.Run.roost;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCommandsTest {
    private static final String SCENARIO = """
            {"crs": "plane", "base": [0, 0], "parking": [{"id": "p", "at": [9000, 0]}],
             "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 20000, "truckSpeedMps": 10},
             "tasks": [{"id": "a", "at": [9000, 9000]}, {"id": "b", "at": [9000, 10], "arrivesS": 60}]}
            """;

    @TempDir
    private Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("s.json"), SCENARIO);
    }

    @Test
    void aPlanPassesTheCheckButNotAsFlown() {
        Path plan = folder.resolve("plan.json");

        assertThat(roost("plan", scenario, "--iterations", 100, "-o", plan).out())
                .isEmpty();
        assertThat(roost("check", scenario, plan))
                .isEqualTo(new Run(0, "valid: 1.00 h, truck 18 km, drones 18 km, 1 stop, 1 sortie, 0 unserved\n", ""));
        assertThat(roost("check", scenario, plan, "--flown"))
                .isEqualTo(new Run(1, "task \"b\": is neither visited nor listed as unserved\n1 violation\n", ""));
    }

    @Test
    void tasksGoToOutputAndSkippedRowsToErrors() throws IOException {
        Run run = roost("tasks", Files.writeString(folder.resolve("t.csv"), "lat,lon\n1.5,2\n?,3\n"));

        assertThat(run.out()).contains("\"coordinates\":[2,1.5]");
        assertThat(run.err()).contains("skipped line 3", "1 task, 1 skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "rangeM"              | "range"     | s.json: fleet: unknown key "range"; did you mean "rangeM"?
            , "truckSpeedMps": 10 | ''          | s.json: without roads, fleet.truckSpeedMps is needed
            """)
    void aBadScenarioGetsOneLineThatNamesTheFile(String from, String to, String message) throws IOException {
        Run run = roost("plan", Files.writeString(scenario, SCENARIO.replace(from, to)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --strategy=best | --seed=1       | there is no strategy "best"
            --seconds=1     | --iterations=1 | not both
            --seconds=-1    | --seed=1       | seconds must be between
            -o              | none/plan.json | its folder does not exist
            --osm           | a.pbf          | leave out --osm
            """)
    void badOptionsExitWithTwo(String first, String second, String message) {
        Run run = roost("plan", scenario, first, second);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(roost("plan", "absent.json"))
                .isEqualTo(new Run(2, "", "roost: absent.json: no such file or folder\n"));
    }
}
