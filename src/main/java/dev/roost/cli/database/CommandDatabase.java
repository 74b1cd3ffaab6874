package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A database for the length of one command. It stops only what it started, and does so at Ctrl-C too. */
final class CommandDatabase implements Database {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int POLLS = 300;

    private final Login login;
    private final Runnable release;

    private CommandDatabase(Login login, Runnable release) {
        this.login = login;
        this.release = release;
    }

    /** One that somebody else keeps running. */
    static Database at(Login login) {
        return new CommandDatabase(login, () -> {});
    }

    /** The folder's cluster. The Roost that holds the folder may be starting or stopping, so this waits for either. */
    static Database borrowOrStart(Path dataDir) {
        for (int poll = 0; poll < POLLS; poll++) {
            Optional<Database> database = FolderLock.takeIfFree(dataDir)
                    .map(CommandDatabase::start)
                    .or(() -> PrivateDatabase.running(dataDir).map(CommandDatabase::at));
            if (database.isPresent()) {
                return database.get();
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        throw new BadInputException("Another Roost is using the data folder " + dataDir + ", and no private database"
                + " answers there. If that Roost was given ROOST_DATABASE_URL, give this command the same.");
    }

    static Database start(FolderLock lock) {
        PrivateDatabase database = PrivateDatabase.start(lock);
        // Closing twice does no harm, so the hook can stay.
        Runtime.getRuntime().addShutdownHook(new Thread(database::close, "roost-shutdown"));
        return new CommandDatabase(database.login(), database::close);
    }

    @Override
    public Login login() {
        return login;
    }

    @Override
    public void close() {
        release.run();
    }
}
