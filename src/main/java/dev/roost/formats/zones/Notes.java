package dev.roost.formats.zones;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Remarks on a file's zones, in one sentence for each cause, however many zones share it. */
final class Notes {
    private static final int MOST_NAMED = 6;
    private static final int MOST_CAUSES = 40;
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*+\"|(?<![\\w:])-?\\d[\\d.E]*+");

    /**
     * What is said of one zone.
     *
     * @param alone the words if no other zone has this cause
     * @param cause the words for several
     * @param value what sets this zone apart among them, or nothing
     */
    record Note(String alone, String cause, String value) {
        static Note of(String cause) {
            return new Note(cause, cause, "");
        }

        /** Faults that differ only in what they quote have one cause. */
        static Note fault(String message) {
            String particulars = PARTICULARS
                    .matcher(message)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining(", "));
            return new Note(message, PARTICULARS.matcher(message).replaceAll("…"), particulars);
        }
    }

    private static final class Group {
        private final String alone;
        private final Set<String> named = new LinkedHashSet<>();
        private int count;

        Group(String alone) {
            this.alone = alone;
        }
    }

    private final Map<String, Group> groups = new LinkedHashMap<>();

    void add(String zone, Note note) {
        String cause = groups.size() < MOST_CAUSES || groups.containsKey(note.cause()) ? note.cause() : "other causes";
        Group group = groups.computeIfAbsent(cause, key -> new Group(zone + ": " + note.alone()));
        group.count++;
        if (group.named.size() < MOST_NAMED) {
            group.named.add(note.value().isEmpty() ? zone : zone + ", " + note.value());
        }
    }

    List<String> sentences() {
        return groups.entrySet().stream()
                .map(entry -> entry.getValue().count == 1
                        ? entry.getValue().alone
                        : listing(entry.getKey(), entry.getValue()))
                .toList();
    }

    int count() {
        return groups.values().stream().mapToInt(group -> group.count).sum();
    }

    /** As the sentences, but a lone zone is counted too. */
    List<String> counts() {
        return groups.entrySet().stream()
                .map(entry -> listing(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String listing(String cause, Group group) {
        int unnamed = group.count - group.named.size();
        return counted(group.count) + ": " + cause + " — " + String.join("; ", group.named)
                + (unnamed > 0 && group.named.size() == MOST_NAMED ? "; and others" : "");
    }

    static String counted(int zones) {
        return zones == 1 ? "1 zone" : String.format(Locale.ROOT, "%,d zones", zones);
    }

    static String metres(double metres) {
        return String.format(Locale.ROOT, "%,.0f m", metres);
    }
}
