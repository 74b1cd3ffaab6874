package dev.roost.cli.bench;

import dev.roost.formats.export.Csv;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of the table. Lower is better.
 *
 * @param target the most that {@code roost} should measure, if there is a mark to meet
 * @param gampda null where no planner is involved
 */
public record Result(
        String name,
        String unit,
        @Nullable Double target,
        @Nullable Double gampda,
        double roost) {
    public static final String MARKDOWN_HEAD = "| case | gampda | roost | target | met |\n|---|--:|--:|--:|---|";

    public static void write(List<Result> results, ResultFolder folder) {
        Csv csv = new Csv(List.of("case", "unit", "gampda", "roost", "target", "met"));
        results.forEach(line -> csv.row(line.name, line.unit, line.gampda, line.roost, line.target, line.met()));
        folder.write("table.csv", csv.bytes());
    }

    public String markdown() {
        return "| " + String.join(" | ", name, shown(gampda), shown(roost), shown(target), met()) + " |";
    }

    private String met() {
        if (target == null) {
            return "";
        }
        return roost <= target ? "yes" : "no";
    }

    private String shown(@Nullable Double value) {
        // Adding zero turns a rounded -0.00 into 0.00.
        return value == null ? "" : String.format(Locale.ROOT, "%.2f %s", Math.rint(value * 100) / 100 + 0.0, unit);
    }
}
