package dev.roost.cli;

import dev.roost.cli.database.Restore;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Put a backup into the database, all or nothing. Stop every server first.")
final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A file that roost backup wrote.")
    private Path file;

    @Option(names = "--replace", description = "Discard the missions, regions and accounts that are there now.")
    private boolean replace;

    @Mixin
    private DatabaseOptions database;

    @Override
    public void run() {
        QuietLogs.install();
        try {
            Restore.from(file, database.folder(), database.url(), replace);
        } catch (IOException e) {
            throw new BadInputException(file + ": " + InputFile.cause(file, e), e);
        }
        command.commandLine().getErr().println("Restored " + file + ".");
    }
}
