package dev.roost.web.history;

import static dev.roost.web.history.Archive.search;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.startsWith;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Task;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class HistoryAreasTest {
    private final Archive archive = new Archive();
    private final Random random = new Random(5);

    private record Stored(Task task, int mission, int minute, boolean isVisited) {}

    @AfterEach
    void clear() {
        archive.clear();
    }

    /** The missions overlap in place and time, and each answer is read in small pages. */
    @ParameterizedTest
    @CsvSource({"33, 12", "179.95, -40", "-60, 84"})
    void everyListAgreesWithALookAtEachTask(double lon, double lat) {
        List<Stored> all = new ArrayList<>();
        for (int mission = 0; mission < 6; mission++) {
            List<Task> tasks = new ArrayList<>();
            for (int i = 0; i < 30; i++) {
                tasks.add(Task.of("m%d-%02d".formatted(mission, i), at(lon + spread(), lat + spread())));
                all.add(new Stored(tasks.get(i), mission, 7 * mission + i, i % 3 > 0));
            }
            String start = "2020-05-01T10:%02d:0%dZ".formatted(7 * mission, mission);
            archive.ran(
                    "m" + mission, "FIELD", start, new Position(0, -70), tasks, task -> tasks.indexOf(task) % 3 > 0);
        }
        for (double size : new double[] {0.04, 0.3}) {
            Position centre = at(lon + 0.03, lat);
            double radiusM = size * 60_000;
            check(
                    all,
                    "near",
                    centre.x() + "," + lat + "," + radiusM,
                    at -> Surface.EARTH.metres(at, centre) <= radiusM);
            check(
                    all,
                    "bbox",
                    corners(lon, lat - size, lon + 2 * size, lat + size),
                    at -> east(at, lon) >= 0 && east(at, lon) <= 2 * size && Math.abs(at.y() - lat) <= size);
            double[] arrow = {-size, -size, 0, 0, -size, size, 2 * size, 0.01};
            Path2D shape = new Path2D.Double();
            shape.moveTo(arrow[0], arrow[1]);
            IntStream.range(1, 4).forEach(i -> shape.lineTo(arrow[2 * i], arrow[2 * i + 1]));
            double[] placed = IntStream.range(0, 8)
                    .mapToDouble(i -> arrow[i] + (i % 2 == 0 ? lon : lat))
                    .toArray();
            check(all, "polygon", corners(placed), at -> shape.contains(east(at, lon), at.y() - lat));
        }
    }

    @Test
    void cornersMayCircleThePoleOrCrossTheirOwnEdges() {
        Position base = new Position(0, -70);
        archive.draft("Polar", base, List.of(Task.of("t", new Position(-100, 88))));
        archive.draft("Left wing", base, List.of(Task.of("t", new Position(60.1, -50.5))));
        archive.draft("Between the wings", base, List.of(Task.of("t", new Position(60.5, -50.1))));

        assertThat(names("polygon", "10,87,130,87,-110,87")).containsExactly("Polar");
        assertThat(names("near", "80,89,340000")).containsExactly("Polar");
        assertThat(names("near", "80,89,330000")).isEmpty();
        assertThat(names("polygon", "60,-51,61,-50,61,-51,60,-50")).containsExactly("Left wing");
        assertThat(names("polygon", "-180,-52,180,-52,180,-50.3,-180,-50.3")).containsExactly("Left wing");
    }

    @Test
    void aTaskIsFoundWhereItHasBeenAddedOrMoved() {
        UUID id = archive.draft("Roaming", new Position(70, -30), List.of());
        String tasks = "/api/missions/" + id + "/tasks";

        given().contentType("application/json")
                .body(List.of(Map.of("id", "t", "at", List.of(71, -30))))
                .post(tasks);
        assertThat(names("near", "71,-30,0")).containsExactly("Roaming");
        assertThat(names("bbox", "71,-30,71,-30")).containsExactly("Roaming");

        given().contentType("application/json")
                .body(Map.of("at", List.of(72, -31)))
                .patch(tasks + "/t");
        assertThat(names("near", "72,-31,10")).containsExactly("Roaming");
        assertThat(names("near", "71,-30,10")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            polygon    | 1,2,3,4
            polygon    | 1,2,3,4,5
            polygon    | 0,0,1,1,2,2
            polygon    | 0,0,1,91,2,0
            rehearsals | perhaps
            cursor     | AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
            """)
    void aBadFilterIsNamed(String name, String value) {
        given().queryParam(name, value)
                .get("/api/history/visits")
                .then()
                .statusCode(400)
                .body("detail", startsWith(name + ": "));
    }

    private static void check(List<Stored> all, String filter, String area, Predicate<Position> holds) {
        List<Stored> inside =
                all.stream().filter(each -> holds.test(each.task.at())).toList();
        Comparator<Stored> newestMission = Comparator.comparing(Stored::mission).reversed();
        assertThat(paged("missions", "name", filter, area))
                .isEqualTo(inside.stream()
                        .sorted(newestMission)
                        .map(each -> "m" + each.mission)
                        .distinct()
                        .toList());
        assertThat(paged("visits", "task", filter, area))
                .isEqualTo(inside.stream()
                        .filter(Stored::isVisited)
                        .sorted(Comparator.comparing(Stored::minute).reversed().thenComparing(newestMission))
                        .map(each -> each.task.id())
                        .toList());
        assertThat(paged("unserved", "task", filter, area))
                .isEqualTo(inside.stream()
                        .filter(each -> !each.isVisited)
                        .sorted(newestMission)
                        .map(each -> each.task.id())
                        .toList());
    }

    private static List<String> paged(String list, String field, String filter, String area) {
        List<String> found = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonPath page = search(list, filter, area, "limit", list.equals("missions") ? 4 : 17, "cursor", cursor);
            found.addAll(page.getList("items." + field));
            cursor = page.get("next");
        }
        return found;
    }

    private static List<String> names(String filter, String area) {
        return search("missions", filter, area).getList("items.name");
    }

    private double spread() {
        return (random.nextDouble() - 0.5) * 0.6;
    }

    private static Position at(double lon, double lat) {
        return new Position(Math.IEEEremainder(lon, 360), lat);
    }

    private static double east(Position at, double ofLon) {
        return Math.IEEEremainder(at.x() - ofLon, 360);
    }

    private static String corners(double... values) {
        return String.join(
                ",",
                IntStream.range(0, values.length)
                        .mapToObj(i -> "" + Math.IEEEremainder(values[i], 360))
                        .toList());
    }
}
