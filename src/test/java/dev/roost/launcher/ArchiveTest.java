package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the sources and started through a link. */
class ArchiveTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** Packs the launcher's build, to save making another. */
    private static final String PACK = """
            set -e; root=$1; source "$root/scripts/build.sh"
            maven --quiet assembly:single "-DbuildFolder=$PWD" "-Darchive.app=$(build_folder)/quarkus-app"
            mkdir "crew's tools" && tar -xzf roost-*.tar.gz -C "crew's tools" && ln -s "crew's tools"/*/roost link""";

    @TempDir
    static Path folder;

    private static Installed roost;
    private static Path unpacked;

    @BeforeAll
    static void packAndUnpack() throws IOException {
        new Installed(Installed.LAUNCHER, folder).run("--version");
        new Installed(Path.of("bash"), folder)
                .run("-c", PACK, "pack", Installed.LAUNCHER.getParent().toString());
        roost = new Installed(folder.resolve("link"), folder);
        unpacked = folder.resolve("link").toRealPath().getParent();
    }

    @Test
    void servesTheDemoPlansAndBacksUp() throws IOException {
        Files.writeString(folder.resolve("two masts.json"), """
                {"crs": "plane", "base": [0, 0], "parking": [{"id": "farm", "at": [6000, 0]}],
                 "fleet": {"drones": 2, "droneSpeedMps": 12, "rangeM": 14400, "truckSpeedMps": 15},
                 "tasks": [{"id": "north", "at": [6000, 3000]}, {"id": "east", "at": [9500, 0]}]}""");
        try (RoostProcess server = roost.serve()) {
            JsonNode plan = JSON.readTree(roost.run("plan", "two masts.json", "--iterations", "10"));
            assertThat(plan.findValuesAsText("task")).containsExactlyInAnyOrder("north", "east");

            Remote api = Remote.of(server);
            String demo =
                    "/missions/" + api.get("/api/missions").at("/items/0/id").asText();
            api.planned("/api" + demo);
            assertThat(api.get("/api" + demo + "/plan").get("stops")).isNotEmpty();
            assertThat(api.text(demo)).contains("(fictional)");
            String backup = roost.run("backup", ".");
            assertThat(backup).matches("\\./roost-\\d{8}T\\d{6}Z\\.dump");
            assertThat(folder.resolve(backup)).isNotEmptyFile();
            assertThat(server.err()).content().doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void isNamedAfterTheVersionThatItStates() throws IOException {
        String version = roost.run("--version");
        assertThat(version).matches("Roost \\d+\\.\\d+\\.\\d+.*");
        assertThat(unpacked).hasFileName(version.replace("Roost ", "roost-"));
    }

    @Test
    void creditsEveryLibraryThatItHolds() throws IOException {
        assertThat(unpacked.resolve("LICENSE")).content().contains("Apache License", "Version 2.0");
        String notice = Files.readString(unpacked.resolve("NOTICE"));
        List<String> credited = Pattern.compile("(?<=\\[)[\\w., \\n-]+(?=])")
                .matcher(notice)
                .results()
                .flatMap(names -> Stream.of(names.group().split(",\\s+")))
                .toList();
        try (Stream<Path> files = Files.walk(unpacked.resolve("app/lib"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(jar -> jar.getFileName().toString())
                            .filter(jar -> credited.stream().noneMatch(jar::startsWith)))
                    .as("jars that NOTICE does not name")
                    .isEmpty();
        }
        assertThat(Pattern.compile("licenses/\\S+\\.txt").matcher(notice).results())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(unpacked.resolve(name.group())).isNotEmptyFile());
    }

    @Test
    void hasWhatTheDockerImageStarts() throws IOException {
        String dockerfile = Files.readString(Path.of("docker/Dockerfile"));
        assertThat(dockerfile)
                .contains("tar -xzf target/roost-*.tar.gz --strip-components=1", "-C /opt/roost")
                .contains("ENTRYPOINT [\"/opt/roost/roost\"]");
        assertThat(unpacked.getParent().toFile().list()).hasSize(1);
        assertThat(Files.getPosixFilePermissions(unpacked.resolve("roost")))
                .contains(PosixFilePermission.OTHERS_EXECUTE);

        List<String> sent = Files.readAllLines(Path.of("docker/Dockerfile.dockerignore"));
        assertThat(unpacked.toFile().list())
                .filteredOn(name -> Files.exists(Path.of(name)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(sent).contains("!" + name));
    }
}
