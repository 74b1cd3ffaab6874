package dev.roost.missions.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.missions.filter.Area;
import dev.roost.missions.filter.Clause;
import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import dev.roost.model.Position;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Searches 10,000 missions and 2 million tasks through HTTP. */
@QuarkusTest
@TestProfile(KeptDatabase.Profile.class)
class HistoryBenchmark {
    private static final List<String> LISTS =
            List.of("missions", "history/missions", "history/visits", "history/unserved");
    private static final int REQUESTS = Integer.getInteger("requests", 20);
    private static final double TARGET_MS = 200;

    @Inject
    DataSource database;

    @TestHTTPResource("/api/")
    URI api;

    private final Random random = new Random(1);

    @BeforeEach
    void loadUnlessLoaded() throws IOException, SQLException {
        if (count("visit") > 0) {
            return;
        }
        try (InputStream script = getClass().getResourceAsStream("/history/ten-thousand-missions.sql");
                Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(new String(script.readAllBytes(), UTF_8));
            connection.setAutoCommit(true);
            statement.execute("vacuum analyze");
        }
    }

    @Test
    void everySearchIsQuick() throws IOException {
        System.out.printf("%,d missions, %,d tasks, %,d visits%n", count("mission"), count("task"), count("visit"));
        assertThat(count("task")).isGreaterThanOrEqualTo(2_000_000);
        System.out.printf("ms at the median / 95th percentile (mean rows) of %d requests: %s%n", REQUESTS, LISTS);
        List<Double> p95s = new ArrayList<>();
        for (Map.Entry<String, Supplier<String>> search : searches().entrySet()) {
            StringBuilder line = new StringBuilder("| " + search.getKey() + " |");
            for (String list : LISTS) {
                get(list + "?" + search.getValue().get());
                double[] timesMs = new double[REQUESTS];
                int rows = 0;
                for (int i = 0; i < REQUESTS; i++) {
                    long start = System.nanoTime();
                    rows += get(list + "?" + search.getValue().get())
                            .get("items")
                            .size();
                    timesMs[i] = (System.nanoTime() - start) / 1e6;
                }
                Arrays.sort(timesMs);
                double p95 = timesMs[(int) Math.ceil(0.95 * REQUESTS) - 1];
                p95s.add(p95);
                line.append(" %.0f / %.0f (%d) |".formatted(timesMs[REQUESTS / 2], p95, rows / REQUESTS));
            }
            System.out.println(line);
        }
        assertThat(p95s).allMatch(p95 -> p95 < TARGET_MS);
    }

    @Test
    void noPlanReadsALargeTableThrough() {
        Area town = Area.circle(new Position(15.6, 78.2), 500);
        Area corridor =
                Area.polygon(List.of(new Position(-1, 52.4), new Position(-0.4, 52.8), new Position(-0.4, 52.801)));
        for (List<Area> areas :
                List.of(List.<Area>of(), List.of(town), List.of(corridor), List.of(Area.box(-180, -90, 180, 90)))) {
            for (List<String> words : List.of(List.<String>of(), List.of("t7"))) {
                MissionFilter filter = new MissionFilter(words, List.of(), null, null, areas);
                List<String> plans = Stream.of(
                                PastMissions.query(filter, null, 51),
                                Visits.query(filter, null, 51, null),
                                Visits.query(filter, null, 51, Instant.parse("2025-12-01T00:00:00Z")),
                                UnservedTasks.query(filter, null, 51))
                        .map(HistoryBenchmark::explain)
                        .toList();
                assertThat(plans)
                        .allSatisfy(plan ->
                                assertThat(plan).doesNotContainPattern("Seq Scan on (task|visit|unserved_task)"));
                assertThat(plans.get(3)).contains("visit_at");
                if (!words.isEmpty()) {
                    assertThat(plans).allSatisfy(plan -> assertThat(plan).contains("task_by_id", "task_by_name"));
                } else if (areas.contains(town)) {
                    assertThat(plans).allSatisfy(plan -> assertThat(plan).contains("mission_extent_box"));
                    assertThat(plans.get(0)).contains("task_by_place");
                    assertThat(plans.get(1)).contains("visit_by_place");
                }
            }
        }
    }

