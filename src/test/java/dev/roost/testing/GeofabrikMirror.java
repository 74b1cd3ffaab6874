package dev.roost.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for Geofabrik in every {@code @QuarkusTest}, so that none reaches the real site. It lists
 * {@code lilliput}, whose file is {@link #townOsm()}, and {@code atlantis}, whose file is missing.
 */
@QuarkusTestResource(GeofabrikMirror.class)
public class GeofabrikMirror implements QuarkusTestResourceLifecycleManager {
    private @Nullable HttpServer server;

    /** Two streets that cross at 20.005, 10. */
    public static byte[] townOsm() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <osm version="0.6">
                  <node id="1" lon="20.000" lat="10.000"/>
                  <node id="2" lon="20.005" lat="10.000"/>
                  <node id="3" lon="20.010" lat="10.000"/>
                  <node id="4" lon="20.005" lat="9.995"/>
                  <node id="5" lon="20.005" lat="10.005"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="tertiary"/></way>
                  <way id="2"><nd ref="4"/><nd ref="2"/><nd ref="5"/><tag k="highway" v="unclassified"/></way>
                </osm>
                """.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String base = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        String index = Stream.of("lilliput", "atlantis")
                .map(id -> """
                        {"properties": {"id": "%s", "name": "%s", "urls": {"pbf": "%sseas/%s-latest.osm.pbf"}}}""".formatted(id, id, base, id))
                .collect(Collectors.joining(",", "{\"features\": [", "]}"));
        server.createContext("/index-v1-nogeom.json", call -> send(call, index.getBytes(StandardCharsets.UTF_8)));
        server.createContext("/seas/lilliput-latest.osm.pbf", call -> send(call, townOsm()));
        server.start();
        return Map.of("roost.geofabrik.url", base);
    }

    @Override
    public void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    private static void send(HttpExchange call, byte[] body) throws IOException {
        try (call) {
            call.sendResponseHeaders(200, body.length);
            call.getResponseBody().write(body);
        }
    }
}
