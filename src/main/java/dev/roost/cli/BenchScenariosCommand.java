package dev.roost.cli;

import dev.roost.cli.bench.ResultFolder;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost bench scenarios}. */
@Command(name = "scenarios", description = "Write the benchmarks' scenarios as files.", sortOptions = false)
final class BenchScenariosCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private BenchDataOption data = new BenchDataOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the files (default: ${DEFAULT-VALUE}).")
    private Path output = BenchPaperCommand.RESULTS;

    @Override
    public Integer call() {
        BenchCommand.requireNothingBefore(command);
        ResultFolder folder = ResultFolder.create(output);
        QuietLogs.install();
        data.open().writeScenarios(folder, command.commandLine().getErr()::println);
        return Main.DONE;
    }
}
