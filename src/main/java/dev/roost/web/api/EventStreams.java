package dev.roost.web.api;

import dev.roost.missions.jobs.DaemonThreads;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The open event streams, which share a few threads. */
@ApplicationScoped
class EventStreams {
    private static final int THREADS = 4;

    private final Duration keepAlive;
    private final Set<EventStream> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(THREADS, DaemonThreads.named("event-streams"));

    EventStreams(@ConfigProperty(name = "roost.events.keep-alive") Duration keepAlive) {
        this.keepAlive = keepAlive;
    }

    /** Starts a stream, which the watcher given to {@code watch} wakes until it is given to {@code unwatch}. */
    void open(SseEventSink sink, Sse sse, EventStream.Feed feed, Consumer<Runnable> watch, Consumer<Runnable> unwatch) {
        EventStream stream = new EventStream(sink, feed, threads);
        Runnable watcher = stream::wake;
        OutboundSseEvent ping = sse.newEvent("ping", "{}");
        stream.keepAlive(ping);
        Future<?> ticks = threads.scheduleWithFixedDelay(
                () -> stream.keepAlive(ping), keepAlive.toMillis(), keepAlive.toMillis(), TimeUnit.MILLISECONDS);
        open.add(stream);
        watch.accept(watcher);
        stream.whenClosed(() -> {
            ticks.cancel(false);
            unwatch.accept(watcher);
            open.remove(stream);
        });
        stream.wake();
    }

    void stop(@Observes ShutdownEvent event) {
        open.forEach(EventStream::close);
        threads.shutdown();
    }
}
