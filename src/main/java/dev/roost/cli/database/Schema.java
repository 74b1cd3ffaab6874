package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.internal.resolver.ChecksumCalculator;
import org.flywaydb.core.internal.resource.StringResource;
import org.postgresql.ds.PGSimpleDataSource;

/** The migrations, which run before a server or a command uses the database. */
public final class Schema {
    static final String HISTORY = "flyway_schema_history";
    static final String FIRST_MIGRATION = "V1__missions.sql";

    private Schema() {}

    /** The migration of this file name, if this Roost has it. */
    static Optional<String> textOf(String migration) throws IOException {
        try (InputStream sql = Schema.class.getResourceAsStream("/db/migration/" + migration)) {
            return sql == null ? Optional.empty() : Optional.of(new String(sql.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** As Flyway records it. */
    static Optional<Integer> checksumOf(String migration) throws IOException {
        return textOf(migration).map(sql -> ChecksumCalculator.calculate(new StringResource(sql)));
    }

    public static void migrate(Login login) {
        SetUpLock.holding(login, () -> {
            refuseNewer(login);
            ask(login, Flyway::migrate);
        });
    }

    static void refuseNewer(Login login) {
        Optional<MigrationInfo> unknown = Arrays.stream(ask(login, Flyway::info).applied())
                .filter(it -> it.getState() == MigrationState.FUTURE_SUCCESS)
                .reduce((earlier, later) -> later);
        if (unknown.isPresent()) {
            throw new BadInputException("The database was made or upgraded by a newer Roost: this one does not know"
                    + " its schema, version " + unknown.get().getVersion() + ". Use the newer Roost, or restore a"
                    + " backup from before the upgrade. Your data is untouched.");
        }
    }

    /** The baseline is for a database that has PostGIS, and so is not empty, yet has seen no migration. */
    static FluentConfiguration flyway(Login login) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(login.jdbcUrl());
        source.setUser(login.user());
        source.setPassword(login.password());
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(source)
                .failOnMissingLocations(true)
                .baselineOnMigrate(true)
                .baselineVersion("0");
    }

    private static <T> T ask(Login login, Function<Flyway, T> question) {
        try {
            return question.apply(flyway(login).load());
        } catch (FlywayException e) {
            throw new BadInputException("Cannot bring the database's schema up to date: " + e.getMessage(), e);
        }
    }
}
