package dev.roost.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Solves a file in the CPLEX LP format with OR-Tools, whose own "LP" reader knows only another dialect. */
public final class LpFile {
    private static final Pattern SECTIONS = Pattern.compile(
            "Minimize\\s+\\w+: (\\w+)\\s+Subject To\\s+(.*?)(?:Binary\\s+(.*))?End\\s*", Pattern.DOTALL);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final Map<String, MPVariable> variables = new HashMap<>();
    private final Set<String> rowNames = new HashSet<>();

    private LpFile() {}

    /** The proven optimum. */
    public static double minimum(String text) {
        Loader.loadNativeLibraries();
        LpFile file = new LpFile();
        try {
            return file.solve(text.replaceAll("(?m)^\\\\.*\\n", ""));
        } finally {
            file.solver.delete();
        }
    }

    private double solve(String text) {
        Matcher sections = SECTIONS.matcher(text);
        assertThat(sections.matches()).as("the sections of an LP file").isTrue();
        Objects.requireNonNullElse(sections.group(3), "")
                .lines()
                .map(String::strip)
                .forEach(name -> variables.put(name, solver.makeBoolVar(name)));
        Iterator<String> words =
                Pattern.compile("\\s+").splitAsStream(sections.group(2)).iterator();
        while (words.hasNext()) {
            readRow(words);
        }
        solver.objective().setCoefficient(variable(sections.group(1)), 1);
        MPSolverParameters exactly = new MPSolverParameters();
        exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        assertThat(solver.solve(exactly)).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return solver.objective().value();
    }

    private void readRow(Iterator<String> words) {
        String name = words.next();
        assertThat(name).endsWith(":");
        assertThat(rowNames.add(name)).as("%s is named once", name).isTrue();
        MPConstraint row = solver.makeConstraint(name);
        String word = words.next();
        for (; word.equals("+") || word.equals("-"); word = words.next()) {
            String next = words.next();
            boolean hasFactor = Character.isDigit(next.charAt(0));
            row.setCoefficient(
                    variable(hasFactor ? words.next() : next), Double.parseDouble(word + (hasFactor ? next : "1")));
        }
        assertThat(word).isIn("<=", "=", ">=");
        double bound = Double.parseDouble(words.next());
        row.setBounds(word.equals("<=") ? -ENDLESS : bound, word.equals(">=") ? ENDLESS : bound);
    }

    private MPVariable variable(String name) {
        return variables.computeIfAbsent(name, key -> solver.makeNumVar(0, ENDLESS, key));
    }
}
