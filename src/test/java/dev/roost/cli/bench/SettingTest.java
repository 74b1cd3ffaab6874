package dev.roost.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettingTest {
    @Test
    void theDefaultIsThePapersTable2() {
        Scenario scenario = Setting.DEFAULT.scenario(1);

        assertThat(scenario.fleet()).isEqualTo(Fleet.of(3, 10, 15_000, 15));
        assertThat(scenario.base()).isEqualTo(new Position(25_000, 25_000));
        assertThat(IntStream.rangeClosed(0, 5)
                        .map(batch ->
                                scenario.knownAt(batch * 8 * 3600.0).tasks().size()))
                .containsExactly(2000, 2500, 3000, 3500, 4000, 4000);
        assertThat(scenario.parking().named())
                .extracting(place ->
                        List.of((int) (place.at().x() / 2500), (int) (place.at().y() / 2500)))
                .hasSize(400)
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheSeedMovesTheTasks() {
        List<Task> tasks = Setting.DEFAULT.scenario(1).tasks();

        assertThat(new Setting(2000, 50, 6).scenario(1).tasks()).isEqualTo(tasks);
        assertThat(Setting.DEFAULT.scenario(2).tasks()).isNotEqualTo(tasks);
    }
}
