package dev.roost.formats;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.Kml;
import dev.roost.formats.gis.LooseXml;
import dev.roost.formats.tasks.TaskFiles;
import dev.roost.fuzz.Samples;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.testing.Bulk;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long files, which take other paths than short ones, and short ones that would become large. */
class LargeFilesTest {
    private static final String PADDING = " ".repeat(200_000);

    @ParameterizedTest
    @ValueSource(
            strings = {
                Samples.SCENARIO,
                "[1, -2.5e3 ,true,null, \"a\\\"]é😀\", /* c */ [[]], {\"a\": [1]},]",
                "{\"a\":1,\"b\":[],\"c\":\"\",\"d\":[7],\"e\":false}",
                "12"
            })
    void aLongDocumentReadsAsAShortOneDoes(String json) {
        assertThat(Json.parse(json).node()).isEqualTo(Json.parse(PADDING + json).node());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, {"a": [2        | ends too early
            {"a": [1,           | ends too early
            [] []               | more follows
            {"a": 1, "a": 2}    | Duplicate
            [{"a": "\\x"}]      | line 1, column 2000
            // nothing          | empty
            """)
    void andIsRefusedForTheSameFaults(String json, String cause) {
        assertThatThrownBy(() -> Json.parse(PADDING + json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aReaderStopsAtItsBudget() throws IOException {
        String objects = "[[" + Bulk.joined(50_000, i -> "{}") + "]]";
        String features = "[" + Bulk.joined(10_000, i -> "{}") + "]";
        String elements = "<kml>" + "<a/>".repeat(30_000) + "</kml>";
        String line = "<Placemark><LineString><coordinates>" + "1,1 ".repeat(20_000)
                + "</coordinates></LineString></Placemark>";
        byte[] zip = Zips.of(Map.of("a", new byte[2_000_000]));
        List<Consumer<ReadingBudget>> readers = List.of(
                budget -> Json.parse(objects, budget),
                budget -> GeoJson.read(Json.parse(features, budget).node(), budget),
                budget -> LooseXml.parse(elements, budget),
                budget -> Kml.read(LooseXml.parse(line, budget), budget),
                budget -> Archive.of(zip, budget).bytes("a"));

        for (Consumer<ReadingBudget> reader : readers) {
            reader.accept(new ReadingBudget(20_000_000));
            assertThatThrownBy(() -> reader.accept(new ReadingBudget(1_000_000)))
                    .hasMessageContaining(FileLimits.READING_PERCENT.what());
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Mühlenstraße", "windows-1250, Příbram", "windows-1251, Москва", "GBK, 北京输电铁塔"})
    void aCodePageIsToldFromLettersLateInALongFile(String charset, String name) {
        String csv =
                "name,lat,lon\n" + ("a".repeat(1000) + ",1.5,2.5\n").repeat(1100) + (name + ",3.5,4.5\n").repeat(9);

        assertThat(TaskFiles.read("f", csv.getBytes(Charset.forName(charset)), null)
                        .tasks())
                .last()
                .satisfies(task -> assertThat(task.attributes()).containsEntry("name", name));
    }

    @ParameterizedTest
    @CsvSource({"<v>1</v>, <v>2000000000</v>", "\"A2\", \"FXSHRXW2\"", "<v>42.51</v>, <v>LONG</v>"})
    void aWorkbookCannotMakeTheLibraryFillTheHeap(String sound, String spoilt) throws IOException {
        byte[] good = Samples.zip(Samples.WORKBOOK_PARTS, utf8(Samples.WORKBOOK));
        byte[] bad = Samples.zip(
                Samples.WORKBOOK_PARTS,
                utf8(Samples.WORKBOOK.replace(sound, spoilt.replace("LONG", "7".repeat(5_000_000)))));

        assertThat(TaskFiles.read("f", good, null).tasks().get(0).at()).isEqualTo(new Position(1.51, 42.51));
        assertThatThrownBy(() -> TaskFiles.read("f", bad, null)).hasMessageContaining("the workbook is damaged");
    }
}
