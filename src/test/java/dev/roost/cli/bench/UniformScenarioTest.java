package dev.roost.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.ScenarioReader;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UniformScenarioTest {
    /** The positions were drawn with Python's random module. */
    @Test
    void theFirstAndLastDrawsNeverChange() {
        Scenario paper = UniformScenario.PAPER_1.generate();
        Scenario large = UniformScenario.LARGE_20K.generate();

        assertThat(paper.parking().named().get(0).at()).isEqualTo(new Position(336, 2119));
        assertThat(paper.tasks().get(3999).at()).isEqualTo(new Position(48_255, 29_643));
        assertThat(large.parking().named().get(3968).at()).isEqualTo(new Position(156_386, 156_273));
        assertThat(large.tasks().get(39_999).at()).isEqualTo(new Position(129_989, 56_675));
    }

    @ParameterizedTest
    @EnumSource
    void eachIsTheFileOnWhichItsTargetsWereSet(UniformScenario uniform) {
        Scenario file = ScenarioReader.read(SharedData.bytes("scenarios/" + uniform.label() + ".json"));

        assertThat(uniform.generate().equals(file)).isTrue();
    }
}
