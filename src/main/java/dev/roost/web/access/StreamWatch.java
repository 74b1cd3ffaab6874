package dev.roost.web.access;

import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.web.accounts.Role;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** An event stream is one request that lasts for hours, so its caller's right to it is checked again and again. */
@Singleton
final class StreamWatch {
    private static final Logger LOG = Logger.getLogger(StreamWatch.class);

    private final Callers callers;
    private final Duration interval;
    private final Set<Watched> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("stream-watch"));

    private record Watched(HttpServerResponse response, Context eventLoop, Credential credential, Role needed) {}

    StreamWatch(Callers callers, @ConfigProperty(name = "roost.events.recheck") Duration interval) {
        this.callers = callers;
        this.interval = interval;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the thread is shut down.
    void start(@Observes StartupEvent event) {
        thread.scheduleWithFixedDelay(this::check, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdown();
    }

    void watchIfStream(RoutingContext context, Credential credential, Role needed) {
        HttpServerResponse response = context.response();
        Context eventLoop = context.vertx().getOrCreateContext();
        context.addHeadersEndHandler(ending -> {
            if (String.valueOf(response.headers().get("Content-Type")).startsWith(MediaType.SERVER_SENT_EVENTS)) {
                open.add(new Watched(response, eventLoop, credential, needed));
            }
        });
    }

    private void check() {
        open.removeIf(stream -> stream.response().closed() || stream.response().ended());
        Map<Credential, Caller> found = new HashMap<>();
        try {
            for (Watched stream : List.copyOf(open)) {
                if (!found.computeIfAbsent(stream.credential(), callers::find).may(stream.needed())) {
                    open.remove(stream);
                    // To the resource that feeds it, this is a client that has gone.
                    stream.eventLoop().runOnContext(now -> stream.response().reset());
                }
            }
        } catch (RefusedException databaseAway) {
            LOG.debug("Streams go unchecked while the database, their source, is away", databaseAway);
        }
    }
}
