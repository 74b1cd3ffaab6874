package dev.roost.roads.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReliefTest {
    private static final Map<TileName, byte[]> TILES = Demo.terrain();
    static final Terrain TERRAIN =
            Terrain.ofTiles(name -> Optional.ofNullable(TILES.get(name)).map(tile -> new HeightTile(name, tile)));

    private static double groundM(Spot spot) {
        return TERRAIN.groundM(spot.position());
    }

    @Test
    void theWholeMapIsAboveTheSeaAndTheTowersStandOnHills() {
        assertThat(Curves.km(-15, -12, -15, 12, 15, -12, 15, 12, 0, 0)).allMatch(spot -> groundM(spot) > 30);
        var towers = Demo.scenario().tasks().stream()
                .mapToDouble(task -> TERRAIN.groundM(task.at()))
                .summaryStatistics();
        assertThat(towers.getMax() - towers.getMin()).isBetween(120.0, 400.0);
    }

    @Test
    void theRiverRunsDownhillAndTheReservoirIsLevel() {
        List<Spot> river = new Land().watercourses().get(0).course();
        for (int i = 200; i < river.size(); i += 100) {
            assertThat(groundM(river.get(i))).isLessThan(groundM(river.get(i - 200)));
        }
        assertThat(Curves.km(5.2, 6.4, 6.2, 5.4, 6.45, 4.4, 7, 6.2))
                .allMatch(spot -> Math.abs(groundM(spot) - groundM(Land.LAKE)) < 0.5);
    }
}
