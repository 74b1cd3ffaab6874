package dev.roost.geo.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class SpacingTest {
    private static List<Position> metres(Position origin, double... xy) {
        LocalProjection local = new LocalProjection(Surface.EARTH, origin);
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> local.toPosition(new Coordinate(xy[2 * i], xy[2 * i + 1])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1.5, 42.5", "179.99, 70"})
    void spacesInTrueMetres(double lon, double lat) {
        Position origin = new Position(lon, lat);
        List<Position> along = Spacing.along(Surface.EARTH, metres(origin, 0, 0, 1000, 0, 1000, 250), 100);
        List<Position> across = Spacing.across(
                Surface.EARTH,
                List.of(
                        metres(origin, 0, 0, 1000, 0, 1000, 500, 0, 500),
                        metres(origin, 100, 100, 300, 100, 300, 300, 100, 300)),
                100);

        assertThat(along).hasSize(14);
        for (int i = 1; i < along.size(); i++) {
            assertThat(Surface.EARTH.metres(along.get(i - 1), along.get(i))).isCloseTo(i < 13 ? 100 : 50, within(0.01));
        }
        assertThat(across).hasSize(10 * 5 - 4);
        assertThat(Surface.EARTH.metres(across.get(0), across.get(1))).isCloseTo(100, within(0.01));
    }

    @Test
    void saysWhichSpacingWouldFit() {
        List<Position> square = metres(new Position(1, 1), 0, 0, 10_000, 0, 10_000, 10_000, 0, 10_000);

        assertThatThrownBy(() -> Spacing.across(Surface.EARTH, List.of(square), 5))
                .hasMessageContaining("71 m or more");
        assertThatThrownBy(() -> Spacing.along(Surface.EARTH, square, 1)).hasMessageContaining("2 m or more");
        assertThat(Spacing.across(Surface.EARTH, List.of(square), 50_000)).hasSize(1);
    }
}
