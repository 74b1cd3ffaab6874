package dev.roost.formats;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.formats.tasks.TaskFiles;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.Maximum;
import dev.roost.roads.osm.OsmLimits;
import dev.roost.testing.Bulk;
import dev.roost.testing.Zips;
import dev.roost.web.http.RequestLimits;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits that the readers keep, at the limit and one past it. */
class LimitsTest {
    @ParameterizedTest
    @EnumSource(
            names = {
                "TASKS", "PARKING", "NO_PARKING", "ZONES", "ZONE_VERTICES", "ATTRIBUTES", "ATTRIBUTE_TEXT",
                "ZIP_ENTRIES", "ZIP_DEPTH", "LAYERS", "COLUMNS", "JSON_DEPTH", "XML_DEPTH", "CRS_TEXT"
            })
    void theLimitIsTakenAndOneMoreIsRefusedByName(Limit limit) throws IOException {
        read(limit, limit.most());

        assertThatThrownBy(() -> read(limit, limit.most() + 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(limit.refusal(limit.most()));
    }

    @Test
    void zonesAreLimitedTogetherToo() {
        String many = Bulk.joined(11, zone -> Bulk.zone(zone, Bulk.circle(3000 * zone, 19_000)));
        String lattice = Bulk.joined(
                240,
                i -> Bulk.zone(
                        i,
                        (i % 2 == 0
                                        ? "[0,%1$d],[900,%1$d],[900,%1$d.5],[0,%1$d.5]"
                                        : "[%1$d,-9],[%1$d,900],[%1$d.5,900],[%1$d.5,-9]")
                                .formatted(i)));
        String text = Bulk.joined(401, i -> Bulk.task(i, "\"k\": \"" + "x".repeat(99_999) + "\""));

        assertThatThrownBy(() -> scenario("noFly", many)).hasMessageContaining(Limit.MISSION_VERTICES.what());
        assertThatThrownBy(() -> scenario("noFly", lattice)).hasMessageContaining(Limit.MISSION_CROSSINGS.what());
        assertThatThrownBy(() -> scenario("tasks", text)).hasMessageContaining(Limit.MISSION_TEXT.what());
    }

    @Test
    void aScribbleRefusesItsWholeFileRatherThanBeingLeftOut() {
        String scribble = Bulk.joined(3000, i -> "[" + i * 7919 % 1000 / 1e3 + "," + (1 + i * i % 997 / 1e3) + "]");
        String file = """
                [{"type": "Polygon", "coordinates": [[[1, 1], [2, 1], [2, 2]]]},
                 {"type": "Polygon", "coordinates": [[%s]]}]""".formatted(scribble);

        assertThatThrownBy(() -> ZoneFiles.read("f", utf8(file), null, Set.of()))
                .hasMessageContainingAll("feature 2", Limit.CROSSINGS.what());
        assertThatThrownBy(() -> scenario("noFly", Bulk.zone(0, scribble)))
                .hasMessageContainingAll("zone \"z0\"", Limit.CROSSINGS.what());
    }

    @Test
    void soIsAStarOfThousandsOfSpikes() {
        String star = Bulk.joined(10_000, i -> {
            double radiusM = i % 2 == 0 ? 1000 : 6000;
            return "[" + radiusM * Math.cos(i * Math.PI / 5000) + "," + radiusM * Math.sin(i * Math.PI / 5000) + "]";
        });

        assertThatThrownBy(() -> scenario("noFly", Bulk.zone(0, star))).hasMessageContaining(Limit.TANGLES.what());
    }

    /** The released constants, those that have moved included, and any that their new owners have gained. */
    static List<Maximum> limits() throws IllegalAccessException {
        List<Maximum> limits = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            limits.add(limit.maximum());
        }
        for (Class<?> owner : List.of(OsmLimits.class, FileLimits.class, RequestLimits.class)) {
            for (Field field : owner.getFields()) {
                limits.add((Maximum) field.get(null));
            }
        }
        return limits.stream().distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("limits")
    void theDocsStateIt(Maximum limit) throws IOException {
        assertThat(Files.readString(Path.of("docs/limits.md")))
                .contains(String.format(Locale.ROOT, "| %,d | %s |", limit.most(), limit.what()));
    }

    private static void read(Limit limit, int count) throws IOException {
        switch (limit) {
            case TASKS -> scenario("tasks", Bulk.joined(count, i -> Bulk.task(i, "")));
            case PARKING -> scenario("parking", Bulk.joined(count, i -> "{\"id\": \"p" + i + "\", \"at\": [1, 2]}"));
            case NO_PARKING ->
                scenario("noParking", Bulk.joined(count, i -> "{\"id\": \"" + i + "\", \"at\": [1, 2]}"));
            case ZONES -> scenario("noFly", Bulk.joined(count, i -> Bulk.zone(i, Bulk.circle(3000 * i, 3))));
            case ZONE_VERTICES -> scenario("noFly", Bulk.zone(0, Bulk.circle(0, count)));
            case ATTRIBUTES -> scenario("tasks", Bulk.task(0, Bulk.joined(count, i -> "\"" + i + "\": \"\"")));
            case ATTRIBUTE_TEXT -> scenario("tasks", Bulk.task(0, "\"\": \"" + "x".repeat(count) + "\""));
            case ZIP_ENTRIES -> file(zipOf(count, ".jpg"));
            case LAYERS -> file(zipOf(count, ".csv"));
            case ZIP_DEPTH -> file(nested(count));
            case COLUMNS -> file(utf8("lat,lon" + ",c".repeat(count - 2) + ",".repeat(15_000) + "\n1.5,2.5"));
            case JSON_DEPTH -> Json.parse("[".repeat(count) + "]".repeat(count));
            case XML_DEPTH ->
                file(utf8(
                        "<gpx><wpt lat='1' lon='2'/>" + "<a>".repeat(count - 1) + "</a>".repeat(count - 1) + "</gpx>"));
            default -> TaskFiles.read("f", utf8("lat,lon\n1.5,2.5"), " ".repeat(count - 4) + "4326");
        }
    }

    private static void scenario(String key, String items) {
        ScenarioReader.read(utf8(Bulk.scenario(3, "\"" + key + "\": [" + items + "]")));
    }

    private static void file(byte[] content) {
        assertThat(TaskFiles.read("f", content, null).tasks()).isNotEmpty();
    }

    private static byte[] zipOf(int files, String ending) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        for (int i = 0; i < files; i++) {
            entries.put(i + (i == 0 ? ".csv" : ending), utf8("lat,lon\n1.5,2.5"));
        }
        return Zips.of(entries);
    }

    private static byte[] nested(int zips) throws IOException {
        return zips == 1 ? zipOf(1, "") : Zips.of(Map.of("inner.zip", nested(zips - 1)));
    }
}
