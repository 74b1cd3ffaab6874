package dev.roost.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.geo.terrain.TileName;
import dev.roost.missions.regions.TerrainStore;
import dev.roost.missions.store.Sql;
import dev.roost.roads.demo.Demo;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoSetupTest {
    @Inject
    DemoSetup demo;

    @Inject
    TerrainStore terrain;

    @Test
    void aDemoFromBeforeItsHillsGetsThemButADeletedTileDoesNotComeBack() {
        assertThat(terrain.tileNames(Demo.REGION)).containsExactly("N45W028", "N45W029", "N46W028", "N46W029");
        terrain.remove(Demo.REGION, new TileName(46, -28));
        demo.makeOnce();
        assertThat(terrain.tileNames(Demo.REGION)).hasSize(3);

        QuarkusTransaction.requiringNew().run(() -> Sql.update("delete from milestone where name = 'demo-terrain'"));
        demo.makeOnce();

        assertThat(terrain.tileNames(Demo.REGION)).hasSize(4);
    }
}
