package dev.roost.cli;

import java.util.Locale;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The server logs Roost's own news and other libraries' warnings, one short line each, on standard error. */
final class ServerLog {
    private static final Map<String, String> QUIET = Map.of(
            "quarkus.log.console.stderr",
            "true",
            "quarkus.log.console.format",
            "%d{HH:mm:ss} %-5p %s%e%n",
            "quarkus.log.level",
            "WARN",
            "quarkus.log.category.\"dev.roost\".level",
            "INFO",
            // While the database is away these would report each attempt with a stack trace. Roost says it once.
            "quarkus.log.category.\"com.github.kagkarlsson\".level",
            "OFF",
            "quarkus.log.category.\"io.agroal.pool\".level",
            "ERROR",
            "quarkus.log.category.\"com.arjuna\".level",
            "ERROR",
            "quarkus.log.category.\"org.hibernate.orm.jdbc\".level",
            "ERROR",
            // PostgreSQL's notices, such as that PostGIS is already there, are no cause for a warning.
            "quarkus.log.category.\"org.flywaydb.core.internal.sqlscript\".level",
            "ERROR",
            // This one logs a failed start with its stack trace, even for bad input. The command reports it instead.
            "quarkus.log.category.\"io.quarkus.runtime.Application\".level",
            "OFF");

    private ServerLog() {}

    /** A setting that the operator has made, as a system property or in the environment, stands. */
    static void makeQuiet() {
        QUIET.forEach((name, value) -> {
            String variable = name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
            if (System.getProperty(name) == null && System.getenv(variable) == null) {
                System.setProperty(name, value);
            }
        });
    }

    /** After a failed or abandoned start, the half-started parts' complaints would bury the real cause. */
    static void silence() {
        for (Handler handler : Logger.getLogger("").getHandlers()) {
            handler.setLevel(Level.OFF);
        }
    }
}
