package dev.roost.cli.database;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A running database with PostGIS: the external server at a URL, or a data folder's private cluster where there is no
 * URL. Its schema is brought up to date, and one that a newer Roost has migrated is refused.
 */
public interface Database extends AutoCloseable {
    /** For a server. While it is open, no other server can use the data folder. */
    static Database open(Path dataDir, @Nullable String url) {
        return prepared(
                url == null || url.isBlank()
                        ? PrivateDatabase.start(dataDir).keptRunning()
                        : ExternalDatabase.connect(dataDir, url),
                Schema::migrate);
    }

    /** For a command, which may run beside a server. */
    static Database share(Path dataDir, @Nullable String url) {
        if (url == null || url.isBlank()) {
            return prepared(CommandDatabase.borrowOrStart(dataDir), Schema::migrate);
        }
        Login login = ExternalDatabase.reach(url);
        ExternalDatabase.enablePostgis(login);
        return prepared(CommandDatabase.at(login), Schema::migrate);
    }

    private static Database prepared(Database database, Consumer<Login> preparation) {
        try {
            preparation.accept(database.login());
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    Login login();

    @Override
    void close();
}
