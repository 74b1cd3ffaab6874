package dev.roost.formats.export;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of a plan in one format.
 *
 * @param warnings what is unknown or beyond a limit, each naming its sorties
 * @param advice what the pilot must set, because the format cannot carry it
 */
public record Export(
        String name, List<ExportFile> files, List<String> warnings, List<String> advice, boolean isZipped) {
    public static final String DUTY =
            "No file of Roost's has been flown on a real aircraft: check each one in the ground station first. "
                    + "The rules of the air, such as line of sight and one drone to a pilot, remain the operator's duty.";

    /** The one file, or for a stop's or a mission's flight files a zip that also holds the notes. */
    public ExportFile download() {
        if (!isZipped) {
            return files.get(0);
        }
        Map<String, byte[]> entries = new HashMap<>();
        files.forEach(file -> entries.put(file.name(), file.content()));
        String notes = Stream.of(warnings.stream().map(warning -> "WARNING: " + warning), advice.stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining("\r\n\r\n", "", "\r\n"));
        entries.put("read-me.txt", notes.getBytes(StandardCharsets.UTF_8));
        return new ExportFile(name + ".zip", "application/zip", ExportFile.zip(entries));
    }
}
