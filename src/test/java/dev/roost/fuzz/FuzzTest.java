package dev.roost.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded mutations of sound files. {@code -Dfuzz.times=100 -Dfuzz.seed=7} makes a longer run of other ones. */
@Tag("slow")
class FuzzTest {
    @ParameterizedTest
    @EnumSource
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aReaderAcceptsOrRefusesButNeverFails(Target target) throws IOException {
        List<byte[]> samples = target.samples();
        for (byte[] sample : samples) {
            assertThat(target.accepts(sample)).as("a sound sample is accepted").isTrue();
        }
        Mutations mutations = new Mutations(Long.getLong("fuzz.seed", 1));
        Map<String, Throwable> faults = new TreeMap<>();
        int refused = 0;
        for (int round = 0; round < rounds(target) * Integer.getInteger("fuzz.times", 1); round++) {
            byte[] input = mutations.of(samples.get(round % samples.size()));
            try {
                refused += target.accepts(input) ? 0 : 1;
            } catch (RuntimeException | AssertionError fault) {
                faults.put(Files.write(Path.of("target", "fuzz-" + target + "-" + round), input) + "", fault);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).as("mutations that were refused").isPositive();
    }

    private static int rounds(Target target) {
        return switch (target) {
            case OSM_XML, OSM_PBF, TERRAIN, GEOTIFF -> 25;
            case SCENARIO, PLAN, PRJ, SHAPEFILE, TABLE, GRID_TABLE, XLS, ODS, GEOPACKAGE -> 100;
            default -> 400;
        };
    }
}
