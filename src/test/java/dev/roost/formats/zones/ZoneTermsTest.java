package dev.roost.formats.zones;

import static dev.roost.formats.zones.ZoneReading.CENTRE;
import static dev.roost.formats.zones.ZoneReading.YARD;
import static dev.roost.formats.zones.ZoneReading.feature;
import static dev.roost.formats.zones.ZoneReading.holds;
import static dev.roost.formats.zones.ZoneReading.options;
import static dev.roost.formats.zones.ZoneReading.radiusM;
import static dev.roost.formats.zones.ZoneReading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.NoFlyZone;
import dev.roost.testing.Bulk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors, dates and radii, as their publishers spell them. */
class ZoneTermsTest {
    private static final String POINT = "{\"type\": \"Point\", \"coordinates\": [1.55, 42.55]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'LOWER_VAL': 700, 'LOWER_UOM': 'FT', 'LOWER_CODE': 'SFC'                           | 213
            'lower_limit_altitude': '150', 'lower_limit_unit': 'm', 'lower_limit_alt_ref': 'AGL' | 150
            'lower': 120, 'uom': 'M', 'lowerReference': 'AGL'                                  | 120
            'lowerLimit': 500, 'lowerVerti': 'AGL', 'uomDimensi': 'FT'                         | 152
            'lowerLimit': {'value': 1000, 'unit': 1, 'referenceDatum': 0}                      | 305
            'lower': '3000 FT AGL', 'lowerMeters': 900                                         | 914
            'Floor': '1,500 ft ASFC'                                                           | 457
            'floor_m_agl': 200                                                                 | 200
            'lower': 'FL195'                                                                   | 634""")
    void aClearFloorAtOrAboveTheCeilingDoesNotBar(String properties, double floorM) {
        ZoneImport read = read(feature(properties, YARD));

        assertThat(read.zones()).isEmpty();
        assertThat(read.above().get(0).floorM()).isCloseTo(floorM, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'lower': 300, 'uom': 'ft', 'lowerReference': 'AGL'          | applies from 300 ft AGL
            'lower': 500, 'lowerReference': 'AGL'                       | in no clear unit
            'lower': 500, 'uom': 'm'                                    | no reference
            'lower': 500, 'uom': 'm', 'lowerReference': 'QFE'           | unclear reference
            'lower': '2500 ft AMSL'                                     | ground whose height is not known
            'lower': 'FL115 / 3000 ft AGL'                              | unclear reference
            'lower': '900 m AGL', 'upper': '100 m AGL'                  | higher than the upper limit
            'lower': 'SFC', 'lowerMeters': 900, 'lowerReference': 'AGL', 'upper': 'UNL' | from SFC
            'min_altitude': '300 m AGL'                                 | min_altitude is
            'CEILING': 400                                              | up to 400
            'endDateTime': '2026-06-15T12:01:00Z'                       | until 2026-06-15
            'end_date': '2026-06-15'                                    | until 2026-06-15
            'end_date': '01/12/2026'                                    | until 01/12/2026
            'end_date': '1899-12-30'                                    | taken at all times
            'end_time': '17:00'                                         | taken at all times
            'start_time': '2027-01-01', 'end_time': '2026-01-02'        | taken at all times
            'applicability': [{'endDateTime': '2020-01-01T00:00Z'}, {'startDateTime': '2027-01-01T00:00Z'}] | from 2027
            'buffer_m': 100                                             | taken to include that buffer""")
    void anythingLessBarsAndSaysWhy(String properties, String why) {
        ZoneImport read = read(feature(properties, YARD));

        assertThat(read.zones()).hasSize(1);
        assertThat(String.join("\n", read.assumed())).contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'limitedApplicability': [{'startDateTime': '2026-06-01T00:00:00Z', 'endDateTime': '2026-06-15T13:00:00+02:00'}]
            'applicability': [{'permanent': 'NO', 'endDateTime': '2025-12-31T23:59:59.00Z'}]
            'valid_to': '13.06.2026'
            'END_DATE': 1750000000000
            'expires': '12/31/2025 11:59 PM'""")
    void aZoneWhoseDatesHavePassedDoesNotBar(String properties) {
        ZoneImport read = read(feature(properties, YARD));

        assertThat(read.zones()).isEmpty();
        assertThat(read.leftOut()).singleElement().asString().contains("its dates have passed");
        assertThat(read.warnings()).singleElement().asString().contains("out of date");
    }

    @Test
    void aPermanentZoneOutlastsItsDates() {
        String dates = "'applicability': [{'permanent': 'YES', 'endDateTime': '2020-01-01T00:00:00Z'}]";

        assertThat(read(feature(dates, YARD)).zones()).hasSize(1);
    }

    @Test
    void aFloorAboveSeaLevelIsHeldAgainstTheHighestGroundUnderItsZone() {
        Terrain peak = at -> Math.abs(at.x() - 1.551) < 0.0005 && Math.abs(at.y() - 42.551) < 0.0005 ? 1900 : 1000;
        ZoneOptions options = options(120, new HighestGround(peak, null, null), false);
        String file = "[" + feature("'name': 'Low', 'lower': '2000 m AMSL'", YARD) + ","
                + feature("'name': 'High', 'lower': '2100 m AMSL'", YARD) + "]";
        ZoneImport read = ZoneFiles.read("f", file.getBytes(UTF_8), options);

        assertThat(read.zones()).map(NoFlyZone::id).containsExactly("Low");
        assertThat(read.above().get(0).floorM()).isEqualTo(200);
        assertThat(read.needsGround()).isFalse();
    }

    @Test
    void eachVolumeHasItsOwnFloor() {
        String volume = """
                {"uomDimensions": "M", "lowerLimit": %d, "lowerVerticalReference": "AGL",
                 "horizontalProjection": {"type": "Circle", "center": [1.55, 42.55], "radius": %d}}""";
        String layer = """
                {"type": "Point", "coordinates": [1.55, 42.55], "layer": {"lower": %d, "lowerReference": "AGL", "uom": "m"},
                 "extent": {"subType": "Circle", "radius": %d}}""";
        String ed269 = "{\"features\": [{\"geometry\": [" + volume.formatted(150, 900) + "," + volume.formatted(0, 300)
                + "]}]}";
        String ed318 = feature(
                "",
                "{\"type\": \"GeometryCollection\", \"geometries\": [" + layer.formatted(150, 900) + ","
                        + layer.formatted(0, 300) + "]}");

        for (String file : new String[] {ed269, ed318}) {
            assertThat(read(file).above()).hasSize(1);
            assertThat(read(file).zones()).singleElement().matches(zone -> radiusM(zone, CENTRE) < 310);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'radius': '3 NM'                           | 5556
            'Radius (km)': '1,5'                       | 1500
            'radius': '1,500 m'                        | 1500
            'radiusMiles': 2                           | 3218
            'radius': 2, 'RADIUS_UNI': 'nautical miles' | 3704
            'radius': 1000, 'unit': 'ft'               | 304
            'radius': 1000, 'uom': 'ft', 'upper': 400  | 1000
            'diameter_m': 800                          | 400
            'radius_m': 100, 'BUFF_DIST': 250          | 250""")
    void aRadiusHasItsUnit(String properties, double metres) {
        assertThat(radiusM(read(feature(properties, POINT)).zones().get(0), CENTRE))
                .isBetween(metres, 1.01 * metres);
    }

    @Test
    void aRadiusInDoubtIsQuestioned() {
        assertThat(read(feature("'radius': 3", POINT)).warnings())
                .singleElement()
                .asString()
                .contains("no known unit");
        assertThatThrownBy(() -> read(feature("'radius': 3, 'radius_unit': 'leagues'", POINT)))
                .hasMessageContaining("\"leagues\", which is not a unit");
    }

    @Test
    void aLineWithABufferIsACorridor() {
        String line = "{\"type\": \"LineString\", \"coordinates\": [[1.5, 42.5], [1.6, 42.5]]}";
        NoFlyZone zone = read(feature("'buffer_km': 1", line)).zones().get(0);

        assertThat(holds(zone, 1.55, 42.509)).isTrue();
        assertThat(holds(zone, 1.6121, 42.5)).isTrue();
        assertThat(holds(zone, 1.55, 42.5096)).isFalse();
    }

    @Test
    void implausiblePositionsAreQuestioned() {
        String whole = Bulk.joined(
                3, i -> feature("'radius': 900", "{\"type\": \"Point\", \"coordinates\": [2, " + (41 + i) + "]}"));
        String same = Bulk.joined(3, i -> feature("'radius': " + (100 + i), POINT));

        assertThat(read("[" + whole + "]").warnings())
                .singleElement()
                .asString()
                .contains("whole degrees");
        assertThat(read("[" + same + "]").warnings()).singleElement().asString().contains("one spot");
    }
}
