package dev.roost.roads.graph;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import dev.roost.roads.osm.OsmSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Coordinate;

/** Reads car parks and lay-bys in two passes, so that only their own nodes are held in memory. */
final class CarParkReader {
    private static final List<String> ROOFED =
            List.of("underground", "multi-storey", "rooftop", "carports", "garage_boxes", "garage", "sheds");

    private CarParkReader() {}

    static List<CarPark> read(Path file) throws IOException {
        List<Roadside> areaKinds = new ArrayList<>();
        List<long[]> areaNodes = new ArrayList<>();
        LongHashSet wanted = new LongHashSet();
        scan(file, new SkipOptions(true, false, true), element -> {
            if (element instanceof ReaderWay way) {
                kind(way).ifPresent(kind -> {
                    areaKinds.add(kind);
                    areaNodes.add(way.getNodes().toArray());
                    wanted.addAll(way.getNodes());
                });
            }
        });
        List<CarPark> carParks = new ArrayList<>();
        LongObjectHashMap<Coordinate> corners = new LongObjectHashMap<>();
        scan(file, new SkipOptions(false, true, true), element -> {
            if (element instanceof ReaderNode node) {
                Coordinate at = new Coordinate(node.getLon(), node.getLat());
                if (wanted.contains(node.getId())) {
                    corners.put(node.getId(), at);
                }
                kind(node).ifPresent(kind -> carParks.add(new CarPark(kind, new Coordinate[] {at})));
            }
        });
        for (int i = 0; i < areaKinds.size(); i++) {
            Coordinate[] outline = Arrays.stream(areaNodes.get(i))
                    .mapToObj(corners::get)
                    .filter(Objects::nonNull)
                    .toArray(Coordinate[]::new);
            if (outline.length > 0) {
                carParks.add(new CarPark(areaKinds.get(i), outline));
            }
        }
        return carParks;
    }

    private static Optional<Roadside> kind(ReaderElement element) {
        boolean restArea = element.hasTag("highway", "rest_area");
        if (!restArea && !element.hasTag("amenity", "parking")) {
            return Optional.empty();
        }
        if (!Roadside.isPublic(element.getTag("access", "")) || element.hasTag("parking", ROOFED)) {
            return Optional.of(Roadside.PRIVATE);
        }
        boolean layBy = restArea || Roadside.isLayBy(element.getTag("parking", ""));
        return Optional.of(layBy ? Roadside.LAY_BY : Roadside.CAR_PARK);
    }

    private static void scan(Path file, SkipOptions skip, Consumer<ReaderElement> visitor) throws IOException {
        try (OSMInputFile in = new OSMInputFile(file.toFile())
                .setWorkerThreads(2)
                .setSkipOptions(skip)
                .open()) {
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                visitor.accept(element);
            }
        } catch (XMLStreamException | RuntimeException e) {
            throw OsmSource.damaged(e);
        }
    }
}
