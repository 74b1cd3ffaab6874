package dev.roost.cli;

import dev.roost.cli.bench.Result;
import dev.roost.cli.bench.ResultFolder;
import dev.roost.cli.bench.Row;
import dev.roost.cli.bench.Trial;
import dev.roost.model.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost bench}. */
@Command(
        name = "bench",
        description = "Measure roost beside gampda and against its targets. All the rows take about 12 minutes.",
        sortOptions = false,
        subcommands = {BenchPaperCommand.class, BenchScenariosCommand.class})
final class BenchCommand implements Callable<Integer> {
    private static final double LARGEST_SCALE = 1000;

    /** The rows' names, for the help. */
    static final class RowNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Row.labels().iterator();
        }
    }

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "ROW",
            completionCandidates = RowNames.class,
            description = "Only these rows: ${COMPLETION-CANDIDATES}.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private BenchDataOption data = new BenchDataOption();

    @Option(names = "--seed", paramLabel = "N", description = "The planners' seed (default: 1).")
    private long seed = 1;

    @Option(names = "--scale", paramLabel = "X", description = "Multiply every budget by this (default: 1).")
    private double scale = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for table.csv (default: ${DEFAULT-VALUE}).")
    private Path output = BenchPaperCommand.RESULTS;

    /** Options before a subcommand's name would be taken for this command's, and have no effect. */
    static void requireNothingBefore(CommandSpec subcommand) {
        if (!subcommand.commandLine().getParent().getParseResult().matchedArgs().isEmpty()) {
            throw new BadInputException(
                    "put " + subcommand.name() + " straight after bench, and its options after that");
        }
    }

    @Override
    public Integer call() {
        List<Row> rows = names.isEmpty()
                ? List.of(Row.values())
                : names.stream().map(Row::named).toList();
        if (!(scale > 0 && scale <= LARGEST_SCALE)) {
            throw new BadInputException("--scale must be above 0 and at most 1000, not " + scale);
        }
        ResultFolder folder = ResultFolder.create(output);
        QuietLogs.install();
        PrintWriter out = command.commandLine().getOut();
        List<Result> results = new ArrayList<>();
        Trial trial = new Trial(data.open(), seed, scale, result -> {
            out.println((results.isEmpty() ? Result.MARKDOWN_HEAD + "\n" : "") + result.markdown());
            results.add(result);
            Result.write(results, folder);
        });
        rows.forEach(row -> row.run(trial));
        command.commandLine()
                .getErr()
                .println("seed " + seed + ", " + Runtime.getRuntime().availableProcessors() + " cores, Java "
                        + Runtime.version().feature() + "; wrote " + output.resolve("table.csv"));
        return Main.DONE;
    }
}
