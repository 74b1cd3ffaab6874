package dev.roost.cli;

import static dev.roost.testing.MadeUpFlight.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.testing.MadeUpFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlownCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesEachFlightsAirtimeAndVisits() throws IOException {
        Run run = Run.roost("flown", scenario("wgs84"), log());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Json.parse(run.out()).node().get("flights")).singleElement().satisfies(flight -> {
            assertThat(flight.get("airborneS").asDouble()).isEqualTo(110);
            assertThat(flight.get("visited")).map(JsonNode::asText).containsExactly("near");
        });
    }

    @Test
    void badInputNamesItsFile() throws IOException {
        Path scenario = scenario("wgs84");

        assertRefused(Run.roost("flown", scenario, scenario), scenario + ": it has no columns");
        assertRefused(Run.roost("flown", scenario, folder.resolve("x.tlog")), "x.tlog: no such file");
        assertRefused(Run.roost("flown", scenario("plane"), log()), "on the plane");
    }

    @Test
    void theLinkRefusesBadOptionsBeforeItListens() {
        String url = "http://127.0.0.1:1/missions/a";

        assertRefused(Run.roost("link", "roost.example"), "not a mission's address");
        assertRefused(Run.roost("link", url, "--listen", "70000"), "--listen takes a port");
        assertRefused(Run.roost("link", url, "--drone", "1=2,3=2"), "a drone of its own");
        assertRefused(Run.roost("link", url, "--token", "two words"), "one word");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    private Path log() throws IOException {
        return Files.write(
                folder.resolve("a.tlog"),
                new MadeUpFlight(at(0, 0))
                        .launch(60)
                        .to(at(300, 0), 10)
                        .to(at(0, 0), 10)
                        .land()
                        .tlog(1));
    }

    private Path scenario(String crs) throws IOException {
        return Files.writeString(folder.resolve(crs + ".json"), """
                {"name": "a", "crs": "%s", "base": %s, "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 9000},
                 "tasks": [{"id": "near", "at": %s}, {"id": "next", "at": %s}]}""".formatted(crs, at(0, 0), at(300, 0), at(330, 0)));
    }
}
