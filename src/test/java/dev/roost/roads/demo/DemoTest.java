package dev.roost.roads.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import dev.roost.roads.Region;
import dev.roost.roads.Regions;
import dev.roost.roads.Roads;
import dev.roost.roads.atlas.AssetKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

@Tag("slow")
class DemoTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final Map<Long, Coordinate> NODES = new HashMap<>();
    private static final List<ReaderWay> WAYS = new ArrayList<>();

    private static Path file;
    private static Region region;

    @BeforeAll
    static void generate(@TempDir Path folder) throws Exception {
        file = folder.resolve("demo.osm");
        Demo.writeOsm(file);
        region = new Regions(folder.resolve("regions")).add(Demo.REGION, file, progress -> {});
        try (OSMInputFile in = new OSMInputFile(file.toFile()).open()) {
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                if (element instanceof ReaderNode node) {
                    NODES.put(node.getId(), new Coordinate(node.getLon(), node.getLat()));
                } else if (element instanceof ReaderWay way) {
                    WAYS.add(way);
                }
            }
        }
    }

    /** The digest changes with any change to the generator: look at the map, then take the new one. */
    @Test
    void everyMachineWritesTheSameBytes() throws Exception {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));

        assertThat(HexFormat.of().formatHex(digest, 0, 8)).isEqualTo("0554d3ff862836d5");
    }

    @Test
    void everyRoadCanBeReachedAndLeftAgain() {
        assertThat(ways(way -> way.hasTag("oneway", "yes"))).hasSizeGreaterThan(3);
        for (boolean forwards : List.of(true, false)) {
            Map<Long, List<Long>> onwards = new HashMap<>();
            for (ReaderWay road : ways(way -> way.hasTag("highway"))) {
                long[] ids = road.getNodes().toArray();
                for (int i = 0; i < ids.length; i++) {
                    List<Long> next = onwards.computeIfAbsent(ids[i], unused -> new ArrayList<>());
                    if (i + 1 < ids.length && (forwards || !road.hasTag("oneway"))) {
                        next.add(ids[i + 1]);
                    }
                    if (i > 0 && (!forwards || !road.hasTag("oneway"))) {
                        next.add(ids[i - 1]);
                    }
                }
            }
            List<Long> reached =
                    new ArrayList<>(List.of(onwards.keySet().iterator().next()));
            Set<Long> seen = new HashSet<>(reached);
            for (int i = 0; i < reached.size(); i++) {
                onwards.get(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
            }
            assertThat(seen.size()).isEqualTo(onwards.size());
        }
    }

    @Test
    void roadsCrossWaterOnlyOnBridgesAndTheRiverHasFew() {
        assertThat(roadsMeeting(way -> way.hasTag("waterway")))
                .isNotEmpty()
                .allMatch(road -> road.hasTag("bridge", "yes"));
        assertThat(roadsMeeting(way -> way.hasTag("waterway", "river"))).hasSizeBetween(2, 4);
        assertThat(roadsMeeting(way -> way.hasTag("natural", "water"))).isEmpty();
    }

    @Test
    void theTasksAreTheMapsOwnTowers() {
        Polygon world = (Polygon) GEOMETRY.toGeometry(new Envelope(-180, 180, -90, 90));
        Map<String, Position> towers = region.atlas().assetsIn(world, Set.of(AssetKind.TOWER)).stream()
                .collect(Collectors.toMap(TaskDraft::id, TaskDraft::at));

        assertThat(towers)
                .hasSizeGreaterThan(300)
                .containsAllEntriesOf(Demo.scenario().tasks().stream().collect(Collectors.toMap(Task::id, Task::at)));
        assertThat(AssetKind.values())
                .noneMatch(kind -> region.atlas().assetsIn(world, Set.of(kind)).isEmpty());
    }

    @Test
    void theMissionIsLabelledFictionalAndFitsADay() {
        Scenario scenario = Demo.scenario();
        Roads roads = region.network().roadsFor(scenario.fleet()).over(ReliefTest.TERRAIN);

        Plan plan = Planning.plan(scenario, roads, PlanSettings.DEFAULT);

        assertThat(region.fictional()).isTrue();
        assertThat(scenario.name()).contains("fictional");
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.stops()).hasSizeBetween(6, 12);
        assertThat(plan.totalS()).isLessThan(9 * 3600);
    }

    private static List<ReaderWay> roadsMeeting(Predicate<ReaderWay> water) {
        PreparedGeometry lines = PreparedGeometryFactory.prepare(
                GEOMETRY.buildGeometry(ways(water).stream().map(DemoTest::line).toList()));
        return ways(way -> way.hasTag("highway") && lines.intersects(line(way)));
    }

    private static List<ReaderWay> ways(Predicate<ReaderWay> wanted) {
        return WAYS.stream().filter(wanted).toList();
    }

    private static LineString line(ReaderWay way) {
        return GEOMETRY.createLineString(
                Arrays.stream(way.getNodes().toArray()).mapToObj(NODES::get).toArray(Coordinate[]::new));
    }
}
