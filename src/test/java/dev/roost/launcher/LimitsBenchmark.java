package dev.roost.launcher;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.fuzz.Samples;
import dev.roost.launcher.SmallServer.Answer;
import dev.roost.model.Limit;
import dev.roost.testing.Bulk;
import dev.roost.testing.Zips;
import dev.roost.web.http.RequestLimits;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large and hostile requests against a real server with a small heap, which must answer each and log no error. */
class LimitsBenchmark {
    private static final int ALMOST = (int) RequestLimits.BODY_MIB.bytes() - 1000;
    private static final int ROWS = 100_000;

    private static SmallServer server;
    private static String mission;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = new SmallServer(folder);
        mission = "/api/missions/"
                + server.post("/api/missions", Samples.SCENARIO)
                        .json()
                        .get("id")
                        .asText();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void largeFilesAreRead() throws IOException {
        String rows = Bulk.joined(ROWS, i -> "\nt%d,42.%05d,1.5,Tower %1$d,steel,1998".formatted(i, i))
                .replace(",\n", "\n");
        String features = Bulk.joined(ROWS, i -> """
                {"type": "Feature", "properties": {"id": "t%d", "name": "Tower %1$d", "kind": "steel", "built": 1998},
                 "geometry": {"type": "Point", "coordinates": [1.5, 42.%1$05d]}}""".formatted(i));
        String placemarks = Bulk.joined(
                ROWS,
                i ->
                        "<Placemark><name>Tower %d</name><Point><coordinates>1.5,42.%1$05d</coordinates></Point></Placemark>"
                                .formatted(i));
        String cells = Bulk.joined(
                ROWS, i -> "<row><c><v>42.%05d</v></c><c><v>1.5</v></c><c><v>%1$d</v></c></row>".formatted(i));

        expect(200, "CSV", preview(utf8("id,lat,lon,name,kind,built" + rows)));
        expect(200, "GeoJSON", preview(utf8("{\"features\": [" + features + "]}")));
        expect(200, "KMZ", preview(Zips.of(Map.of("a.kml", utf8("<kml>" + placemarks + "</kml>")))));
        expect(200, "XLSX", preview(workbook(cells)));
        expect(201, "64 MiB of JSON", server.post(mission + "/tasks", filled("[", " ", "]")));
    }

    @Test
    void hostileOnesAreRefused() throws IOException {
        expect(413, "JSON too long", server.post("/api/missions", new byte[ALMOST + 1001]));
        expect(413, "a file too long", preview(new byte[ALMOST + 1001]));
        expect(
                400,
                "too many tasks",
                server.post(
                        mission + "/tasks", "[" + Bulk.joined(Limit.TASKS.most() + 1, i -> Bulk.task(i, "")) + "]"));
        expect(400, "a zip bomb", preview(Zips.of(Map.of("a.csv", new byte[257 << 20]))));
        expect(400, "a full zip", preview(Zips.of(Map.of("a.csv", utf8("1,1\n".repeat(50 << 20))))));
        for (String[] json :
                new String[][] {{"[", "{},", "{}]"}, {"[[", "[],", "1]]"}, {"", "[", ""}, {"\"", "é", "\""}}) {
            expect(400, "JSON of " + json[1], server.post("/api/missions", filled(json[0], json[1], json[2])));
        }
        String line = "<kml><Placemark><LineString><coordinates>";
        String[][] files = {
            {"lat,lon\n", "1,1\n", ""},
            {"lat,lon\n", ",", ""},
            {"[", "{},", "{}]"},
            {"<kml>", "<a/>", "</kml>"},
            {"<kml>", "&", "</kml>"},
            {line, "1,1 ", "</coordinates></LineString></Placemark></kml>"}
        };
        for (String[] file : files) {
            // A shorter one passes the first, rough checks and meets the later ones.
            for (int share : List.of(1, 5)) {
                byte[] content = utf8(file[0] + file[1].repeat(ALMOST / share / file[1].length()) + file[2]);
                expect(400, content.length / 1_000_000 + " MB of " + file[1].strip(), preview(content));
            }
        }
    }

    @Test
    void manyAtOnceTakeTurns() {
        byte[] json = filled("[[", "{},", "1]]");
        byte[] table = utf8("lat,lon\n" + "1,1\n".repeat(2_000_000));

        assertThat(together("16 bodies of 64 MiB", 16, 16, () -> server.post("/api/missions", json)))
                .containsOnlyKeys(400);
        assertThat(together("4 tables that fill the budget", 4, 4, () -> preview(table)))
                .containsOnlyKeys(400);
    }

    @Test
    void streamsAndRequestsAreCounted() throws IOException {
        List<Socket> streams = new ArrayList<>();
        for (int i = 0; i < RequestLimits.STREAMS.most(); i++) {
            assertThat(openStream(streams)).endsWith("200");
        }
        assertThat(openStream(streams)).endsWith("429");
        for (Socket stream : streams) {
            stream.close();
        }
        assertThat(together("A flood", 12_000, 8, () -> server.get("/api/nothing")))
                .containsOnlyKeys(404, 429);
        while (server.get("/api/nothing").status() == 429
                || !openStream(streams).endsWith("200")) {
            assertThat(streams).hasSizeLessThan(2 * RequestLimits.STREAMS.most());
        }
    }

    private static String openStream(List<Socket> streams) throws IOException {
        Socket socket = new Socket(server.address.getHost(), server.address.getPort());
        streams.add(socket);
        socket.getOutputStream().write(utf8("GET " + mission + "/events HTTP/1.1\r\nHost: localhost\r\n\r\n"));
        return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
    }

    private static Map<Integer, Long> together(String what, int requests, int clients, Supplier<Answer> request) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        long start = System.nanoTime();
        Map<Integer, Long> statuses =
                IntStream.range(0, requests)
                        .mapToObj(i -> CompletableFuture.supplyAsync(request, threads))
                        .toList()
                        .stream()
                        .collect(Collectors.groupingBy(
                                answer -> answer.join().status(), TreeMap::new, Collectors.counting()));
        threads.shutdown();
        System.out.printf("%s: %s in %.1f s%n", what, statuses, (System.nanoTime() - start) / 1e9);
        return statuses;
    }

    private static byte[] workbook(String rows) throws IOException {
        return Samples.zip(
                Samples.WORKBOOK_PARTS, utf8(Samples.WORKBOOK.replace("</sheetData>", rows + "</sheetData>")));
    }

    private static byte[] filled(String start, String unit, String end) {
        return utf8(start + unit.repeat(ALMOST / utf8(unit).length) + end);
    }

    private static Answer preview(byte[] file) {
        return server.upload(mission + "/tasks/preview", file);
    }

    private static void expect(int status, String what, Answer answer) {
        System.out.println(what + ": " + answer);
        assertThat(answer.status()).as(what).isEqualTo(status);
    }
}
