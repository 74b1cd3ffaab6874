package dev.roost.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A data folder held as a server holds it. Other databases in its cluster stand for external ones. */
class BackupTest {
    private static final Path RELEASED = Path.of("src/test/resources/releases/1.0.0/roost.dump");
    private static final String LATER_MIGRATION = """
            create type mood as enum ('calm');
            create table later (id serial, mood mood, mission_id uuid references mission);
            insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', now(), 1, true)""";

    @TempDir
    static Path folder;

    private static Path data;
    private static Database served;
    private static Sql source;
    private static Path backup;

    @BeforeAll
    static void restoreAndBackUp() throws IOException {
        data = folder.resolve("data");
        Restore.from(RELEASED, data, null, false);
        served = Database.open(data, null);
        source = new Sql(served.login());
        backup = folder.resolve("the crew's backup.dump");
        Backup.write(backup, data, null);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void everyRowAndDefinitionSurvivesBothWays() throws Exception {
        Map<String, List<String>> before = source.contents();
        assertThat(before)
                .containsKeys(
                        "task",
                        "plan_schedule",
                        "mission_event",
                        "mission_extent",
                        "visit",
                        "file_chunk",
                        "account",
                        "api_token");
        Sql external = restored("an external one");
        assertThat(external.contents()).isEqualTo(before);
        assertThatThrownBy(() -> external.run("delete from mission_event")).hasMessageContaining("append-only");

        Path second = backUp(external);
        external.run("delete from mission");
        restore(second, external, true);
        assertThat(external.contents()).isEqualTo(before);
        assertThat(source.contents()).isEqualTo(before);
        assertThat(Files.getPosixFilePermissions(second)).isEqualTo(OwnerOnly.FILE);
    }

    @Test
    void aBackupNeitherWaitsForAWriterNorTakesItsUnfinishedWork() throws Exception {
        Path file = folder.resolve("busy.dump");
        try (Connection writer = served.login().connect()) {
            writer.setAutoCommit(false);
            writer.createStatement().execute("delete from mission");
            Backup.write(file, data, null);
            writer.rollback();
        }
        Sql copy = source.sibling("busy");
        restore(file, copy, false);
        assertThat(copy.contents()).isEqualTo(source.contents());
    }

    @Test
    void anOlderDatabaseIsBackedUpAsItIsAndMigratedOnRestoring() throws Exception {
        Sql old = source.sibling("old");
        Schema.flyway(old.login()).target("1").load().migrate();
        old.run("insert into milestone values ('kept')");
        Map<String, List<String>> before = old.contents();
        Path file = backUp(old);
        assertThat(old.contents()).isEqualTo(before);

        restore(file, old, true);
        assertThat(old.run("select name from milestone")).contains("kept");
        assertThat(old.contents().get("definitions"))
                .isEqualTo(source.contents().get("definitions"));
    }

    @Test
    void whatANewerRoostMadeIsRefusedButCanBeRolledBack() throws Exception {
        Sql newer = restored("newer");
        newer.run(LATER_MIGRATION);
        assertRefused("newer Roost", () -> Database.open(folder.resolve("cache"), newer.url()));
        assertRefused("newer Roost", () -> Database.share(data, newer.url()));
        assertRefused("newer Roost", () -> backUp(newer));
        Path file = plainDump(newer);
        assertRefused("newer Roost: this one lacks its migration V999__later.sql", () -> restore(file, newer, true));

        restore(backup, newer, true);
        assertThat(newer.contents()).isEqualTo(source.contents());
    }

    @Test
    void everyRefusalLeavesTheTargetAsItWas() throws Exception {
        Sql target = restored("target");
        target.run("create schema extra; create type extra.mood as enum ('calm'); create table zz (mood extra.mood)");
        Path failsLate = backUp(target);
        target.run("drop table zz; drop schema extra cascade; update mission set name = 'changed since'");
        Map<String, List<String>> before = target.contents();

        assertRefused("add --replace", () -> restore(backup, target, false));
        assertRefused("as it was.\n", () -> restore(failsLate, target, true));
        try (Connection server = target.login().connect()) {
            assertRefused("Stop every server", () -> restore(backup, target, true));
            assertThat(server.isValid(0)).isTrue();
        }
        target.run("create schema office; create view office.names as select name from mission");
        assertRefused("view office.names depends", () -> restore(backup, target, true));
        assertThat(target.contents()).isEqualTo(before);
        assertRefused("Stop it, and restore again", () -> Restore.from(backup, data, null, true));
    }

    @Test
    void aBadFileIsFoundOutBeforeAnyDatabaseIsTouched() throws Exception {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        Arrays.fill(flipped, whole.length - 3000, whole.length - 2900, (byte) 7);
        for (byte[] content : List.of(
                Arrays.copyOf(whole, 8),
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length - 1),
                flipped)) {
            assertUnread("cut short or damaged", Files.write(folder.resolve("bad.dump"), content));
        }
        byte[] laterFormat = whole.clone();
        laterFormat["PGDMP".length() + 1] = 99;
        assertUnread("no older than those that made", Files.write(folder.resolve("bad.dump"), laterFormat));
        assertUnread("not a file that roost backup wrote", Files.writeString(folder.resolve("empty"), ""));
        assertUnread("not a file that roost backup wrote", Path.of("db/V1__missions.sql"));
        assertUnread("an ordinary file", folder);

        Sql fork = restored("fork");
        fork.run("update flyway_schema_history set checksum = 1 where version = '2'");
        assertUnread("V2__history.sql differs", backUp(fork));
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        Sql shop = source.sibling("shop");
        shop.run("create table orders as select 1 as id");
        assertRefused("nothing to back up", () -> backUp(shop));
        assertRefused("not Roost's", () -> restore(backup, shop, true));
        assertUnread("not a file that roost backup wrote", plainDump(shop));
        Database.share(data, shop.url()).close();
        assertRefused("such as the table orders", () -> restore(backup, shop, true));
        assertThat(shop.run("table orders")).containsExactly("1");
    }

