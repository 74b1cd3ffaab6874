package dev.roost.web.api;

import dev.roost.testing.FieldClock;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Field runs in which the office's changes cross the crew's late, repeated, outdated and undone reports. Add to
 * {@link OfficeActions}, {@link CrewActions} and {@link FieldInvariants}. Other runs: {@code -Dfield.seed=100
 * -Dfield.runs=20}. The server plans by the wall clock, so a seed may take another course; a failure lists its own.
 */
@QuarkusTest
class FieldRunModelTest {
    private static final int STEPS = 30;

    static LongStream seeds() {
        long first = Long.getLong("field.seed", 1);
        return LongStream.range(first, first + Integer.getInteger("field.runs", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingIsEverSilentlyWrong(long seed) {
        FieldModel run = new FieldModel(seed);
        try {
            for (int step = 0; step < STEPS; step++) {
                FieldClock.pass(run.mission, run.pick(List.of(0, 5, 30, 120)));
                boolean officeActs = !run.hasEnded() && run.chance(0.45);
                if (officeActs) {
                    run.pick(OfficeActions.ALL).accept(run);
                    run.noteRules();
                }
                // A report that follows at once meets a plan that is out of date, or a search under way.
                if (!officeActs || run.chance(0.4)) {
                    run.pick(CrewActions.ALL).accept(run);
                }
                check(run);
            }
            if (!run.hasEnded()) {
                run.send("POST", "/abort", "");
                check(run);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("Seed " + seed + ": " + e.getMessage() + "\nafter\n" + run.story(), e);
        }
    }

    private static void check(FieldModel run) {
        run.observe();
        for (Consumer<FieldModel> invariant : FieldInvariants.ALL) {
            invariant.accept(run);
        }
    }
}