    @Test
    void aLargeDownloadHasEveryRow() throws IOException {
        long start = System.nanoTime();
        long lines = 0;
        try (InputStream csv = api.resolve("history/visits/csv?rehearsals=include&bbox=10,77,20,80")
                .toURL()
                .openStream()) {
            for (byte each : csv.readAllBytes()) {
                lines += each == '\n' ? 1 : 0;
            }
        }
        System.out.printf("%,d visits as CSV in %.1f s%n", lines - 1, (System.nanoTime() - start) / 1e9);
        assertThat(lines - 1).isEqualTo(count("visit where st_y(at) > 77"));
    }

    /** "Busy" is the district with a quarter of all missions. Each request asks about another place. */
    private Map<String, Supplier<String>> searches() {
        Map<String, Supplier<String>> searches = new LinkedHashMap<>();
        searches.put("no filter", () -> "");
        searches.put("circle of 50 m, busy district", () -> around("near=%f,%f,50", 0, 0));
        searches.put("circle of 2 km, busy district", () -> around("near=%f,%f,2000", 0, 0));
        searches.put(
                "circle of 1,000 km, its rim near the busy district", () -> around("near=%f,%f,1000000", 10.5, -6));
        searches.put("box of 500 m, busy district", () -> around("bbox=%f,%f,%f,%f", 0, 0, 0.007, 0.0045));
        searches.put("box round Europe", () -> around("bbox=%f,%f,%f,%f", -10, -15, 30, 20));
        searches.put(
                "box across the antimeridian", () -> "bbox=179.9,-17,%f,-16".formatted(random.nextDouble() / 10 - 180));
        searches.put("box of empty ocean", () -> around("bbox=%f,%f,%f,%f", -40, -40, -20, -10));
        searches.put(
                "corridor 100 m by 30 km, busy district",
                () -> around("polygon=%f,%f,%f,%f,%f,%f,%f,%f", -0.15, -0.1, 0.15, 0.1, 0.15, 0.101, -0.15, -0.099));
        searches.put("polygon round the pole", () -> "polygon=0,%f,120,75,-120,75".formatted(70 + random.nextDouble()));
        searches.put("rare text", () -> "q=WO" + (100_001 + random.nextInt(10_000)));
        searches.put("common text", () -> "q=inspection");
        searches.put("a task's name", () -> "q=Pylon+0-" + random.nextInt(200) + "-" + random.nextInt(100));
        searches.put("a task id that every mission has", () -> "q=t" + random.nextInt(18));
        searches.put("common text and a circle of 200 m", () -> around("q=storm&near=%f,%f,200", 0, 0));
        searches.put(
                "aborted in one month",
                () -> "status=aborted&from=2023-0%1$d-01&to=2023-0%1$d-28".formatted(1 + random.nextInt(9)));
        searches.put(
                "a page years back, in Europe",
                () -> "bbox=-10,35,30,70&cursor="
                        + new Cursor(
                                        Instant.parse("2022-01-01T00:00:00Z").plusSeconds(random.nextInt(30_000_000)),
                                        new UUID(0, 0),
                                        "")
                                .text());
        return searches;
    }

    /** Fills in positions, which are given as degrees east and north of some place in the busy district. */
    private String around(String template, double... offsets) {
        double[] place = {-0.7 + (random.nextDouble() - 0.5) * 0.6, 52.6 + (random.nextDouble() - 0.5) * 0.4};
        Object[] values = new Object[offsets.length];
        Arrays.setAll(values, i -> place[i % 2] + offsets[i]);
        return String.format(Locale.ROOT, template, values);
    }

    private JsonNode get(String path) throws IOException {
        try (InputStream body = api.resolve(path).toURL().openStream()) {
            return Json.MAPPER.readTree(body.readAllBytes());
        }
    }

    private static String explain(Clause query) {
        return String.join("\n", list(Clause.of("explain ?", query)));
    }

    private static long count(String rows) {
        return Long.parseLong(list(Clause.of("select count(*) from " + rows)).get(0));
    }

    private static List<String> list(Clause query) {
        return QuarkusTransaction.requiringNew().call(() -> query.list(row -> row.getString(1)));
    }
}
