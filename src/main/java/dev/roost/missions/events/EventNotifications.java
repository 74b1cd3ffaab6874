package dev.roost.missions.events;

import io.agroal.api.AgroalDataSource;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Wakes those who watch a mission when its log grows or it is deleted, through PostgreSQL's LISTEN. Watchers read the
 * log themselves, so a lost connection loses nothing: all are woken when it is back.
 */
@ApplicationScoped
public class EventNotifications {
    private static final Logger LOG = Logger.getLogger(EventNotifications.class);
    private static final int QUIET_MS = 10_000;
    private static final int RETRY_MS = 500;

    private final AgroalDataSource database;
    private final Map<UUID, Set<Runnable>> watchers = new ConcurrentHashMap<>();
    private final Thread listener = new Thread(this::listenUntilStopped, "mission-events");
    private volatile boolean stopped;
    private volatile @Nullable Connection listening;

    EventNotifications(AgroalDataSource database) {
        this.database = database;
    }

    /** The watcher must return at once, and may be woken for nothing. */
    public void watch(UUID mission, Runnable watcher) {
        watchers.compute(mission, (id, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(watcher);
            return all;
        });
    }

    public void unwatch(UUID mission, Runnable watcher) {
        watchers.computeIfPresent(mission, (id, all) -> {
            all.remove(watcher);
            return all.isEmpty() ? null : all;
        });
    }

    void start(@Observes StartupEvent event) {
        listener.setDaemon(true);
        listener.start();
    }

    void stop(@Observes ShutdownEvent event) throws SQLException {
        stopped = true;
        listener.interrupt();
        Connection connection = listening;
        if (connection != null) {
            connection.abort(Runnable::run);
        }
    }

    private void listenUntilStopped() {
        while (!stopped) {
            try (Connection connection = connect()) {
                listen(connection);
            } catch (SQLException e) {
                if (listening != null && !stopped) {
                    LOG.warnf("Live updates lost the database and will reconnect: %s", e.getMessage());
                }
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
    private Connection connect() throws SQLException {
        var settings = database.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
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
        connection.setNetworkTimeout(Runnable::run, 2 * QUIET_MS);
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen mission_events");
            watchers.keySet().forEach(this::wake);
            while (!stopped) {
                PGNotification[] notifications =
                        connection.unwrap(PGConnection.class).getNotifications(QUIET_MS);
                if (notifications.length == 0) {
                    // A connection that died without a word shows only when it is used.
                    statement.execute("listen mission_events");
                }
                for (PGNotification notification : notifications) {
                    wake(UUID.fromString(notification.getParameter()));
                }
            }
        }
    }

    private void wake(UUID mission) {
        watchers.getOrDefault(mission, Set.of()).forEach(Runnable::run);
    }
}
