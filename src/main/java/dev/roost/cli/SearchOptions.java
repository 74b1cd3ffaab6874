package dev.roost.cli;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Strategy;
import dev.roost.model.BadInputException;
import dev.roost.planner.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed, and the budget of each plan. */
final class SearchOptions {
    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = PlanSettings.DEFAULT.seed();

    @Option(names = "--seconds", paramLabel = "S", description = "Search for this long (default: 10).")
    private @Nullable Double seconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Search for this many steps, with the same result on any machine.")
    private @Nullable Long iterations;

    PlanSettings settings(Strategy strategy) {
        return new PlanSettings(strategy, seed, budget(seconds, iterations, PlanSettings.DEFAULT.budget()));
    }

    static Budget budget(@Nullable Double seconds, @Nullable Long iterations, Budget byDefault) {
        if (seconds != null && iterations != null) {
            throw new BadInputException("give --seconds or --iterations, not both");
        }
        if (iterations != null) {
            return Budget.iterations(iterations);
        }
        return seconds != null ? Budget.seconds(seconds) : byDefault;
    }
}
