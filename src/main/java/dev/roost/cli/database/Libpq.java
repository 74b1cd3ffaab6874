package dev.roost.cli.database;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.postgresql.Driver;

/** A log-in as PostgreSQL's own programs take it: in the environment, which unlike a command line is private. */
final class Libpq {
    private static final Map<String, String> VARIABLES = Map.of(
            "PGHOST", "PGHOST",
            "PGPORT", "PGPORT",
            "PGDBNAME", "PGDATABASE",
            "sslmode", "PGSSLMODE",
            "sslrootcert", "PGSSLROOTCERT",
            "sslcert", "PGSSLCERT",
            "sslkey", "PGSSLKEY",
            "channelBinding", "PGCHANNELBINDING",
            "connectTimeout", "PGCONNECT_TIMEOUT",
            "options", "PGOPTIONS");

    private Libpq() {}

    static Map<String, String> environment(Login login) {
        Properties url = Objects.requireNonNull(Driver.parseURL(login.jdbcUrl(), null));
        Map<String, String> environment = new HashMap<>(Map.of(
                "PGUSER",
                login.user(),
                "PGPASSWORD",
                login.password(),
                "PGCLIENTENCODING",
                "UTF8",
                "PGCONNECT_TIMEOUT",
                Login.TIMEOUT_S));
        // To the JDBC driver, ssl=true asks for a verified server.
        if ("true".equalsIgnoreCase(url.getProperty("ssl")) || "".equals(url.getProperty("ssl"))) {
            environment.put("PGSSLMODE", "verify-full");
        }
        if ("primary".equals(url.getProperty("targetServerType"))) {
            environment.put("PGTARGETSESSIONATTRS", "primary");
        }
        VARIABLES.forEach((option, variable) -> {
            String value = url.getProperty(option);
            if (value != null) {
                environment.put(variable, value);
            }
        });
        environment.computeIfPresent("PGHOST", (name, hosts) -> hosts.replaceAll("[\\[\\]]", ""));
        return environment;
    }
}
