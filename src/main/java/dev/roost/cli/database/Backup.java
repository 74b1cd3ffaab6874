package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Saves Roost's schema with pg_dump, which reads one snapshot and holds up no writer. */
public final class Backup {
    private Backup() {}

    /** The file appears whole or not at all, for its owner alone. The database is neither created nor migrated. */
    public static void write(Path file, Path dataDir, @Nullable String url) throws IOException {
        Path target = replaceable(file);
        Path draft = Files.createTempFile(
                target.getParent(), ".roost-backup-", ".part", PosixFilePermissions.asFileAttribute(OwnerOnly.FILE));
        draft.toFile().deleteOnExit();
        try (Database database = source(dataDir, url)) {
            dump(database.login(), draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** An earlier backup may be replaced; a slip of the hand must not cost any other file. */
    private static Path replaceable(Path file) throws IOException {
        BackupFile.refuseStream(file);
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (Files.size(file) > 0 && !BackupFile.isArchive(file)) {
            throw new BadInputException(file + " exists and is not a backup. Choose another name.");
        }
        return file.toRealPath();
    }

    private static Database source(Path dataDir, @Nullable String url) {
        if (url != null && !url.isBlank()) {
            return CommandDatabase.at(ExternalDatabase.reach(url));
        }
        if (!PrivateDatabase.existsIn(dataDir)) {
            throw new BadInputException("There is no database in " + dataDir
                    + ". Name the server's data folder with --data, or its database in ROOST_DATABASE_URL.");
        }
        return CommandDatabase.borrowOrStart(dataDir);
    }

    private static void dump(Login login, Path draft) throws IOException {
        Survey survey = Survey.of(login);
        if (!survey.isRoosts()) {
            throw new BadInputException("Roost has never run on this database, so there is nothing to back up.");
        }
        Schema.refuseNewer(login);
        // The oldest that will do writes the file that most versions of pg_restore can read.
        Client client = Client.onThisMachine().stream()
                .filter(it -> it.major() >= survey.serverMajor())
                .findFirst()
                .orElseThrow(() -> Client.missing("version " + survey.serverMajor() + " or later, like the server"));
        try (Client.Program dump = client.start(
                Libpq.environment(login),
                "pg_dump",
                "--no-password",
                "--format=custom",
                // Regions, the bulk of a database, are compressed already.
                "--compress=1",
                "--encoding=UTF8",
                "--no-privileges",
                "--schema=" + survey.quotedSchema(),
                // PostGIS's own table, to which an ordinary role may not write.
                "--exclude-table=*.spatial_ref_sys",
                "--file=" + draft)) {
            if (dump.failed()) {
                throw new BadInputException("The backup failed, and no file was written.\n" + dump.complaint());
            }
        }
    }
}
