package dev.roost.formats.tasks;

import dev.roost.formats.Json;
import dev.roost.formats.Text;
import dev.roost.model.BadInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a task file of any kind. The content decides the kind, since names and extensions often mislead. */
public final class TaskFiles {
    private static final Pattern JSON_START = Pattern.compile("(?:(?://|```).*\\s+)?(?:\\{|\\[\\s*[{\\]])");

    private TaskFiles() {}

    /**
     * Reads every task that the file holds, and refuses a file that holds none.
     *
     * @param crs an EPSG code, for coordinates whose file does not say what they are
     */
    public static TaskFile read(String fileName, byte[] content, @Nullable String crs) {
        SourceCrs given = crs == null || crs.isBlank() ? null : SourceCrs.named(crs);
        try {
            TaskFile file = readByContent(content, given);
            if (file.tasks().isEmpty()) {
                throw new BadInputException("it holds no tasks"
                        + file.skipped().stream()
                                .findFirst()
                                .map(first -> "; " + first.where() + ": " + first.reason())
                                .orElse(""));
            }
            return file;
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }

    private static TaskFile readByContent(byte[] content, @Nullable SourceCrs crs) {
        if (content.length > 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3) {
            throw new BadInputException("this is a zip or spreadsheet file; save the tasks as CSV or GeoJSON");
        }
        String text = Text.decode(content);
        String start = text.stripLeading();
        if (start.isEmpty()) {
            throw new BadInputException("the file is empty");
        }
        if (start.startsWith("<")) {
            throw new BadInputException("this is XML or HTML; save the tasks as CSV or GeoJSON");
        }
        if (JSON_START.matcher(start).lookingAt()) {
            return GeoJsonTasks.read(Json.parse(text), crs);
        }
        return TableTasks.read(DelimitedText.rows(text), crs);
    }
}
