package dev.roost.fuzz;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.Position;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fuzzing has found, each as a change to its target's first sample. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FindingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCENARIO | "base": [1.5,            | "base": [90,                  | true
            PLAN     | "path":[[1.5,42.5]       | "path":[[360,-1e9],[0,1e9]    | false
            PRJ      | "Central_Meridian",3.0   | "Central_Meridian",9e18       | false
            PRJ      | 0.0174532925199433       | 1e300                         | false
            """)
    void isAcceptedOrRefused(Target target, String sound, String spoilt, boolean isAccepted) throws IOException {
        String sample = new String(target.samples().get(0), StandardCharsets.UTF_8);

        assertThat(sample).contains(sound);
        assertThat(target.accepts(utf8(sample.replace(sound, spoilt)))).isEqualTo(isAccepted);
    }

    @Test
    void aPrjWithItsOwnShiftPlacesAPointWhereItsEpsgCodeDoes() {
        Position grid = new Position(400_000, 4_700_000);
        Position expected = SourceCrs.named("EPSG:32631").toWgs84(grid);

        Position read = SourceCrs.named(Samples.PRJ).toWgs84(grid);

        assertThat(read.x()).isCloseTo(expected.x(), within(1e-7));
        assertThat(read.y()).isCloseTo(expected.y(), within(1e-7));
    }
}
