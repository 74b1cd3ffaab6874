package dev.roost.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A CSV table for people: numbers stay numbers, and no text is one that a spreadsheet would run as a formula. */
public final class Csv {
    /** Spreadsheets pass over blanks before a formula, and in much of Europe they also split cells at semicolons. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\p{Z}\\p{C}\"]*+[=+@＝＋－＠-])");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    /** Without the byte-order mark, Excel takes UTF-8 for a legacy code page. */
    private final StringBuilder text = new StringBuilder("\uFEFF");

    public Csv(List<String> headings) {
        row(headings);
    }

    public Csv row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    /** A null is an empty cell, a {@link Number} is written without an exponent, and all else is text. */
    public Csv row(List<? extends @Nullable Object> cells) {
        text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n")));
        return this;
    }

    public byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Writes the rows so far and forgets them, for a table too long to hold. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes());
        text.setLength(0);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        String cell = value == null ? "" : value.toString().strip();
        String inert =
                NUMBER.matcher(cell).matches() ? cell : FORMULA.matcher(cell).replaceAll("$1'");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
