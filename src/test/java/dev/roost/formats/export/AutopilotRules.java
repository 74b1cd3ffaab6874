package dev.roost.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.export.Planned.Item;
import java.util.List;
import java.util.Set;

/**
 * What ArduPilot (AP_Mission, mode_auto) and PX4 (mavlink_mission, FeasibilityChecker) ask of a mission's items. Only
 * commands that both take are listed.
 */
final class AutopilotRules {
    private static final Set<Integer> WITH_POSITION = Set.of(16, 21, 22, 195);
    private static final Set<Integer> WITHOUT_POSITION = Set.of(20, 93, 178, 197, 203, 205, 1000, 2000);
    private static final Set<Integer> YAW_MAY_BE_NAN = Set.of(16, 21, 22);

    private AutopilotRules() {}

    static void assertAccepted(List<Item> items) {
        assertThat(items.get(0).command()).as("the take-off comes first").isEqualTo(22);
        assertThat(items.get(items.size() - 1).command())
                .as("it ends by landing")
                .isIn(20, 21);
        assertThat(items)
                .filteredOn(item -> item.command() == 178)
                .last()
                .as("PX4 ignores the type of a speed, so the ground speed is the last")
                .matches(item -> item.params().get(0) == 1);
        items.forEach(AutopilotRules::assertAccepted);
    }

    private static void assertAccepted(Item item) {
        List<Double> params = item.params();
        assertThat(item.frame() == 2 ? WITHOUT_POSITION : WITH_POSITION)
                .as("%s", item)
                .contains(item.command());
        for (int i = 0; i < 7; i++) {
            boolean mayBeNan = i == 3 && YAW_MAY_BE_NAN.contains(item.command());
            assertThat(Double.isFinite(params.get(i))
                            || (mayBeNan && params.get(i).isNaN()))
                    .as("%s", item)
                    .isTrue();
        }
        if (item.frame() != 2) {
            assertThat(item.frame()).isEqualTo(3);
            assertThat((int) (100 * item.heightM()))
                    .as("0 cm keeps the height before")
                    .isNotZero();
        }
        switch (item.command()) {
            case 16 ->
                assertThat(params.get(0) % 1).as("a hold is whole seconds").isZero();
            case 93 ->
                assertThat(params.get(0))
                        .as("without seconds, it waits for a time of day")
                        .isPositive();
            case 178 -> assertThat(params.get(1)).isPositive();
            case 1000 -> {
                assertThat(params.get(0)).isBetween(-90.0, 90.0);
                assertThat(params.get(1)).isBetween(-180.0, 180.0);
            }
            case 2000 ->
                assertThat(params.subList(0, 3))
                        .as("one picture by each camera")
                        .containsExactly(0.0, 0.0, 1.0);
            default -> {}
        }
    }
}
