package dev.roost.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateDatabaseTest {
    /** Only its owner may enter this, as with root's home. */
    @TempDir
    static Path home;

    private static Path data;

    @BeforeAll
    static void createOverAHalfMadeCluster() throws Exception {
        Files.setPosixFilePermissions(home, OwnerOnly.FOLDER);
        data = home.resolve("the crew's \"$data\" folder");
        Files.createDirectories(data.resolve("database.draft-1/base"));
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            query(database.login(), "create table kept as select st_point(1, 2) as place");
        }
    }

    @Test
    void keepsDataAndLeavesNothingRunningOrLoosened() throws Exception {
        Login login;
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            login = database.login();
            assertHasItsData(database);
            assertThat(query(login, "select lower('ÀNDORRA')")).isEqualTo("àndorra");
        }
        assertThatThrownBy(login::connect).hasMessageContaining("refused");
        assertThat(data.resolve("database.draft-1")).doesNotExist();
        assertThat(Files.getPosixFilePermissions(home)).isEqualTo(OwnerOnly.FOLDER);
    }

    @Test
    void admitsOnlyThisMachineWithThePassword() throws Exception {
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            Login login = database.login();
            assertThat(query(login, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(query(login, "show is_superuser")).isEqualTo("off");
            assertThatThrownBy(new Login(login.jdbcUrl(), login.user(), "")::connect)
                    .hasMessageContaining("SCRAM");
            assertThatThrownBy(new Login(login.jdbcUrl(), login.user(), "wrong")::connect)
                    .hasMessageContaining("password authentication failed");
            assertThat(Files.getPosixFilePermissions(data.resolve("database.password")))
                    .isEqualTo(OwnerOnly.FILE);
            assertThat(data.resolve("database.log")).content().doesNotContain(login.password());
        }
    }

    @Test
    void refusesASecondUserOfTheFolder() throws Exception {
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            assertThatThrownBy(() -> PrivateDatabase.start(data))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Another Roost");
            assertHasItsData(database);
        }
    }

    @Test
    void takesOverFromAnOrphanedServer() throws Exception {
        Login orphan = startOrphan();
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            assertHasItsData(database);
            assertThatThrownBy(orphan::connect).hasMessageContaining("refused");
        }
    }

    @Test
    void recoversWhenTheServerWasKilledInTheMiddleOfAQuery() throws Exception {
        Login orphan = startOrphan();
        query(orphan, "create table late as select 7 as n");
        Connection connection = orphan.connect();
        Thread busy = new Thread(
                () -> assertThatThrownBy(() -> connection.createStatement().execute("do 'begin loop end loop; end'"))
                        .isInstanceOf(SQLException.class));
        busy.start();
        await().until(() -> query(orphan, "select count(*) from pg_stat_activity where query like 'do %'")
                .equals("1"));
        long postmaster = Long.parseLong(
                Files.readAllLines(data.resolve("database/postmaster.pid")).get(0));
        ProcessHandle.of(postmaster).orElseThrow().destroyForcibly();
        await().until(() ->
                ProcessHandle.of(postmaster).flatMap(it -> it.info().command()).isEmpty());

        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            assertThat(query(database.login(), "select n from late")).isEqualTo("7");
        }
        busy.join();
    }

    @Test
    void sparesTheStrangerThatAStalePidFileNames() throws Exception {
        Process stranger = new ProcessBuilder("sleep", "60").start();
        Files.writeString(
                data.resolve("database/postmaster.pid"), stranger.pid() + "\n" + data.resolve("database") + "\n");
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            assertHasItsData(database);
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void runsACopyOfTheFolderBesideTheOriginal() throws Exception {
        Path copy = home.resolve("copy");
        try (PrivateDatabase original = PrivateDatabase.start(data)) {
            assertThat(new ProcessBuilder("cp", "-R", data.toString(), copy.toString())
                            .start()
                            .waitFor())
                    .isZero();
            try (PrivateDatabase second = PrivateDatabase.start(copy)) {
                assertHasItsData(second);
            }
            assertHasItsData(original);
        }
    }

    @Test
    void replacesALostPassword() throws Exception {
        Files.writeString(data.resolve("database.password"), "mistyped");
        assertThatThrownBy(() -> PrivateDatabase.start(data)).hasMessageContaining("To have a new password made");
        Files.delete(data.resolve("database.password"));
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            assertHasItsData(database);
        }
    }

    @Test
    void namesTheVersionThatAnOldClusterNeeds(@TempDir Path old) throws IOException {
        Files.writeString(Files.createDirectory(old.resolve("database")).resolve("PG_VERSION"), "10\n");
        assertThatThrownBy(() -> PrivateDatabase.start(old)).hasMessageContaining("postgresql-10-postgis-3");
    }

    @Test
    void leavesAloneWhatIsNotItsOwn(@TempDir Path other) throws IOException {
        Path notes = Files.writeString(
                Files.createDirectory(other.resolve("database")).resolve("notes"), "mine");
        assertThatThrownBy(() -> PrivateDatabase.start(other)).hasMessageContaining("not a PostgreSQL cluster");
        assertThatThrownBy(() -> PrivateDatabase.start(notes)).hasMessageContaining("is not a folder");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void servesAsAnExternalDatabaseWhoseFaultsAreToldPlainly(@TempDir Path other) throws Exception {
        String url;
        try (PrivateDatabase database = PrivateDatabase.start(data)) {
            Login login = database.login();
            url = login.jdbcUrl().replace("jdbc:postgresql://", "postgres://roost:" + login.password() + "@");
            try (Database external = Database.open(other, url)) {
                assertHasItsData(external);
                assertThat(other.resolve("database")).doesNotExist();
            }
            query(login, "create database roost_bare template template0");
            assertThatThrownBy(() -> Database.open(other, url + "_bare"))
                    .hasMessageContainingAll("lacks PostGIS", "CREATE EXTENSION postgis")
                    .hasMessageNotContaining(login.password());
        }
        assertThatThrownBy(() -> Database.open(other, url))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Cannot connect to 127.0.0.1:", "ROOST_DATABASE_URL");
    }

    /** A server with no Roost holding its folder, as when the application is killed. */
    private static Login startOrphan() throws IOException {
        Installation installation = Installation.choose(Installation.onThisMachine(), OptionalInt.empty());
        int port =
                new Server(new Cluster(data.resolve("database"), installation, data.resolve("database.log"))).start();
        String password = Files.readString(data.resolve("database.password")).strip();
        return new Login("jdbc:postgresql://127.0.0.1:" + port + "/roost", "roost", password);
    }

    private static void assertHasItsData(Database database) throws SQLException {
        assertThat(query(database.login(), "select st_astext(place) from kept")).isEqualTo("POINT(1 2)");
    }

    private static String query(Login login, String sql) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
