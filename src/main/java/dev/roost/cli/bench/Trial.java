package dev.roost.cli.bench;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Strategy;
import dev.roost.planner.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of the table share.
 *
 * @param scale multiplies every budget
 */
public record Trial(BenchData data, long seed, double scale, Consumer<Result> results) {

    PlanSettings settings(Strategy strategy, double seconds) {
        return Checked.settings(strategy, seed, Budget.seconds(seconds * scale));
    }

    /** The budget really given, for a result's name. */
    String budget(double seconds) {
        return new BigDecimal(seconds * scale, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                + " s";
    }

    /** Measures {@code gampda} and then {@code roost} in the same way. Lower is better. */
    Result compare(
            String name, double seconds, String unit, @Nullable Double target, ToDoubleFunction<PlanSettings> measure) {
        double gampda = measure.applyAsDouble(settings(Strategy.GAMPDA, seconds));
        double roost = measure.applyAsDouble(settings(Strategy.ROOST, seconds));
        Result result = new Result(name + ", " + budget(seconds), unit, target, gampda, roost);
        results.accept(result);
        return result;
    }
}
