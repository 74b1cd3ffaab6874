package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet of any kind of workbook, as rows of text. A formula gives the value that was saved with it. */
record Sheet(String name, boolean hidden, List<Row> rows) {
    /** Excel shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;

    /** A cell beyond the headings is a column without a name here, never a stray separator. */
    static Sheet of(String name, boolean hidden, List<Row> rows, ReadingBudget budget) {
        int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
        budget.spend((long) Integer.BYTES * widest * rows.size());
        return new Sheet(
                name,
                hidden,
                rows.stream()
                        .map(row -> new Row(
                                row.line(),
                                IntStream.range(0, widest).mapToObj(row::cell).toList()))
                        .toList());
    }

    /** Excel keeps dates and times as days, which only a cell's format tells from other numbers. */
    static String text(BigDecimal number, @Nullable String excelFormat, Supplier<@Nullable LocalDateTime> asDate) {
        String format = String.valueOf(excelFormat).replaceAll("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|\\\\.", "");
        LocalDateTime time = format.matches("(?i).*(yy|dd|d/m|m/d).*") ? asDate.get() : null;
        if (time != null) {
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        return format.matches("(?i).*(h.*mm|m.*ss).*") ? clock(SECONDS_A_DAY * number.doubleValue()) : text(number);
    }

    static String text(BigDecimal number) {
        return Math.abs(number.scale()) > 400
                ? number.toString()
                : number.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    /** As h:mm:ss, which is a dwell, and also how people keep degrees, minutes and seconds in a spreadsheet. */
    static String clock(double seconds) {
        long millis = Math.round(1000 * Math.abs(seconds));
        return String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%06.3f",
                        seconds < 0 ? "-" : "",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        millis % 60_000 / 1000.0)
                .replaceFirst("\\.?0{1,3}$", "");
    }
}
