package dev.roost.missions.events;

import dev.roost.missions.store.Sql;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionFactoryConfiguration;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Carries news between servers, through PostgreSQL's LISTEN. A notification only names a topic: a mission, a queue of
 * jobs, the regions. Watchers read the database themselves, so a lost connection loses nothing: all are woken when it is
 * back.
 */
@ApplicationScoped
public class EventNotifications {
    private static final Logger LOG = Logger.getLogger(EventNotifications.class);
    private static final int QUIET_MS = 10_000;
    private static final int RETRY_MS = 500;
    private static final String TELEMETRY = "telemetry:";
    /** However many drones send, and however often, a stream reads their news five times a second at most. */
    private static final Executor AFTER_GATHERING =
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS, Runnable::run);

    private final AgroalDataSource database;
    private final Map<String, Set<Runnable>> watchers = new ConcurrentHashMap<>();
    private final Set<String> gathering = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Thread listener;
    private volatile boolean stopped;
    private boolean wasLost;
    private volatile @Nullable Connection listening;

    EventNotifications(AgroalDataSource database) {
        this.database = database;
    }

    /** Wakes a mission's watchers on every server when the transaction commits. Its log and its deletion do so already. */
    public static void announce(UUID mission) {
        Sql.list("select pg_notify('roost', ?)", row -> true, mission.toString());
    }

    /** Where a mission's readings are announced. They do not wake the watchers of the mission itself. */
    public static String telemetryOf(UUID mission) {
        return TELEMETRY + mission;
    }

    public void watch(UUID mission, Runnable watcher) {
        watch(mission.toString(), watcher);
    }

    /** The watcher must return at once, and may be woken for nothing. */
    public void watch(String topic, Runnable watcher) {
        watchers.compute(topic, (id, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(watcher);
            return all;
        });
    }

    public void unwatch(UUID mission, Runnable watcher) {
        unwatch(mission.toString(), watcher);
    }

    public void unwatch(String topic, Runnable watcher) {
        watchers.computeIfPresent(topic, (id, all) -> {
            all.remove(watcher);
            return all.isEmpty() ? null : all;
        });
    }

    void start(@Observes StartupEvent event) {
        // Read here, since a server that stops at once has no beans left for the thread to ask.
        var settings = database.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
        Thread thread = new Thread(() -> listenUntilStopped(settings), "mission-events");
        thread.setDaemon(true);
        listener = thread;
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) throws SQLException {
        stopped = true;
        Thread thread = listener;
        if (thread != null) {
            thread.interrupt();
        }
        Connection connection = listening;
        if (connection != null) {
            connection.abort(Runnable::run);
        }
    }

    private void listenUntilStopped(AgroalConnectionFactoryConfiguration settings) {
        while (!stopped) {
            try (Connection connection = connect(settings)) {
                listen(connection);
            } catch (SQLException e) {
                if (listening != null && !stopped) {
                    LOG.warnf("The database is away; requests get 503 until it is back: %s", e.getMessage());
                    // Their reads fail, which ends the streams, so no page goes on calling itself live.
                    watchers.keySet().forEach(this::wake);
                }
                wasLost |= listening != null;
                listening = null;
            }
            try {
                Thread.sleep(RETRY_MS);
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** Outside the pool, which must never lend out a listening connection. */
    private static Connection connect(AgroalConnectionFactoryConfiguration settings) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(settings.jdbcProperties());
        for (var provider : settings.securityProviders()) {
            Stream.concat(Stream.ofNullable(settings.principal()), settings.credentials().stream())
                    .map(provider::getSecurityProperties)
                    .filter(Objects::nonNull)
                    .forEach(properties::putAll);
        }
        return new Driver().connect(settings.jdbcUrl(), properties);
    }

    private void listen(Connection connection) throws SQLException {
        listening = connection;
        if (wasLost) {
            LOG.info("The database is back");
        }
        connection.setNetworkTimeout(Runnable::run, 2 * QUIET_MS);
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen roost");
            watchers.keySet().forEach(this::wake);
            while (!stopped) {
                PGNotification[] notifications =
                        connection.unwrap(PGConnection.class).getNotifications(QUIET_MS);
                if (notifications.length == 0) {
                    // A connection that died without a word shows only when it is used.
                    statement.execute("listen roost");
                }
                for (PGNotification notification : notifications) {
                    pass(notification.getParameter());
                }
            }
        }
    }

    private void pass(String topic) {
        if (!topic.startsWith(TELEMETRY)) {
            wake(topic);
        } else if (gathering.add(topic)) {
            AFTER_GATHERING.execute(() -> {
                gathering.remove(topic);
                wake(topic);
            });
        }
    }

    /** Wakes the watchers on this server alone. */
    public void wake(String topic) {
        watchers.getOrDefault(topic, Set.of()).forEach(Runnable::run);
    }
}
