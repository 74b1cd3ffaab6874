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
            rutland_power_assets.csv,         ,          707,  0,  -0.84481,  52.52557, -0.39830,  52.76097
            atlas_pylons_lines.kml,           ,          29,   0,  -3.18067,  38.13534, -3.16759,  38.14856
            brazil_fttx_google_earth.kml,     ,          18,   8,  -39.58316, -3.99127, -39.57587, -3.98899
            reef_sites_google_earth.kmz,      ,          10,   0,  -157.81619, 21.43318, -157.79433, 21.46304
            usgs_gauges_shapefile.zip,        ,          31,   0,  -78.97808, 35.87222, -78.74945, 36.18278
            """)
    void readsEveryTask(
            String name, String crs, int tasks, int skipped, double west, double south, double east, double north) {
        TaskFile file = TaskFiles.read(name, SharedData.bytes("field/" + name), crs);

        Envelope box = new Envelope();
        file.tasks()
                .forEach(task -> box.expandToInclude(task.at().x(), task.at().y()));
        assertThat(file.tasks()).hasSize(tasks);
        assertThat(file.skipped()).hasSize(skipped);
        assertThat(file.doubts()).isEmpty();
        assertThat(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()})
                .containsExactly(new double[] {west, south, east, north}, within(1e-5));
    }
}
