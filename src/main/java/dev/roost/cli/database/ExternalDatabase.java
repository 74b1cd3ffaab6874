package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Somebody else's server. It is tried once before Quarkus starts, so that a fault gets a plain message. */
final class ExternalDatabase implements Database {
    private static final String NO_PRIVILEGE = "42501";

    private final FolderLock lock;
    private final Login login;

    private ExternalDatabase(FolderLock lock, Login login) {
        this.lock = lock;
        this.login = login;
    }

    static ExternalDatabase connect(Path dataDir, String url) {
        Login login = reach(url);
        enablePostgis(login);
        return new ExternalDatabase(FolderLock.take(dataDir), login);
    }

    /** Tries the address, and changes nothing there. */
    static Login reach(String url) {
        Login login = DatabaseUrl.parse(url);
        try {
            login.connect().close();
            return login;
        } catch (SQLException e) {
            throw new BadInputException(
                    "Cannot connect to " + name(login) + " as " + login.user() + ": " + firstLine(e)
                            + "\nMend ROOST_DATABASE_URL, or unset it to use Roost's private database.",
                    e);
        }
    }

    static void enablePostgis(Login login) {
        SetUpLock.holding(login, () -> createExtension(login));
    }

    private static void createExtension(Login login) {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create extension if not exists postgis");
        } catch (SQLException e) {
            String remedy = NO_PRIVILEGE.equals(e.getSQLState())
                    ? "Have its administrator run this in it: CREATE EXTENSION postgis;"
                    : "Install PostGIS on that server (" + firstLine(e) + ").";
            throw new BadInputException("The database " + name(login) + " lacks PostGIS. " + remedy, e);
        }
    }

    /** Without the options, one of which may be a key's passphrase. */
    private static String name(Login login) {
        return login.jdbcUrl().replaceAll("^jdbc:postgresql://|\\?.*", "");
    }

    private static String firstLine(SQLException e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public Login login() {
        return login;
    }

    @Override
    public void close() {
        lock.close();
    }
}
