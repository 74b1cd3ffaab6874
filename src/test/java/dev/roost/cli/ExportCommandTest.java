package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String SCENARIO = """
            {"name": "Masts", "base": [1.52, 42.5], "parking": [{"id": "p", "at": [1.53, 42.51]}],
             "fleet": {"drones": 1, "droneSpeedMps": 12, "rangeM": 20000, "reserve": 0.25, "truckSpeedMps": 10},
             "tasks": [{"id": "a", "at": [1.54, 42.52], "dwellS": 30}]}""";

    @TempDir
    Path folder;

    private Run export(String scenario, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.json"), scenario);
        Path plan = folder.resolve("plan.json");
        assertThat(Run.roost("plan", file, "--iterations", 10, "-o", plan).status())
                .isZero();
        return Run.roost(Stream.concat(Stream.of("export", file, plan, "-o", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    @Test
    void writesAFileForEachSortieOverTheGivenTerrain() throws IOException {
        Path tile = Files.write(folder.resolve("N42E001.hgt"), new byte[2 * 1201 * 1201]);
        Run run = export(SCENARIO, "--format", "wpl", "--terrain", tile, "--clearance", 30);

        assertThat(run.err()).doesNotContain("warning").contains("operator's duty", "1 file written");
        assertThat(folder.resolve("out/stop-01-sortie-01-drone-1.waypoints"))
                .content()
                .contains("42.52000000\t1.54000000\t40.00");
    }

    @Test
    void aPlanWithHeightsKeepsThemAndCountsFromTheRealLaunchAltitude() throws IOException {
        Path tile = Files.write(folder.resolve("N42E001.hgt"), new byte[2 * 1201 * 1201]);
        String real = SCENARIO.replace("\"drones\"", "\"flight\": {\"climbMps\": 3, \"descentMps\": 2}, \"drones\"");
        Run run = export(
                real, "--format", "wpl", "--terrain", tile, "--clearance", 30, "--stop", 1, "--launch-altitude", 12);

        assertThat(run.err()).contains("given here change nothing");
        assertThat(folder.resolve("out/stop-01-sortie-01-drone-1.waypoints"))
                .content()
                .contains("1.53000000\t12.00", "42.52000000\t1.54000000\t48.00");
        assertThat(Run.roost("plan", folder.resolve("scenario.json"), "--iterations", 10)
                        .err())
                .contains("warning: stop 1, sortie 1: Flies over unknown terrain");
    }

    @Test
    void aPlaneGivesOnlyCsv() throws IOException {
        String plane = SCENARIO.replace("\"base\"", "\"crs\": \"plane\", \"base\"");
        Run refused = export(plane, "--format", "qgc");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("on a plane");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(export(plane, "--format", "csv").status()).isZero();
        assertThat(folder.resolve("out/masts.csv")).content().contains("a,1.54,42.52,30,no,planned,1,1,1,");
    }
}
