package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a backup in place of Roost's schema, in one transaction. pg_restore's own {@code --clean} would leave the tables
 * of later migrations standing, so its script goes through psql, between our dropping of the old and our commit.
 */
public final class Restore {
    /** The script's settings all come before this many bytes. */
    private static final int HEAD_BYTES = 4096;

    private Restore() {}

    public static void from(Path file, Path dataDir, @Nullable String url, boolean replace) throws IOException {
        BackupFile backup = BackupFile.check(file);
        try (Database database = target(dataDir, url)) {
            Login login = database.login();
            Survey survey = Survey.of(login);
            refuseUnfit(survey, backup, replace);
            if (OtherSessions.exist(login)) {
                throw new BadInputException("Something else is connected to the database as Roost's role. Stop every"
                        + " server and worker, and restore again.");
            }
            ExternalDatabase.enablePostgis(login);
            load(backup, survey, login);
            try {
                Schema.migrate(login);
            } catch (BadInputException e) {
                throw e.at("The backup is restored whole, at its own version");
            }
        }
    }

    private static Database target(Path dataDir, @Nullable String url) {
        if (url != null && !url.isBlank()) {
            return CommandDatabase.at(ExternalDatabase.reach(url));
        }
        return CommandDatabase.start(FolderLock.takeIfFree(dataDir)
                .orElseThrow(() -> new BadInputException(
                        "Another Roost is using the data folder " + dataDir + ". Stop it, and restore again.")));
    }

    private static void refuseUnfit(Survey survey, BackupFile backup, boolean replace) throws IOException {
        if (!survey.quotedSchema().equals(backup.quotedSchema())) {
            throw new BadInputException("The backup is of the PostgreSQL schema " + backup.quotedSchema() + ", and here"
                    + " Roost uses " + survey.quotedSchema() + ". Restore it into a schema of the same name.");
        }
        List<String> foreign = survey.foreignTables();
        if (!foreign.isEmpty() || (!survey.isEmpty() && !survey.isRoosts())) {
            throw new BadInputException("The database holds things that are not Roost's"
                    + (foreign.isEmpty() ? "" : ", such as the table " + foreign.get(0))
                    + ". Move them to another schema, or restore into an empty database.");
        }
        if (!survey.isEmpty() && !replace) {
            throw new BadInputException("The database already holds Roost's data. To discard its missions, regions and"
                    + " accounts for the backup's, add --replace.");
        }
    }

    /** Whatever fails, even this process, psql ends without having seen the commit. */
    private static void load(BackupFile backup, Survey survey, Login login) throws IOException {
        try (Client.Program script = backup.script(survey.schema());
                Client.Program psql = backup.client()
                        .start(
                                Libpq.environment(login),
                                "psql",
                                "--no-password",
                                "--no-psqlrc",
                                "--output=/dev/null",
                                "--set=ON_ERROR_STOP=1",
                                "--file=-")) {
            try (OutputStream statements = psql.input()) {
                write(statements, "begin;\nset client_min_messages = error;\nset lock_timeout = '30s';\n");
                write(statements, survey.statementsToEmpty());
                copyScript(script.output(), statements);
                if (script.failed()) {
                    throw undone(script);
                }
                write(statements, "\ncommit;\n");
            } catch (IOException e) {
                if (!psql.failed()) {
                    throw e;
                }
            }
            if (psql.failed()) {
                throw undone(psql);
            }
        }
    }

    /** From version 17 on, pg_restore sets a timeout that earlier servers do not know. */
    static void copyScript(InputStream script, OutputStream statements) throws IOException {
        String head = new String(script.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        statements.write(head.replace(
                        "\nSET transaction_timeout = 0;\n",
                        "\nSELECT set_config(name, '0', false) FROM pg_settings WHERE name = 'transaction_timeout';\n")
                .getBytes(StandardCharsets.ISO_8859_1));
        script.transferTo(statements);
    }

    private static void write(OutputStream statements, String sql) throws IOException {
        statements.write(sql.getBytes(StandardCharsets.UTF_8));
    }

    private static BadInputException undone(Client.Program program) {
        return new BadInputException("The restore failed, and the database is as it was.\n" + program.complaint());
    }
}
