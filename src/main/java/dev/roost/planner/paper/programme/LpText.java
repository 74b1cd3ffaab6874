package dev.roost.planner.paper.programme;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Set;

/** Builds a file in the CPLEX LP format. A variable not made by {@link #binary} is continuous and at least 0. */
final class LpText {
    private static final int DECIMALS = 6;
    private static final int TERMS_A_LINE = 4;

    private final StringBuilder rows = new StringBuilder();
    private final Set<String> binaries = new LinkedHashSet<>();

    /** Users' text must not end the comment, and solvers differ over what is not ASCII. */
    static String comment(String text) {
        return "\\ " + text.replaceAll("[^ -~]", "?") + "\n";
    }

    String binary(String name) {
        binaries.add(name);
        return name;
    }

    void heading(String text) {
        rows.append(comment(text));
    }

    void equal(String name, Sum sum, double value) {
        row(name, sum, " = ", value);
    }

    void atMost(String name, Sum sum, double value) {
        row(name, sum, " <= ", value);
    }

    void atLeast(String name, Sum sum, double value) {
        row(name, sum, " >= ", value);
    }

    String minimising(String variable) {
        StringBuilder text = new StringBuilder("Minimize\n objective: " + variable + "\nSubject To\n").append(rows);
        if (!binaries.isEmpty()) {
            text.append("Binary\n");
            binaries.forEach(name -> text.append(' ').append(name).append('\n'));
        }
        return text.append("End\n").toString();
    }

    private void row(String name, Sum sum, String relation, double value) {
        rows.append(' ').append(name).append(':');
        int count = 0;
        for (var term : sum.factors().entrySet()) {
            String size = number(Math.abs(term.getValue()));
            rows.append(count > 0 && count % TERMS_A_LINE == 0 ? "\n   " : "")
                    .append(term.getValue() < 0 ? " - " : " + ")
                    .append(size.equals("1") ? "" : size + " ")
                    .append(term.getKey());
            count++;
        }
        rows.append(relation).append(number(value)).append('\n');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
