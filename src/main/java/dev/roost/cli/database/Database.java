package dev.roost.cli.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A running database with PostGIS. While it is open, no other Roost can use the data folder. */
public interface Database extends AutoCloseable {
    /** The external server at {@code url}, or the folder's private cluster where there is no URL. */
    static Database open(Path dataDir, @Nullable String url) {
        return url == null || url.isBlank() ? PrivateDatabase.start(dataDir) : ExternalDatabase.connect(dataDir, url);
    }

    Login login();

    @Override
    void close();
}
