package dev.roost.cli;

import dev.roost.cli.database.Database;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which database a command works on: the one that {@code serve} would use, whether or not a server is running. */
final class DatabaseOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder, unless ROOST_DATABASE_URL names a database (default: ${DEFAULT-VALUE}).")
    private Path data = DataFolder.byDefault();

    /** The database with its schema up to date, created if need be. Closing it leaves a running server's running. */
    Database open() {
        QuietLogs.install();
        return Database.share(folder(), url());
    }

    Path folder() {
        return data.toAbsolutePath();
    }

    @Nullable
    String url() {
        return System.getenv("ROOST_DATABASE_URL");
    }
}
