package dev.roost.formats.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Real files, with the counts and bounds that they are known to hold. */
class FieldFilesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            colombia_towers.csv,              ,          242,  0,  -74.35225, 6.44840,  -73.75106, 7.06892
            hornsea_turbines_dms.csv,         ,          166,  0,  1.44795,   53.83622, 2.08908,   54.00728
            sh_turbines_utm_tab.csv,          EPSG:4647, 3846, 10, 8.56280,   53.41109, 11.38404,  54.90139
            ontario_turbines_bad_crs.geojson, ,          66,   0,  -79.92246, 42.85099, -79.59239, 42.94922
            """)
    void readsEveryTask(
            String name, String crs, int tasks, int skipped, double west, double south, double east, double north) {
        TaskFile file = TaskFiles.read(name, SharedData.bytes("field/" + name), crs);

        Envelope box = new Envelope();
        file.tasks()
                .forEach(task -> box.expandToInclude(task.at().x(), task.at().y()));
        assertThat(file.tasks()).hasSize(tasks);
        assertThat(file.skipped()).hasSize(skipped);
        assertThat(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()})
                .containsExactly(new double[] {west, south, east, north}, within(1e-5));
    }
}
