package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.roost.model.BadInputException;
import dev.roost.roads.GeofabrikSource.Extract;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeofabrikSourceTest {
    private static final String ANDORRA = "/mirror/europe/andorra-latest.osm.pbf";

    private final byte[] content = new byte[2_500_000];
    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<ImportProgress> steps = new ArrayList<>();
    private HttpServer server;
    private String site;
    private GeofabrikSource source;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        new Random(1).nextBytes(content);
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestURI().getPath());
                routes.getOrDefault(exchange.getRequestURI().getPath(), other -> other.sendResponseHeaders(404, -1))
                        .handle(exchange);
            }
        });
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort();
        source = new GeofabrikSource(URI.create(site + "/mirror"));
        String mirror = site + "/mirror/";
        index(String.join(
                ",",
                feature("Andorra", mirror + "europe/andorra"),
                feature("Rutland", GeofabrikSource.PUBLIC + "europe/united-kingdom/england/rutland"),
                feature("Georgia", mirror + "europe/georgia"),
                feature("Georgia", mirror + "north-america/us/georgia"),
                feature("Thüringen", mirror + "europe/germany/thueringen"),
                feature("us/new-york", mirror + "north-america/us/new-york"),
                feature("Elsewhere", site + "/elsewhere"),
                feature("Upstairs", mirror + "../upstairs")));
        routes.put(ANDORRA, bytes(content, content.length));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String feature(String name, String url) {
        return "{\"properties\": {\"name\": \"" + name + "\", \"urls\": {\"pbf\": \"" + url + "-latest.osm.pbf\"}}}";
    }

    private void index(String features) {
        byte[] json = ("{\"features\": [" + features + "]}").getBytes(StandardCharsets.UTF_8);
        routes.put("/mirror/index-v1-nogeom.json", bytes(json, json.length));
    }

    private static HttpHandler bytes(byte[] body, int promised) {
        return exchange -> {
            exchange.sendResponseHeaders(200, promised);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().close();
        };
    }

    private static HttpHandler redirect(String location) {
        return exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(302, -1);
        };
    }

    private Path downloadAndorra() {
        return source.download(source.resolve("andorra"), folder, steps::add);
    }

    @ParameterizedTest
    @CsvSource({
        "andorra, europe/andorra",
        "europe/andorra, europe/andorra",
        "' Rutland ', europe/united-kingdom/england/rutland",
        "andorra-latest.osm.pbf, europe/andorra",
        "us/georgia, north-america/us/georgia",
        "New York, north-america/us/new-york",
        "THÜRINGEN, europe/germany/thueringen"
    })
    void namesAreResolved(String name, String path) {
        assertThat(source.resolve(name).path()).isEqualTo(path);
    }

    @ParameterizedTest
    @CsvSource({
        "andora, did you mean \"europe/andorra\"?",
        "york, did you mean \"north-america/us/new-york\"?",
        "georgia, \"europe/georgia\" or \"north-america/us/georgia\"",
        "elsewhere, has no region",
        "upstairs, has no region",
        "' ', give the name"
    })
    void unknownNamesGetAdvice(String name, String advice) {
        assertThatThrownBy(() -> source.resolve(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aDownloadFollowsTheRedirectToTheDatedFileAndReportsProgress() {
        routes.put(ANDORRA, redirect("andorra-260101.osm.pbf"));
        routes.put("/mirror/europe/andorra-260101.osm.pbf", bytes(content, content.length));

        assertThat(downloadAndorra()).hasFileName("andorra.osm.pbf").hasBinaryContent(content);
        assertThat(steps.stream().map(ImportProgress::share).toList())
                .hasSizeGreaterThan(3)
                .isSorted()
                .endsWith(1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/outside", "/mirror-2/outside", "../../outside", "%2e%2e/%2e%2e/outside"})
    void aRedirectOutOfTheSourceIsNotFollowed(String location) {
        routes.put(ANDORRA, redirect(location));

        assertThatThrownBy(this::downloadAndorra).hasMessageContaining("not part of that source");
        assertThat(asked).noneMatch(path -> path.contains("outside"));
    }

    @Test
    void noNameIndexEntryOrRedirectLeadsToAnotherServer() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        HttpServer other = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        other.createContext("/", exchange -> {
            calls.incrementAndGet();
            bytes(content, content.length).handle(exchange);
        });
        other.start();
        String authority = "127.0.0.1:" + other.getAddress().getPort();
        try {
            for (String start : List.of("http://", "//", site + "@", site + "/mirror/../../@")) {
                String address = start + authority + "/mirror/europe/malta";
                index(feature("Andorra", site + "/mirror/europe/andorra") + "," + feature("Malta", address));
                routes.put(ANDORRA, redirect(address));

                assertThatThrownBy(() -> source.resolve(address)).hasMessageContaining("has no region");
                assertThatThrownBy(() -> source.resolve("malta")).hasMessageContaining("has no region");
                assertThatThrownBy(this::downloadAndorra).hasMessageContaining("not part of that source");
                assertThatThrownBy(() -> source.download(new Extract(address, "Malta"), folder, steps::add))
                        .hasMessageContaining("not part of that source");
                routes.put("/mirror/index-v1-nogeom.json", redirect(address));
                assertThatThrownBy(() -> source.resolve("andorra")).hasMessageContaining("not part of that source");
            }
        } finally {
            other.stop(0);
        }
        assertThat(calls).hasValue(0);
    }

    @Test
    void aFailedDownloadSaysWhyAndLeavesNothing() {
        routes.put(ANDORRA, bytes(content, 2 * content.length));
        assertThatThrownBy(this::downloadAndorra).hasMessageContaining("broke off after 2.5 MB of 5.0 MB");
        routes.put(ANDORRA, redirect(ANDORRA));
        assertThatThrownBy(this::downloadAndorra).hasMessageContaining("in a circle");
        routes.remove(ANDORRA);
        assertThatThrownBy(this::downloadAndorra).hasMessageContaining("404");
        index("<html>");
        assertThatThrownBy(this::downloadAndorra).hasMessageContaining("not JSON");

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInterruptedDownloadLeavesNothing() {
        Extract andorra = source.resolve("andorra");

        assertThatThrownBy(() -> source.download(
                        andorra, folder, step -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder).isEmptyDirectory();
    }
}
