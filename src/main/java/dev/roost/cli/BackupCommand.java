package dev.roost.cli;

import dev.roost.cli.database.Backup;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Save missions, regions and accounts to one file, and print its name. Servers may go on running.")
final class BackupCommand implements Runnable {
    private static final DateTimeFormatter DATED_NAME = DateTimeFormatter.ofPattern(
                    "'roost-'uuuuMMdd'T'HHmmss'Z.dump'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The file to write, or a folder in which to write a dated one.")
    private Path target;

    @Mixin
    private DatabaseOptions database;

    @Override
    public void run() {
        QuietLogs.install();
        Path file = Files.isDirectory(target) ? target.resolve(DATED_NAME.format(Instant.now())) : target;
        try {
            Backup.write(file, database.folder(), database.url());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + InputFile.cause(file, e), e);
        }
        command.commandLine().getOut().println(file);
    }
}
