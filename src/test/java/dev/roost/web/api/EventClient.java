package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.missions.jobs.DaemonThreads;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a stream of server-sent events as a browser would. */
public final class EventClient implements AutoCloseable {
    static final String PING = "ping";
    static final String END = "end";

    public record Event(String id, String name, String data) {}

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final Stream<String> lines;

    EventClient(String path, String... headers) throws IOException, InterruptedException {
        this(URI.create("http://localhost:" + RestAssured.port + path), headers);
    }

    public EventClient(URI address, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .version(HttpClient.Version.HTTP_1_1)
                .header("Accept", "text/event-stream");
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<Stream<String>> response =
                HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        lines = response.body();
        DaemonThreads.named("event-client").newThread(this::read).start();
    }

    /** Everything but pings, up to and including the first event that matches. */
    public List<Event> until(Predicate<Event> last) throws InterruptedException {
        long deadline = System.nanoTime() + Api.PATIENCE.toNanos();
        List<Event> seen = new ArrayList<>();
        while (true) {
            Event event = events.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            assertThat(event).as("the awaited event, after %s", seen).isNotNull();
            boolean found = last.test(event);
            if (found || !event.name().equals(PING)) {
                seen.add(event);
            }
            if (found) {
                return seen;
            }
        }
    }

    public List<Event> until(String name, String data) throws InterruptedException {
        return until(event -> event.name().equals(name) && event.data().contains(data));
    }

    @Override
    public void close() {
        lines.close();
    }

    private void read() {
        Map<String, String> fields = new HashMap<>();
        try {
            lines.forEach(line -> {
                if (!line.isEmpty()) {
                    fields.put(
                            line.substring(0, line.indexOf(':')),
                            line.substring(line.indexOf(':') + 1).strip());
                    return;
                }
                events.add(new Event(
                        fields.getOrDefault("id", ""),
                        fields.getOrDefault("event", ""),
                        fields.getOrDefault("data", "")));
                fields.clear();
            });
            events.add(new Event("", END, ""));
        } catch (UncheckedIOException e) {
            events.add(new Event("", "broken", e.toString()));
        }
    }
}
