package dev.roost.formats.photos.matching;

import dev.roost.formats.photos.PhotoName;
import dev.roost.model.Task;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the task that a DJI aircraft has named a photo after, as in DJI_20260504101500_0007_V_pole-12.JPG. */
final class TaskNames {
    /** A lone letter after the number is the lens, and no task. */
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?:.*[/\\\\])?DJI_(?:\\d{8,14}_)?\\d{3,4}_(?![A-Z]\\.)(?:(?:MS_[A-Z]{1,3}|[A-Z])_)?([^_]+)\\.\\w+");

    private final Map<String, List<Task>> bySuffix = new HashMap<>();

    void add(Task flown, Task shown) {
        bySuffix.computeIfAbsent(key(PhotoName.of(flown.id())), key -> new ArrayList<>())
                .add(shown);
    }

    /** Several, where ids differ only in what a file's name cannot hold. */
    List<Task> in(String fileName) {
        Matcher name = NAMED.matcher(fileName);
        return name.matches() ? bySuffix.getOrDefault(key(name.group(1)), List.of()) : List.of();
    }

    private static String key(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
