package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.formats.ScenarioReader;
import dev.roost.geo.Surface;
import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Unserved;
import dev.roost.planner.Budget;
import dev.roost.roads.osm.OsmSource;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maps on which the truck once went wrong. */
class RoadCasesTest {
    static final PlanSettings SETTINGS = new PlanSettings(Strategy.DEFAULT, 1, Budget.iterations(200));

    private static final Path CASES = Path.of("src/test/resources/roads");

    @TempDir
    Path folder;

    private Plan plan(String name) throws IOException {
        Scenario scenario = ScenarioReader.read(Files.readAllBytes(CASES.resolve(name + ".json")));
        RoadNetwork network = RoadNetwork.open(CASES.resolve(name + ".osm"), folder);
        return Planning.plan(scenario, network.roadsFor(scenario.fleet()), SETTINGS);
    }

    @Test
    void theVanGoesRoundAllEightShortCuts() throws IOException {
        assertThat(plan("van-limits").drives()).hasSize(2).allSatisfy(drive -> {
            assertThat(drive.path()).filteredOn(at -> at.y() == 50.01).hasSize(16);
            assertThat(drive.distanceM()).isCloseTo(27_330, within(20.0));
        });
    }

    @Test
    void theTruckGoesRoundABannedLeftTurnAndComesBackByTheRightTurn() throws IOException {
        List<Drive> drives = plan("banned-turn").drives();

        assertThat(drives.get(0).path()).containsSequence(new Position(10.01, 50), new Position(10.01, 50.01));
        assertThat(drives.get(0).distanceM()).isCloseTo(3676, within(5.0));
        assertThat(drives.get(1).distanceM()).isCloseTo(2242, within(5.0));
    }

    @Test
    void aTaskBesideARoadThatIsCutOffSaysSo() throws IOException {
        assertThat(plan("island").unserved())
                .extracting(
                        Unserved::task,
                        Unserved::reason,
                        left -> left.detail().matches("the road 11[01] m from it is cut off.*"))
                .containsExactlyInAnyOrder(
                        tuple("over-ferry", Unserved.NO_ROAD, true),
                        tuple("road-island", Unserved.NO_ROAD, true),
                        tuple("by-ferry", Unserved.OUT_OF_RANGE, false),
                        tuple("over-tunnel", Unserved.OUT_OF_RANGE, false));
    }

    @Test
    void anImportCachedByTheFirstReleaseIsNotUsed() throws IOException {
        Path old = folder.resolve(OsmSource.fingerprint(CASES.resolve("banned-turn.osm")) + "-van1");
        Path witness = Files.createFile(Files.createDirectory(old).resolve("edges"));

        assertThat(plan("banned-turn").drives().get(0).distanceM()).isGreaterThan(3600);
        assertThat(witness).isEmptyFile();
    }

    @Test
    void inAndorraTheVanPassesNeitherTheHeightBarNorABannedTurn() throws Exception {
        Path file = SharedData.path("osm/andorra.osm.pbf");
        Roads roads = RoadNetwork.open(file, folder).roadsFor(TestMap.FLEET);
        Osm osm = Osm.read(file);
        long bar = 9_217_102_850L;
        List<Position> besideBar = osm.ways.values().stream()
                .filter(way -> way.hasTag("highway"))
                .flatMap(way -> osm.beside(bar, way).stream())
                .toList();
        assertThat(besideBar).hasSize(2);
        assertThat(isDriven(roads, besideBar.get(0), besideBar.get(1))).isFalse();
        assertThat(isDriven(roads, besideBar.get(1), besideBar.get(0))).isFalse();

        int tried = 0;
        for (ReaderRelation ban : osm.relations) {
            Map<String, Long> members = new HashMap<>();
            ban.getMembers().forEach(member -> members.put(member.getRole() + member.getType(), member.getRef()));
            ReaderWay from = osm.ways.get(members.get("fromWAY"));
            ReaderWay to = osm.ways.get(members.get("toWAY"));
            Long via = members.get("viaNODE");
            if (ban.getTag("restriction", "").startsWith("no_") && via != null && from != null && to != null) {
                List<Position> ends = new ArrayList<>(osm.beside(via, from));
                ends.addAll(osm.beside(via, to));
                if (ends.size() == 2 && from != to) {
                    assertThat(isDriven(roads, ends.get(0), ends.get(1)))
                            .as("relation %d", ban.getId())
                            .isFalse();
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(10);
    }

    /** Whether the truck goes straight from one to the other, where both lie on its roads. */
    private static boolean isDriven(Roads roads, Position from, Position to) {
        if (Double.isInfinite(roads.secondsFrom(from, List.of(to))[0])) {
            return false;
        }
        Route route = roads.route(from, to);
        return route.path().size() <= 3 && route.distanceM() < 2 * Osm.BESIDE_M + 1;
    }

    private record Osm(Map<Long, Position> nodes, Map<Long, ReaderWay> ways, List<ReaderRelation> relations) {
        static final double BESIDE_M = 2;

        static Osm read(Path file) throws Exception {
            Osm osm = new Osm(new HashMap<>(), new HashMap<>(), new ArrayList<>());
            try (OSMInputFile in =
                    new OSMInputFile(file.toFile()).setWorkerThreads(1).open()) {
                for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                    if (element instanceof ReaderNode node) {
                        osm.nodes.put(node.getId(), new Position(node.getLon(), node.getLat()));
                    } else if (element instanceof ReaderWay way) {
                        osm.ways.put(way.getId(), way);
                    } else if (element instanceof ReaderRelation relation) {
                        osm.relations.add(relation);
                    }
                }
            }
            return osm;
        }

        /** The points of a way that are a step from one of its nodes. */
        List<Position> beside(long node, ReaderWay way) {
            List<Position> found = new ArrayList<>();
            int index = way.getNodes().indexOf(node);
            for (int next : new int[] {index - 1, index + 1}) {
                if (index >= 0 && next >= 0 && next < way.getNodes().size()) {
                    Position towards = nodes.get(way.getNodes().get(next));
                    double share = BESIDE_M / Surface.EARTH.metres(nodes.get(node), towards);
                    found.add(Surface.EARTH.between(nodes.get(node), towards, Math.min(1, share)));
                }
            }
            return found;
        }
    }
}
