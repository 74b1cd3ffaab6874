package dev.roost.formats.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.roost.formats.tasks.ChoiceNeededException.Choice;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks, and what an upload's preview asks and offers. */
class TablesTest {
    private static final TaskPreview.Bounds RUTLAND = new TaskPreview.Bounds(-0.83, 52.52, -0.42, 52.76);

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static ChoiceNeededException choiceFor(String text) {
        return catchThrowableOfType(ChoiceNeededException.class, () -> TaskFiles.read("f", utf8(text), null));
    }

    @Test
    void readsEverySheetThatHasCoordinates() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read this first");
            for (String name : List.of("North", "South")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Line 7");
                List<String> headings = List.of("Mast", "Breite", "Länge", "Built");
                headings.forEach(heading -> sheet.value(2, 1 + headings.indexOf(heading), heading));
                sheet.value(3, 1, 17);
                sheet.value(3, 2, 52.5);
                sheet.value(3, 3, "-0,75");
                sheet.value(3, 4, LocalDate.of(1998, 3, 4));
                sheet.style(3, 4).format("yyyy-mm-dd").set();
                sheet.value(5, 1, 18);
            }
        }
        TaskFile all = TaskFiles.read("f", bytes.toByteArray(), null);
        TaskFile south = TaskFiles.readWith(
                "f", bytes.toByteArray(), new TaskOptions(null, "South", null, Columns.UNCHOSEN, false));

        assertThat(all.layout().sheets()).containsExactly("Notes", "North", "South");
        assertThat(all.layout().chosen()).isEqualTo(Columns.position("Länge", "Breite"));
        assertThat(all.skipped()).map(Skipped::where).containsExactly("Notes", "North, line 6", "South, line 6");
        assertThat(all.duplicates()).containsExactly(new TaskFile.Duplicate(1, 0));
        assertThat(south.tasks())
                .containsExactly(new TaskDraft(
                        null, new Position(-0.75, 52.5), null, false, Map.of("Mast", "17", "Built", "1998-03-04")));
    }

    @Test
    void asksForWhatItCannotKnow() {
        assertThat(choiceFor("x,y\n500000,5983521").choice()).isEqualTo(Choice.CRS);
        assertThat(choiceFor("lat,lon\n151.2,-33.9").choice()).isEqualTo(Choice.SWAP);
        assertThat(choiceFor("Title\nmast;a;b\nA;52,5;-0,75").layout().columns())
                .containsExactly("mast", "a", "b");
        assertThat(choiceFor("A,52.5,-0.75").choice()).isEqualTo(Choice.COLUMNS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Title/mast;a;b/A;52,5;-0,75 | b        | a        | mast
            A,52.5,-0.75                | column 3 | column 2 | column 1
            """)
    void takesTheColumnsThatAreChosen(String lines, String x, String y, String id) {
        TaskOptions options = new TaskOptions(null, null, null, new Columns(x, y, id, null, null), false);

        assertThat(TaskFiles.readWith("f", utf8(lines.replace('/', '\n')), options)
                        .tasks())
                .containsExactly(new TaskDraft("A", new Position(-0.75, 52.5), null, false, Map.of()));
    }

    @Test
    void tellsSwappedFromFar() {
        byte[] swapped = utf8("lat,lon\n-0.7,52.6");
        TaskOptions grid = new TaskOptions("EPSG:27700", null, null, Columns.UNCHOSEN, false);
        TaskPreview stray = TaskPreview.of("f", utf8("lat,lon\n52.6,-0.7\n48,2"), TaskOptions.NONE, RUTLAND);

        assertThat(TaskPreview.of("f", swapped, TaskOptions.NONE, RUTLAND).looksSwapped())
                .isTrue();
        assertThat(TaskPreview.of("f", swapped, TaskOptions.NONE.swapped(), RUTLAND)
                        .far())
                .isEmpty();
        assertThat(TaskPreview.of("f", utf8("x,y\n308000,486000"), grid, RUTLAND)
                        .looksSwapped())
                .isTrue();
        assertThat(stray.far()).containsExactly(1);
        assertThat(stray.looksSwapped()).isFalse();
        assertThat(TaskPreview.of(
                                "f",
                                utf8("lat,lon\n-17,-179.9\n-17,0.1"),
                                TaskOptions.NONE,
                                new TaskPreview.Bounds(179, -18, -179, -16))
                        .far())
                .containsExactly(1);
    }
}
