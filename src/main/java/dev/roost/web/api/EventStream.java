package dev.roost.web.api;

import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jboss.logging.Logger;

/** One client's stream. It pulls from its feed when woken, and only once the client has taken what went before. */
final class EventStream {
    private static final Logger LOG = Logger.getLogger(EventStream.class);

    /** What a stream tells. */
    @FunctionalInterface
    interface Feed {
        /** The events not yet given, if any. One named {@link #LAST} ends the stream. */
        List<OutboundSseEvent> next();
    }

    static final String LAST = "deleted";

    private final SseEventSink sink;
    private final Feed feed;
    private final Executor threads;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private boolean pulling;
    private boolean wokenMeanwhile;

    EventStream(SseEventSink sink, Feed feed, Executor threads) {
        this.sink = sink;
        this.feed = feed;
        this.threads = threads;
    }

    synchronized void wake() {
        wokenMeanwhile = pulling;
        if (!pulling && !closed.isDone()) {
            pulling = true;
            threads.execute(this::pull);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the tidying up.
    void whenClosed(Runnable action) {
        closed.thenRun(action);
    }

    /** Keeps proxies from dropping a quiet stream, finds the clients that have gone, and lets the others tell that it lives. */
    void keepAlive(OutboundSseEvent ping) {
        send(List.of(ping), () -> {});
    }

    void close() {
        if (closed.complete(true)) {
            sink.close();
        }
    }

    private void pull() {
        try {
            List<OutboundSseEvent> events = feed.next();
            send(events, () -> pulled(events));
        } catch (RuntimeException e) {
            // The client reconnects and resumes from its last event.
            LOG.debug("An event stream could not be fed", e);
            close();
        }
    }

    private synchronized void pulled(List<OutboundSseEvent> events) {
        pulling = false;
        if (events.stream().anyMatch(event -> LAST.equals(event.getName()))) {
            close();
        } else if (wokenMeanwhile || !events.isEmpty()) {
            wake();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure closes the stream.
    private void send(List<OutboundSseEvent> events, Runnable then) {
        CompletionStage<?> sent = CompletableFuture.completedFuture(true);
        for (OutboundSseEvent event : events) {
            sent = sent.thenCompose(previous -> sink.send(event));
        }
        sent.whenComplete((result, failure) -> {
            if (failure == null) {
                then.run();
            } else {
                close();
            }
        });
    }
}
