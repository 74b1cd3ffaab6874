package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One coordinate: a number, or degrees, minutes and seconds, with a sign or a compass letter. */
final class CoordinateText {
    private static final Pattern LETTER = Pattern.compile("([NSEWO])\\s*([^A-Z]+)|([^A-Z]+?)\\s*([NSEWO])");
    private static final Pattern SEXAGESIMAL = Pattern.compile("([+-]?)(\\d{1,3})\\s*[°:\\s-]\\s*"
            + "(\\d{1,2}(?:[.,]\\d+)?)\\s*(?:[':\\s-]\\s*(?:(\\d{1,2}(?:[.,]\\d+)?)\\s*\"?)?)?");

    private CoordinateText() {}

    static double eastward(String cell, NumberText numbers) {
        return parse(cell, "E", "W", numbers);
    }

    static double northward(String cell, NumberText numbers) {
        return parse(cell, "N", "S", numbers);
    }

    private static double parse(String cell, String positive, String negative, NumberText numbers) {
        String text = NumberText.tidy(cell.replace('´', '\''))
                .toUpperCase(Locale.ROOT)
                .replaceAll("[′’‘`分]", "'")
                .replaceAll("''|[“”秒]", "\"")
                .replaceAll("度|DEG|(?<=\\d)D(?=\\s*\\d)", "°");
        if (text.isEmpty()) {
            throw new BadInputException("no coordinates");
        }
        Matcher lettered = LETTER.matcher(text);
        if (!lettered.matches()) {
            return value(text, cell, numbers);
        }
        boolean leads = lettered.group(1) != null;
        String letter = lettered.group(leads ? 1 : 4);
        if (letter.equals("O")) {
            throw new BadInputException(
                    NumberText.quote(cell) + ": O is east in German and west in French; write E or W");
        }
        if (!letter.equals(positive) && !letter.equals(negative)) {
            throw new BadInputException(NumberText.quote(cell) + " stands where " + positive + " or " + negative
                    + " belongs; are latitude and longitude swapped?");
        }
        double value = value(lettered.group(leads ? 2 : 3).strip(), cell, numbers);
        return letter.equals(negative) ? -Math.abs(value) : value;
    }

    private static double value(String text, String cell, NumberText numbers) {
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches()) {
            try {
                return numbers.parse(text.replaceFirst("°$", ""));
            } catch (BadInputException e) {
                throw new BadInputException(NumberText.quote(cell) + " is not a coordinate", e);
            }
        }
        double minutes = NumberText.UNGROUPED.parse(parts.group(3));
        double seconds = parts.group(4) == null ? 0 : NumberText.UNGROUPED.parse(parts.group(4));
        if (minutes > 60 || seconds > 60) {
            throw new BadInputException(NumberText.quote(cell) + " has more than 60 minutes or seconds");
        }
        double degrees = Integer.parseInt(parts.group(2)) + minutes / 60 + seconds / 3600;
        return parts.group(1).equals("-") ? -degrees : degrees;
    }
}
