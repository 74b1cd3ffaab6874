package dev.roost.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.model.BadInputException;
import dev.roost.model.Scenario;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFormatTest {
    private static final String WHOLE = """
            {"name": "Señal", "crs": "wgs84", "base": [1.5, 42.5], "region": "andorra",
             "fleet": {"drones": 2, "droneSpeedMps": 12.5, "rangeM": 9000, "reserve": 0.2, "swapS": 60, "setUpS": 120,
                       "maxRadiusM": 2000, "truckSpeedMps": 20, "maxWaypoints": 99},
             "parking": [{"id": "p", "at": [1.51, 42.5]}],
             "addedParking": [{"id": "yard", "at": [1.52, 42.5]}],
             "noParking": [{"id": "school", "at": [1.53, 42.5], "radiusM": 250}],
             "tasks": [{"id": "a", "at": [1.54, 42.51], "dwellS": 30, "arrivesS": 5, "cancelledS": 90, "urgent": true,
                        "attributes": {"z": "1", "a": "2"}}],
             "noFly": [{"id": "z", "polygon": [[[1, 42], [1.1, 42], [1, 42.1], [1, 42]]], "marginM": 50}],
             "wind": {"speedMps": 4, "fromDeg": 270}}
            """;

    @Test
    void everyKeyIsWrittenBackAsItWasRead() {
        Scenario scenario = ScenarioReader.read(WHOLE.getBytes(UTF_8));

        assertThat(ScenarioWriter.toJson(scenario))
                .hasToString(Json.parse(WHOLE).node().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsAnyEncoding(String charset, boolean marked) {
        byte[] saved = ((marked ? "\uFEFF" : "") + WHOLE).getBytes(Charset.forName(charset));

        assertThat(ScenarioReader.read(saved)).isEqualTo(ScenarioReader.read(WHOLE.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "dwellS"        | "dwell"          | tasks[0]: unknown key "dwell"; did you mean "dwellS"?
            "swapS"         | "swpaS"          | fleet: unknown key "swpaS"; the keys here are drones,
            "rangeM"        | "rangem"         | fleet: unknown key "rangem"; did you mean "rangeM"?
            "drones": 2,    | ''               | fleet.drones is missing
            "drones": 2     | "drones": 2.5    | fleet.drones must be a whole number, not 2.5
            "drones": 2     | "drones": 0      | fleet: drones must be between 1 and 100, not 0
            "reserve": 0.2  | "reserve": 20    | fleet: reserve is a share from 0 to below 1
            "dwellS": 30    | "dwellS": -1     | tasks[0]: dwellS must be 0 or more, not -1
            "dwellS": 30    | "dwellS": 1e999  | tasks[0].dwellS must be a number
            "id": "a"       | "id": 7          | tasks[0].id must be text in quotes, not 7
            "id": "a"       | "id": "\\ud800"  | tasks[0]: id contains half a Unicode character
            "id": "yard"    | "id": "p"        | parking: the id "p" is used twice
            [1.54, 42.51]   | [1.54]           | tasks[0].at must be a position
            [1.54, 42.51]   | [42, 154]        | task "a" is at [42, 154], which is not [longitude, latitude]
            "speedMps": 4   | "speedMps": 13   | a wind of 13 m/s is too strong
            "region":       | "name":          | line 1, column 62: not valid JSON: Duplicate field 'name'
            270}}           | 270}             | line 11, column 1: not valid JSON: it ends too early
            """)
    void namesThePlaceAndTheCauseOfAFault(String from, String to, String message) {
        assertThatThrownBy(() -> ScenarioReader.read(WHOLE.replace(from, to).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
