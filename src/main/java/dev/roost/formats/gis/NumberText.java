package dev.roost.formats.gis;

import dev.roost.model.BadInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Numbers as people and spreadsheets write them.
 *
 * @param groupingMark the mark that this file puts between thousands, which settles what "572,497" means
 */
public record NumberText(char groupingMark) {
    public static final NumberText UNGROUPED = new NumberText(' ');

    private static final Pattern BARE = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([ ,.'’])\\d{3}(\\1\\d{3})*([.,]\\d+)?");
    private static final Pattern MILLIONS = Pattern.compile("[+-]?\\d{1,3}([,.])\\d{3}\\1\\d{3}([.,]\\d+)?");
    private static final int LONGEST = 40;

    public static NumberText learntFrom(Stream<String> cells) {
        return cells.map(MILLIONS::matcher)
                .filter(Matcher::matches)
                .map(match -> new NumberText(match.group(1).charAt(0)))
                .findFirst()
                .orElse(UNGROUPED);
    }

    /** For metres on a map's grid, where "486,120" is never 486 m, unless most cells use that mark for decimals. */
    public static NumberText learntFromMetres(List<String> cells) {
        NumberText certain = learntFrom(cells.stream());
        for (char mark : certain.equals(UNGROUPED) ? new char[] {',', '.'} : new char[0]) {
            List<String> marked = cells.stream()
                    .filter(cell -> cell.indexOf(mark) >= 0 && cell.matches("[-+]?[\\d.,]+"))
                    .toList();
            Pattern thousands = Pattern.compile("[-+]?[1-9]\\d{0,2}[" + mark + "]\\d{3}((?![" + mark + "])[.,]\\d+)?");
            if (!marked.isEmpty()
                    && 2 * marked.stream().filter(thousands.asMatchPredicate()).count() > marked.size()) {
                return new NumberText(mark);
            }
        }
        return certain;
    }

    /** Undoes what spreadsheets add to keep a number as text, and unifies minus signs and full-width digits. */
    public static String tidy(String cell) {
        if (cell.length() > 2 * LONGEST) {
            throw new BadInputException(quote(cell) + " is not a number");
        }
        return Normalizer.normalize(cell.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replaceAll("^=\"(.*)\"$|^'([^']*)'?$", "$1$2")
                .replaceAll("[−–—‐]", "-")
                .replaceAll("\\p{Cf}", "")
                .strip();
    }

    public static String quote(String cell) {
        return "\"" + (cell.length() > LONGEST ? cell.substring(0, LONGEST) + "…" : cell) + "\"";
    }

    /** Digits with at most a sign and a decimal point, as nearly every number is, which need no tidying. */
    public static boolean isBare(String cell) {
        return BARE.matcher(cell).matches();
    }

    public double parse(String cell) {
        if (groupingMark != '.' && isBare(cell)) {
            return Double.parseDouble(cell);
        }
        String text = tidy(cell);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String mark = grouped.group(1);
            boolean couldBeDecimal = ".,".contains(mark) && grouped.group(2) == null && grouped.group(3) == null;
            boolean markEndsIt = grouped.group(3) != null && grouped.group(3).startsWith(mark);
            if (!markEndsIt && (!couldBeDecimal || mark.charAt(0) == groupingMark)) {
                text = text.replace(mark, "");
            }
        }
        text = text.replace(',', '.');
        if (!PLAIN.matcher(text).matches()) {
            throw new BadInputException(quote(cell) + " is not a number");
        }
        return Double.parseDouble(text);
    }
}
