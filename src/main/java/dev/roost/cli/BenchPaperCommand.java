package dev.roost.cli;

import dev.roost.cli.bench.PaperExperiments;
import dev.roost.cli.bench.ProgressBar;
import dev.roost.cli.bench.ResultFolder;
import dev.roost.execution.Strategy;
import dev.roost.model.BadInputException;
import dev.roost.planner.Budget;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost bench paper}. */
@Command(name = "paper", description = "Repeat the paper's Figures 5 to 13, as CSV and SVG.", sortOptions = false)
final class BenchPaperCommand implements Callable<Integer> {
    static final Path RESULTS = Path.of("bench-results");

    private static final int MOST_SEEDS = 1000;

    @Spec
    private CommandSpec command;

    @Option(names = "--seeds", paramLabel = "N", description = "Use the seeds 1 to N (default: ${DEFAULT-VALUE}).")
    private int seeds = 3;

    @Option(names = "--figures", paramLabel = "N", split = ",", description = "Only these figures.")
    private List<Integer> figures = new ArrayList<>();

    @Option(names = "--strategies", paramLabel = "NAME", split = ",", description = "Only these strategies.")
    private List<Strategy> strategies = new ArrayList<>();

    @Option(names = "--seconds", paramLabel = "S", description = "The budget of each roost plan (default: 1).")
    private @Nullable Double seconds;

    @Option(names = "--iterations", paramLabel = "N", description = "The same in steps, alike on any machine.")
    private @Nullable Long iterations;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the results (default: ${DEFAULT-VALUE}).")
    private Path output = RESULTS;

    @Override
    public Integer call() {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInputException("--seeds must be between 1 and " + MOST_SEEDS + ", not " + seeds);
        }
        BenchCommand.requireNothingBefore(command);
        Budget budget = SearchOptions.budget(seconds, iterations, Budget.seconds(1));
        PaperExperiments experiments =
                new PaperExperiments(figures, strategies.isEmpty() ? List.of(Strategy.values()) : strategies, seeds);
        ResultFolder folder = ResultFolder.create(output);
        PrintWriter notes = command.commandLine().getErr();
        experiments.run(budget, new ProgressBar(notes, isAtTerminal()));
        experiments.write(folder);
        notes.println("wrote runs.csv, figures.csv and the charts in " + output);
        return Main.DONE;
    }

    // Java 17 has no better test. A later JDK that always has a console only redraws the bar in a log too.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isAtTerminal() {
        return System.console() != null;
    }
}
