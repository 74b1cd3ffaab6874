package dev.roost.cli.database;

import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;

/** A PostGIS cluster of Roost's own in the data folder, which only this machine can reach and only with a password. */
public final class PrivateDatabase implements Database {
    private static final String CLUSTER = "database";
    private static final String PASSWORD = "database.password";
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(10);

    private final FolderLock lock;
    private final Server server;
    private final Login login;
    private boolean closed;

    private PrivateDatabase(FolderLock lock, Server server, Login login) {
        this.lock = lock;
        this.server = server;
        this.login = login;
    }

    /** Starts the folder's cluster, after creating it or clearing up after an unclean stop if need be. */
    public static PrivateDatabase start(Path dataDir) {
        return start(FolderLock.take(dataDir));
    }

    static PrivateDatabase start(FolderLock lock) {
        try {
            return startCluster(lock);
        } catch (IOException e) {
            lock.close();
            throw new BadInputException("Cannot start the database in " + lock.folder() + ": " + e.getMessage(), e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    static boolean existsIn(Path dataDir) {
        return !Files.notExists(dataDir.resolve(CLUSTER));
    }

    /** The way into the folder's cluster, if another Roost has it running. */
    static Optional<Login> running(Path dataDir) {
        try {
            OptionalInt port = Server.portOf(dataDir.resolve(CLUSTER));
            if (port.isEmpty()) {
                return Optional.empty();
            }
            Login login = login(
                    port.getAsInt(), Files.readString(dataDir.resolve(PASSWORD)).strip());
            login.connect().close();
            return Optional.of(login);
        } catch (IOException | SQLException startingOrStopping) {
            return Optional.empty();
        }
    }

    private static Login login(int port, String password) {
        return new Login("jdbc:postgresql://127.0.0.1:" + port + "/" + ClusterSetup.NAME, ClusterSetup.NAME, password);
    }

    private static PrivateDatabase startCluster(FolderLock lock) throws IOException {
        Path dataDir = lock.folder();
        Path folder = dataDir.resolve(CLUSTER);
        Path passwordFile = dataDir.resolve(PASSWORD);
        OptionalInt major = claimExisting(folder);
        Cluster cluster =
                new Cluster(folder, Installation.choose(Installation.onThisMachine(), major), newLog(dataDir));
        if (major.isEmpty()) {
            Files.deleteIfExists(passwordFile);
            ClusterSetup.create(cluster, dataDir);
        }
        Server server = new Server(cluster);
        server.stop();
        String password = ClusterSetup.password(cluster, passwordFile);
        Login login = login(server.start(), password);
        try {
            login.connect().close();
        } catch (SQLException e) {
            server.stop();
            throw new IOException(e.getMessage() + ". To have a new password made, delete " + passwordFile + ".", e);
        }
        return new PrivateDatabase(lock, server, login);
    }

    /** The major version of the cluster in the folder, if there is one. */
    private static OptionalInt claimExisting(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return OptionalInt.empty();
        }
        Path versionFile = folder.resolve("PG_VERSION");
        // Another user's cluster cannot be looked into; claiming it says so.
        if (Files.isReadable(folder) && !Files.exists(versionFile)) {
            throw new IOException(folder + " is not a PostgreSQL cluster. Move it away, or choose another --data.");
        }
        ServerAccount.claim(folder);
        String version = Files.readString(versionFile).strip();
        if (!version.matches("\\d{1,3}")) {
            throw new IOException(versionFile + " is damaged. Restore the data folder from a backup.");
        }
        return OptionalInt.of(Integer.parseInt(version));
    }

    private static Path newLog(Path dataDir) throws IOException {
        Path log = dataDir.resolve("database.log");
        if (Files.exists(log)) {
            Files.move(log, dataDir.resolve("database.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        OwnerOnly.write(log, "");
        return log;
    }

    /** From now until it is closed, starts PostgreSQL again whenever it dies: nobody else looks after this one. */
    PrivateDatabase keptRunning() {
        DaemonThreads.named("database-watch").newThread(this::watch).start();
        return this;
    }

    private void watch() {
        Duration pause = BETWEEN_LOOKS;
        while (true) {
            LockSupport.parkNanos(pause.toNanos());
            synchronized (this) {
                if (closed) {
                    return;
                }
                pause = reviveIfDead() ? BETWEEN_LOOKS : AFTER_A_FAILURE;
            }
        }
    }

    /** Returns whether it is running now. */
    private boolean reviveIfDead() {
        try {
            if (!server.isRunning()) {
                System.err.println("The database has stopped. Starting it again.");
                server.revive();
            }
            return true;
        } catch (IOException e) {
            System.err.println("The database did not start, and will be tried again: " + e.getMessage());
            return false;
        }
    }

    @Override
    public Login login() {
        return login;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            server.stop();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot stop the database in " + lock.folder(), e);
        }
    }
}
