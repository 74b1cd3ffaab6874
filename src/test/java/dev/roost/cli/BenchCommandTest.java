package dev.roost.cli;

import static dev.roost.cli.Run.roost;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Scenario;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class BenchCommandTest {
    @TempDir
    private Path folder;

    @Test
    void figuresThatShareRunsMakeThemOnce() throws Exception {
        Run run = roost(
                "bench",
                "paper",
                "--figures",
                "5,6",
                "--strategies",
                "roost",
                "--seeds",
                1,
                "--iterations",
                0,
                "-o",
                folder);

        assertThat(run.err()).contains("[####################] 5 of 5 runs");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(6)
                .element(1)
                .asString()
                .startsWith("1500,50,3,roost,1,");
        assertThat(Files.readAllLines(folder.resolve("figures.csv"))).hasSize(11);
        Document chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figure-6.svg").toFile());
        assertThat(chart.getDocumentElement().getTextContent()).contains("Truck distance (km)", "2,300", "roost");
        assertThat(chart.getElementsByTagName("polyline").getLength()).isOne();
    }

    @Test
    void aRowCanBeRunAlone() throws IOException {
        Path scenarios = Files.createDirectory(folder.resolve("scenarios"));
        for (int i = 1; i <= 3; i++) {
            // Nine hours there and back, then 18, then 27.
            Scenario scenario = plane(fleet(1), List.of(at(162_000.0 * i, 0)), task("a", 162_000.0 * i, 0));
            Files.write(scenarios.resolve("paper-" + i + ".json"), Json.bytes(ScenarioWriter.toJson(scenario)));
        }

        Run run = roost("bench", "plan-10s", "--scale", 0.001, "--test-data", folder, "-o", folder);

        assertThat(run.out().lines())
                .hasSize(5)
                .contains(
                        "| plan paper-1, 0.01 s | 9.00 h | 9.00 h | 24.35 h | yes |",
                        "| plan paper-3, 0.01 s | 27.00 h | 27.00 h | 24.44 h | no |");
        assertThat(Files.readAllLines(folder.resolve("table.csv")))
                .contains("\"plan paper-2, 0.01 s\",h,18,18,24.76,yes");
    }

    @Test
    void aRowWhoseScenariosAreNotAtHandGeneratesThem() {
        Run run = roost("bench", "zones", "--scale", 0.001, "--test-data", folder, "-o", folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("20 zones in paper-1");
    }

    @Test
    void theScenariosAreWrittenAsFilesAndThoseOnRoadsFromTheirExtracts() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("osm")).resolve("rutland.osm.pbf"),
                SharedData.path("osm/rutland.osm.pbf"));

        Run run = roost("bench", "scenarios", "--test-data", folder, "-o", folder);

        assertThat(run.err()).contains("left out andorra.json, which is made from osm/andorra.osm.pbf");
        Scenario rutland = ScenarioReader.read(Files.readAllBytes(folder.resolve("rutland.json")));
        Scenario reference = ScenarioReader.read(SharedData.bytes("scenarios/rutland.json"));
        assertThat(rutland.fleet()).isEqualTo(reference.fleet());
        assertThat(rutland.tasks()).hasSize(707);
    }

    @Test
    void theSyntheticScenariosNeedNoData() throws IOException {
        Run run = roost("bench", "scenarios", "--test-data", folder, "-o", folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("paper-1.json", "paper-2.json", "paper-3.json", "large-20k.json");
        Scenario large = ScenarioReader.read(Files.readAllBytes(folder.resolve("large-20k.json")));
        assertThat(large.knownAt(0).tasks()).hasSize(20_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tsp | there is no row \"tsp\"; choose from plan-1s,",
                "--scale 0 | --scale must be above 0",
                "large --test-data nowhere | large-20k.json: no such file",
                "paper --seeds 0 | --seeds must be between",
                "paper --figures 4 | numbered 5 to 13",
                "paper --figures 7 --strategies truck-only | truck-only appears only in",
                "--seed 2 scenarios | put scenarios straight after bench",
                "--seed 2 paper | put paper straight after bench"
            })
    void mistakesAreNamedBeforeAnythingRuns(String arguments, String message) {
        Run run = roost(Stream.concat(Stream.of(("bench " + arguments).split(" ")), Stream.of("-o", folder))
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
