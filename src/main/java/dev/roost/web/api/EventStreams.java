package dev.roost.web.api;

import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.web.http.BusyException;
import dev.roost.web.http.RequestLimits;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The open event streams, which share a few threads. */
@Startup
@ApplicationScoped
class EventStreams {
    private static final int THREADS = 4;

    private final Duration keepAlive;
    private final int most;
    private final Semaphore places;
    private final CurrentVertxRequest request;
    private final Set<EventStream> open = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(THREADS, DaemonThreads.named("event-streams"));

    EventStreams(
            @ConfigProperty(name = "roost.events.keep-alive") Duration keepAlive,
            @ConfigProperty(name = "roost.most.streams") OptionalInt mostStreams,
            CurrentVertxRequest request,
            MeterRegistry meters) {
        Gauge.builder("roost.streams.open", open::size)
                .description("Open event streams")
                .register(meters);
        this.most = mostStreams.orElse(RequestLimits.STREAMS.most());
        this.places = new Semaphore(most);
        this.request = request;
        this.keepAlive = keepAlive;
    }

    /** Starts a stream, which the watcher given to {@code watch} wakes until it is given to {@code unwatch}. */
    void open(SseEventSink sink, Sse sse, EventStream.Feed feed, Consumer<Runnable> watch, Consumer<Runnable> unwatch) {
        if (!places.tryAcquire()) {
            throw new BusyException(RequestLimits.STREAMS.refusal(most), keepAlive);
        }
        EventStream stream = new EventStream(sink, feed, threads);
        stream.whenClosed(places::release);
        // A ping would find a client gone too, but one that reloads its page would hold many places until then.
        request.getCurrent().addEndHandler(ended -> stream.close());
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
