package dev.roost.formats.tasks;

import static dev.roost.formats.tasks.TaskCasesTest.assertAt;
import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.fuzz.Samples;
import dev.roost.model.TaskDraft;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoreFormatsTest {
    private static TaskFile read(byte[] content) {
        return TaskFiles.read("f", content, null);
    }

    @Test
    void aSpreadsheetGivesItsValuesRatherThanWhatItShows() throws IOException {
        for (byte[] book : new byte[][] {Samples.xls(), Samples.zip(Samples.ODS_PARTS, utf8(Samples.ODS))}) {
            TaskFile file = read(book);

            assertAt(file, "1.576 42.531");
            assertThat(file.tasks()).map(TaskDraft::dwellS).containsExactly(900.0);
            assertThat(file.skipped()).containsExactly(new Skipped("old, every row", "a hidden sheet"));
        }
    }

    @Test
    void aPlanGivesTheWaypointsOfItsSurveys() {
        TaskFile file = read(utf8(Samples.QGC_PLAN));

        assertAt(file, "1.576 42.531  1.587 42.536");
        assertThat(file.tasks()).map(TaskDraft::dwellS).containsExactly(12.0, null);
        assertThat(file.skipped()).map(Skipped::where).containsExactly("item 1", "item 4.2", "item 5");
    }

    @Test
    void aBrokenRecordOfASequenceSpoilsNoOther() {
        TaskFile file = read(utf8("\u001E{\"type\": \"Point\",\n\"coordinates\": [1.5, 42.5]}\n\u001E{\"type\""));

        assertAt(file, "1.5 42.5");
        assertThat(file.skipped()).map(Skipped::where).containsExactly("record 2");
    }

    @Test
    void aZipsOtherFilesAreNamed() throws IOException {
        TaskFile file = read(Zips.of(
                Map.of("a.csv", utf8("lat,lon\n42.5,1.5"), "site.dxf", utf8("0"), "readme.txt", utf8("Hello"))));

        assertThat(file.doubts()).singleElement().asString().contains("site.dxf", "ogr2ogr");
        assertThat(file.notes()).anyMatch(note -> note.contains("readme.txt"));
    }

    @Test
    void aPartialDownloadIsQuestioned() {
        assertThat(read(utf8(Samples.ESRI_JSON)).doubts())
                .singleElement()
                .asString()
                .contains("only part");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  0~SECTION~  2~HEADER'                            | a DXF drawing
            <?xml version="1.0"?>~<wfs:FeatureCollection>       | GML, which is not read; convert it with QGIS
            {"type": "Topology"}                                | TopoJSON
            <!DOCTYPE html><p>                                  | a web page
            [{"lat": 1, "lon": 2}]                              | a list of records
            {"error": {"code": 499, "message": "Token needed"}} | Token needed
            """)
    void whatIsNotReadIsNamed(String start, String words) {
        assertThatThrownBy(() -> read(utf8(start.replace('~', '\n')))).hasMessageContaining(words);
    }
}
