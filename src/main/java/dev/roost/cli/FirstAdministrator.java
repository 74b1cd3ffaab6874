package dev.roost.cli;

import dev.roost.cli.database.Database;
import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Accounts;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A server that others can reach is never open, so without an administrator it would be of no use to anyone. */
final class FirstAdministrator {
    private FirstAdministrator() {}

    /** What this server would do that calls for log-in. */
    static Optional<String> neededTo(ListenAddress address, Map<String, String> environment) {
        if (!address.host().isLoopbackAddress()) {
            return Optional.of("listen on " + address.host().getHostAddress());
        }
        return Stream.of("ROOST_PUBLIC_URL", "ROOST_OIDC_ISSUER")
                .filter(name -> !environment.getOrDefault(name, "").isEmpty())
                .findFirst()
                .map(name -> "start with " + name);
    }

    /** Closes the database if it refuses. */
    static void require(Database database, String purpose, Path dataDir) {
        try {
            if (!new Accounts(database.login()::connect).hasAdministrator()) {
                throw new BadInputException(
                        "Roost will not " + purpose + " until an administrator exists. Make one with:"
                                + " roost user add admin --role administrator" + dataOption(dataDir.normalize()));
            }
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static String dataOption(Path dataDir) {
        if (dataDir.equals(DataFolder.byDefault().normalize())) {
            return "";
        }
        String path = dataDir.toString();
        return " --data " + (path.matches("[\\w/.@+-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
    }
}