    @Test
    void aSchemaOfRoostsOwnIsAllThatIsTouched() throws Exception {
        Sql shared = source.sibling("shared");
        shared.run("create schema \"Roost's\"; create table orders as select 1 as id");
        Login login = shared.login();
        Sql own = new Sql(
                new Login(login.jdbcUrl() + "?currentSchema=%22Roost%27s%22,public", login.user(), login.password()));
        Database.share(data, own.url()).close();
        own.run("insert into milestone values ('kept')");
        Path file = backUp(own);
        own.run("delete from milestone; update orders set id = 2");
        assertRefused("schema of the same name", () -> restore(backup, own, true));
        restore(file, own, true);
        assertThat(own.run("select name || id from milestone, orders where name = 'kept'"))
                .containsExactly("kept2");
    }

    @Test
    void aBackupCreatesNoDatabaseAndReplacesOnlyABackup(@TempDir Path place) throws IOException {
        Path earlier = Files.copy(RELEASED, place.resolve("nightly.dump"));
        Path notes = Files.writeString(place.resolve("notes.txt"), "mine");
        assertRefused("no database in", () -> Backup.write(earlier, place.resolve("typo"), null));
        assertRefused("is not a backup", () -> Backup.write(notes, data, null));
        assertThat(earlier).hasSameBinaryContentAs(RELEASED);
        assertThat(place.toFile().list()).containsExactlyInAnyOrder("nightly.dump", "notes.txt");
        Backup.write(earlier, data, null);
        assertThat(Files.mismatch(earlier, RELEASED)).isNotNegative();
    }

    @Test
    void aCommandLeavesTheServersDatabaseRunning() throws SQLException {
        try (Database borrowed = Database.share(data, null)) {
            assertThat(borrowed.login()).isEqualTo(served.login());
        }
        assertThat(source.run("select 1")).containsExactly("1");
    }

    @Test
    void aLaterPgRestoresSettingDoesNotTripAnOlderServer() throws Exception {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        String later = "SET lock_timeout = 0;\nSET transaction_timeout = 0;\n-- é\n";
        Restore.copyScript(new ByteArrayInputStream(later.getBytes(StandardCharsets.UTF_8)), script);
        assertThat(script.toString(StandardCharsets.UTF_8)).endsWith("-- é\n");
        source.run(script.toString(StandardCharsets.UTF_8));
    }

    private static Sql restored(String name) throws Exception {
        Sql database = source.sibling(name);
        restore(backup, database, false);
        return database;
    }

    private static void restore(Path file, Sql database, boolean replace) throws IOException {
        Restore.from(file, folder.resolve("unused"), database.url(), replace);
    }

    private static Path backUp(Sql database) throws IOException {
        Path file = Files.createTempFile(folder, "backup", ".dump");
        Backup.write(file, folder.resolve("unused"), database.url());
        return file;
    }

    private static Path plainDump(Sql database) throws IOException {
        Path file = Files.createTempFile(folder, "plain", ".dump");
        List<Client> clients = Client.onThisMachine();
        try (Client.Program dump = clients.get(clients.size() - 1)
                .start(Libpq.environment(database.login()), "pg_dump", "--format=custom", "--file=" + file)) {
            assertThat(dump.failed()).isFalse();
        }
        return file;
    }

    private static void assertUnread(String message, Path file) {
        assertRefused(message, () -> Restore.from(file, folder.resolve("unused"), null, true));
        assertThat(folder.resolve("unused")).doesNotExist();
    }

    private static void assertRefused(String message, ThrowingCallable command) {
        assertThatThrownBy(command).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }
}
