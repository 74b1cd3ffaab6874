package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A backup that has been read from end to end and that this Roost can migrate, with programs that can read it. */
record BackupFile(Path file, Client client, String quotedSchema) {
    private static final byte[] MAGIC = "PGDMP".getBytes(StandardCharsets.US_ASCII);
    private static final Pattern HISTORY = Pattern.compile("COPY (.+)\\." + Schema.HISTORY + " \\((.+)\\) FROM stdin;");
    private static final int MOST_MIGRATIONS = 10_000;

    private record Migration(String name, String checksum) {}

    static BackupFile check(Path file) throws IOException {
        refuseStream(file);
        if (!isArchive(file)) {
            throw foreign(file);
        }
        Client client = readerOf(file);
        return new BackupFile(file, client, checkHistory(file, client));
    }

    static void refuseStream(Path file) {
        if (file.toString().equals("-") || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException(file + ": a backup is an ordinary file, not a folder, a pipe or a device.");
        }
    }

    static boolean isArchive(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return Arrays.equals(content.readNBytes(MAGIC.length), MAGIC);
        }
    }

    /** Prints the SQL that makes and fills everything in the schema, for whichever role runs it. */
    Client.Program script(String schema) throws IOException {
        return pgRestore(
                client, file, "--file=-", "--no-owner", "--no-privileges", "--no-tablespaces", "--schema=" + schema);
    }

    /** Reading all the data checks its length and the checksum of each table. */
    private static Client readerOf(Path file) throws IOException {
        String complaint = "";
        for (Client client : Client.onThisMachine()) {
            try (Client.Program reading = pgRestore(client, file, "--file=/dev/null")) {
                if (!reading.failed()) {
                    return client;
                }
                complaint = " (" + reading.complaint() + ")";
                if (!complaint.contains("unsupported version")) {
                    throw new BadInputException(file + " is cut short or damaged" + complaint + ".");
                }
            }
        }
        throw Client.missing("no older than those that made " + file + complaint);
    }

    /** Returns the schema that holds the history. */
    private static String checkHistory(Path file, Client client) throws IOException {
        try (Client.Program table = pgRestore(client, file, "--file=-", "--data-only", "--table=" + Schema.HISTORY);
                var reader = new BufferedReader(new InputStreamReader(table.output(), StandardCharsets.UTF_8))) {
            List<String> lines = reader.lines()
                    .dropWhile(HISTORY.asMatchPredicate().negate())
                    .takeWhile(line -> !line.equals("\\."))
                    .limit(MOST_MIGRATIONS)
                    .toList();
            Matcher heading = HISTORY.matcher(lines.isEmpty() ? "" : lines.get(0));
            if (!heading.matches()) {
                throw foreign(file);
            }
            checkMigrations(file, List.of(heading.group(2).split(", ", -1)), lines.subList(1, lines.size()));
            return heading.group(1);
        }
    }

    private static void checkMigrations(Path file, List<String> columns, List<String> rows) throws IOException {
        int script = columns.indexOf("script");
        int checksum = columns.indexOf("checksum");
        List<Migration> migrations = rows.stream()
                .map(row -> row.split("\t", -1))
                .filter(row -> script >= 0 && checksum >= 0 && row.length == columns.size())
                // A server records the migration's folder too.
                .map(row -> new Migration(row[script].replaceFirst(".*/", ""), row[checksum]))
                .filter(migration -> migration.name().endsWith(".sql"))
                .toList();
        if (migrations.stream().noneMatch(migration -> migration.name().equals(Schema.FIRST_MIGRATION))) {
            throw foreign(file);
        }
        for (Migration migration : migrations) {
            int ours = Schema.checksumOf(migration.name())
                    .orElseThrow(() -> new BadInputException(file + " was made by a newer Roost: this one lacks its"
                            + " migration " + migration.name() + ". Restore it with that release or a later one."));
            if (!Integer.toString(ours).equals(migration.checksum())) {
                throw new BadInputException(file + " was made by a Roost whose migration " + migration.name()
                        + " differs from this one's.");
            }
        }
    }

    private static Client.Program pgRestore(Client client, Path file, String... options) throws IOException {
        String[] arguments = Arrays.copyOf(options, options.length + 1);
        arguments[options.length] = file.toAbsolutePath().toString();
        return client.start(Map.of(), "pg_restore", arguments);
    }

    private static BadInputException foreign(Path file) {
        return new BadInputException(file + " is not a file that roost backup wrote.");
    }
}
