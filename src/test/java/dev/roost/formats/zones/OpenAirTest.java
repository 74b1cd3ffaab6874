package dev.roost.formats.zones;

import static dev.roost.formats.zones.ZoneReading.holds;
import static dev.roost.formats.zones.ZoneReading.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.NoFlyZone;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenAirTest {
    private static final String CIRCLE = "V X=42:33:00 N 001:33:00 E\nDC ";

    /** Whether it holds a place to the north-east, south-east, south-west and north-west of 1.5, 42.5. */
    private static List<Boolean> quarters(NoFlyZone zone) {
        return List.of(
                holds(zone, 1.51, 42.51), holds(zone, 1.51, 42.49), holds(zone, 1.49, 42.49), holds(zone, 1.49, 42.51));
    }

    @Test
    void arcsTurnClockwiseUnlessTheirAirspaceSaysOtherwise() {
        List<NoFlyZone> zones = read("""
                AC R
                AN Three quarters
                V X=42:30:00 N 001:30:00 E
                V D=-
                DP 42:30:00 N 001:30:00 E
                DA 1, 0, 90
                AC R * the direction starts anew
                AN One quarter
                V X=42:30.0N 1:30.0E
                DP 42:30.0N 1:30.0E ; the centre
                DB 42:30:00N, 001:28:39E, 42:31:00 N 001:30:00 E
                """.replace("\n", "\r\n")).zones();

        assertThat(quarters(zones.get(0))).containsExactly(false, true, true, true);
        assertThat(quarters(zones.get(1))).containsExactly(false, false, false, true);
        assertThat(holds(zones.get(1), 1.485, 42.513)).isFalse();
    }

    @Test
    void anAirwayHasItsWholeWidth() {
        NoFlyZone airway = read("AC A\nV W=2\nDY 42:30:00 N 001:20:00 E\nDY 423000.00N 0014000E")
                .zones()
                .get(0);

        assertThat(holds(airway, 1.5, 42.5166)).isTrue();
        assertThat(holds(airway, 1.5, 42.518)).isFalse();
    }

    @Test
    void aCableBarsThoughItEnclosesNothing() {
        String cable = "AC Q\nDP 42:30:00 N 001:20:00 E\nDP 42:30:00 N 001:21:00 E\nDP 42:30:00 N 001:20:00 E";

        assertThat(holds(read(cable).zones().get(0), 1.34, 42.5)).isTrue();
    }

    @Test
    void floorsTimesTypesAndFaultsAreEachAirspacesOwn() {
        ZoneImport read = read(String.join(
                "\n",
                "AN Named first\nAC P\nAL SFC\n" + CIRCLE + 1,
                "AN High\nAC C\nAL 1000 GND\n" + CIRCLE + 2,
                "AC R\nAN Over\nAA 2025-12-16T12:00Z/2025-12-17T24:00Z\n" + CIRCLE + 3,
                "AC R\nAN Open-ended\nAA 2025-12-16T12:00Z/NONE\n" + CIRCLE + 4,
                "AC G\nAY FIR\nAN Country\nAL GND\n" + CIRCLE + 5,
                "AC Q\nAN Mistyped\nDP 42:30:00 N 001:30:00 E\nDP 42:75:00 N 001:31:00 E\nDP 42:31:00 N 001:31:00 E",
                "TC A lake\nDP 42:30:00 N 001:30:00 E"));

        assertThat(read.zones()).map(NoFlyZone::id).containsExactly("Named first", "Open-ended");
        assertThat(read.above()).map(above -> above.zone().id()).containsExactly("High");
        assertThat(String.join("\n", read.leftOut()))
                .contains("(\"Over\"): its dates have passed", "(\"Country\"): it restricts nothing")
                .contains("(\"Mistyped\"): in line 30, \"42:75:00 N 001:31:00 E\" is not a position");
        assertThat(read.warnings()).first().asString().contains("will not be flown round");
    }
}
