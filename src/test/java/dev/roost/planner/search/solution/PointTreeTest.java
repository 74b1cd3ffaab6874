package dev.roost.planner.search.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Wind;
import dev.roost.planner.FlightModel;
import dev.roost.testing.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PointTreeTest {
    /** The coarse grid makes many points coincide or tie. */
    @Property(tries = 60, seed = "6")
    void findsWhatAFullSortFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
        Random random = new Random(seed);
        List<Position> points = IntStream.range(0, count)
                .mapToObj(i -> new Position(random.nextInt(12) / 100.0, 60 + random.nextInt(12) / 100.0))
                .toList();
        FlightModel flight =
                new FlightModel(Scenarios.fleet(1), new FlightTimes(Surface.EARTH, points, 10, Wind.CALM), List.of());
        PointTree tree = new PointTree(flight, IntStream.range(0, count).toArray());
        int point = random.nextInt(count);

        assertThat(Arrays.stream(tree.nearest(point, 10))
                        .mapToDouble(other -> flight.seconds(point, other))
                        .toArray())
                .containsExactly(IntStream.range(0, count)
                        .filter(other -> other != point)
                        .mapToDouble(other -> flight.seconds(point, other))
                        .sorted()
                        .limit(10)
                        .toArray());
    }
}
