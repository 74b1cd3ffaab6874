package dev.roost.testing;

import dev.roost.formats.ScenarioReader;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line of 10 m poles, named p0, p1 and so on, that runs north from near the truck. It is in no region. */
public final class Poles {
    public static final Position FIRST = new Position(-31.5, 41.5);

    private Poles() {}

    public static String json(int count, double spacingM, String capture) {
        String tasks = IntStream.range(0, count)
                .mapToObj(
                        i -> "{'id': 'p%d', 'at': %s, 'heightM': 10}".formatted(i, Jpeg.offset(FIRST, 0, i * spacingM)))
                .collect(Collectors.joining(", "));
        return """
                {'name': 'Poles', 'base': %1$s, 'parking': [{'id': 'gate', 'at': %1$s}], 'capture': '%2$s',
                 'fleet': {'drones': 1, 'droneSpeedMps': 10, 'rangeM': 15000, 'truckSpeedMps': 15}, 'tasks': [%3$s]}""".formatted(Jpeg.offset(FIRST, -100, 0), capture, tasks).replace('\'', '"');
    }

    public static Scenario scenario(int count, double spacingM, String capture) {
        return ScenarioReader.read(json(count, spacingM, capture).getBytes(StandardCharsets.UTF_8));
    }
}
