package dev.roost.cli;

import dev.roost.cli.database.Database;
import dev.roost.model.BadInputException;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs Quarkus on a database until the process is told to end. */
final class WebServer {
    private static final Duration POLL = Duration.ofMillis(150);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(30);

    private final ListenAddress address;
    private final CompletableFuture<Integer> quarkusEnded = new CompletableFuture<>();
    private final CompletableFuture<Runnable> closeDatabase = new CompletableFuture<>();
    private final Thread starter = Thread.currentThread();
    private volatile boolean ready;
    private volatile boolean stopping;

    WebServer(ListenAddress address) {
        this.address = address;
    }

    /** Returns the exit status. */
    int run(Supplier<Database> opener, Map<String, String> config) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::shutDown, "roost-shutdown"));
        try (Database database = opener.get()) {
            closeDatabase.complete(database::close);
            if (stopping) {
                return 0;
            }
            ServerLog.makeQuiet();
            // HttpManners makes the same test of each URL, and answers with a problem document where Quarkus sends
            // none.
            System.setProperty("vertx.disableURIValidation", "true");
            configure(config);
            configure(database.login().datasourceConfig());
            configure(Map.of(
                    "quarkus.http.host", address.host().getHostAddress(),
                    "quarkus.http.port", Integer.toString(address.port())));
            Thread announcer = new Thread(this::announceWhenReady, "roost-announcer");
            announcer.setDaemon(true);
            announcer.start();
            return runQuarkus();
        } catch (RuntimeException e) {
            // Ctrl-C during start-up makes the step in hand fail, which is no news to the person who pressed it.
            if (stopping) {
                return 0;
            }
            throw e;
        } finally {
            closeDatabase.complete(() -> {});
            quarkusEnded.complete(0);
        }
    }

    private int runQuarkus() {
        CompletableFuture<Throwable> failure = new CompletableFuture<>();
        Quarkus.run(null, (status, cause) -> {
            if (cause != null) {
                ServerLog.silence();
                failure.complete(cause);
            }
            quarkusEnded.complete(status);
        });
        for (Throwable cause = failure.getNow(null); cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException badInput) {
                throw badInput;
            }
        }
        if (failure.isDone()) {
            throw new IllegalStateException("Roost could not start", failure.join());
        }
        return quarkusEnded.getNow(0);
    }

    /** Shutdown hooks run side by side, so this one waits for Quarkus's, whose last work needs the database. */
    private void shutDown() {
        stopping = true;
        if (closeDatabase.isDone() && !quarkusEnded.isDone() && !ready) {
            // Quarkus would finish starting first, and importing a large region takes minutes.
            ServerLog.silence();
            starter.interrupt();
        }
        quarkusEnded
                .completeOnTimeout(0, SHUTDOWN_GRACE.toSeconds(), TimeUnit.SECONDS)
                .join();
        closeDatabase.getNow(() -> {}).run();
    }

    /** Quarkus would expand a dollar sign in a password or a path as an expression. */
    private static void configure(Map<String, String> config) {
        config.forEach((name, value) -> System.setProperty(name, value.replace("$", "\\$")));
    }

    private void announceWhenReady() {
        while (!stopping && !quarkusEnded.isDone()) {
            if (isReady()) {
                ready = true;
                System.out.println("Roost is ready at " + address.url());
                System.err.println("Press Ctrl-C to stop it.");
                return;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean isReady() {
        try {
            var probe = (HttpURLConnection)
                    address.url().resolve("q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout((int) PROBE_TIMEOUT.toMillis());
            probe.setReadTimeout((int) PROBE_TIMEOUT.toMillis());
            try {
                return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                probe.disconnect();
            }
        } catch (IOException notListeningYet) {
            return false;
        }
    }
}
