package dev.roost.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The violations found so far, each under the name of its place in the plan. */
final class Findings {
    private final List<String> lines;
    private final String prefix;

    Findings() {
        this(new ArrayList<>(), "");
    }

    private Findings(List<String> lines, String prefix) {
        this.lines = lines;
        this.prefix = prefix;
    }

    Findings about(String place) {
        return new Findings(lines, place + ": ");
    }

    void add(String violation) {
        lines.add(prefix + violation);
    }

    List<String> all() {
        return List.copyOf(lines);
    }

    static String seconds(double value) {
        return String.format(Locale.ROOT, "%.1f s", value);
    }

    static String metres(double value) {
        return String.format(Locale.ROOT, "%.0f m", value);
    }
}
