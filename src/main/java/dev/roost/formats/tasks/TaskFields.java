package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import dev.roost.model.Capture;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks a task's id, dwell and urgency from a file's columns or properties. The rest become its attributes. */
final class TaskFields {
    private static final Set<String> YES = Set.of(
            "1",
            "1.0",
            "x",
            "y",
            "yes",
            "true",
            "urgent",
            "ja",
            "wahr",
            "oui",
            "vrai",
            "si",
            "sí",
            "sì",
            "sim",
            "verdadero",
            "是");
    private static final Set<String> NO = Set.of(
            "", "0", "0.0", "-", "n", "no", "false", "nein", "falsch", "nee", "non", "faux", "não", "falso", "否");

    private final Set<String> keys = new LinkedHashSet<>();
    private final @Nullable String idKey;
    private final @Nullable String dwellKey;
    private final @Nullable String urgentKey;
    private final Dwell dwells;

    TaskFields(List<Map<String, String>> records, Columns wanted) {
        for (Map<String, String> fields : records) {
            fields.forEach((key, value) -> keys.add(key));
            FileLimits.COLUMNS.require(keys.size());
        }
        String id = choose(wanted.id(), heading -> heading.is("id", "task id"));
        // Ids that repeat are something else, such as a line's number, and stay an attribute.
        idKey = id != null && isUnique(id, records) ? id : null;
        if (idKey == null && id != null && wanted.id() != null) {
            throw new BadInputException(NumberText.quote(id) + " cannot give the ids, since its values repeat");
        }
        dwellKey = choose(wanted.dwell(), heading -> heading.has("dwell", "dwells"));
        urgentKey = choose(wanted.urgent(), heading -> heading.is("urgent"));
        dwells = new Dwell(dwellKey == null ? "" : dwellKey);
    }

    private @Nullable String choose(@Nullable String wanted, Predicate<Heading> usual) {
        if (wanted == null) {
            return keys.stream()
                    .filter(key -> usual.test(Heading.of(key)))
                    .findFirst()
                    .orElse(null);
        }
        if (!wanted.isEmpty() && !keys.contains(wanted)) {
            throw new BadInputException(
                    "no column " + NumberText.quote(wanted) + " has values; there are " + String.join(", ", keys));
        }
        return wanted.isEmpty() ? null : wanted;
    }

    List<String> names() {
        return List.copyOf(keys);
    }

    Columns chosen(Columns position) {
        return new Columns(position.x(), position.y(), idKey, dwellKey, urgentKey);
    }

    private static boolean isUnique(String key, List<Map<String, String>> records) {
        Set<String> seen = new HashSet<>();
        return records.stream()
                .map(fields -> fields.getOrDefault(key, ""))
                .allMatch(id -> id.isBlank() || seen.add(id));
    }

    TaskDraft draft(Position at, Map<String, String> fields) {
        Map<String, String> attributes = new LinkedHashMap<>(fields);
        String id = take(attributes, idKey);
        String dwell = take(attributes, dwellKey);
        String urgent = take(attributes, urgentKey);
        String answer = urgent.toLowerCase(Locale.ROOT);
        if (!YES.contains(answer) && !NO.contains(answer)) {
            throw new BadInputException("urgent is " + NumberText.quote(urgent) + "; write yes or no");
        }
        return new TaskDraft(
                id.isEmpty() ? null : id,
                at,
                dwell.isEmpty() ? null : dwells.seconds(dwell),
                YES.contains(answer),
                attributes,
                Capture.named(fields.getOrDefault("capture", "")).orElse(null),
                heightM(fields.getOrDefault("heightM", "").strip()));
    }

    /** Only the scenario's own key is taken, since "height" is as often the ground's. Both columns stay attributes. */
    private static double heightM(String text) {
        try {
            return text.isEmpty() ? 0 : NumberText.UNGROUPED.parse(text);
        } catch (BadInputException e) {
            throw e.at("heightM");
        }
    }

    void questionDwells(List<Map<String, String>> records, List<TaskDraft> tasks, Remarks remarks) {
        if (dwellKey != null) {
            dwells.question(
                    records.stream()
                            .map(fields -> fields.getOrDefault(dwellKey, ""))
                            .toList(),
                    tasks.stream()
                            .map(TaskDraft::dwellS)
                            .filter(Objects::nonNull)
                            .toList(),
                    remarks);
        }
    }

    private static String take(Map<String, String> fields, @Nullable String key) {
        String value = key == null ? null : fields.remove(key);
        return value == null ? "" : value.strip();
    }
}
