package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One coordinate: a number, or degrees, minutes and seconds, with a sign or a compass letter. */
final class CoordinateText {
    private static final Pattern LETTER = Pattern.compile("([NSEWOL])\\s*([^A-Z]+)|([^A-Z]+?)\\s*([NSEWOL])");
    private static final Pattern SEXAGESIMAL = Pattern.compile("([+-]?)(\\d{1,3})\\s*[°:\\s-]\\s*"
            + "(\\d{1,2}(?:[.,]\\d+)?)\\s*(?:[':\\s-]\\s*(?:(\\d{1,2}(?:[.,]\\d+)?)\\s*\"?)?)?");

    /** Aviation and surveying pack degrees, minutes and seconds together before the letter: 0004512.5W. */
    private static final Pattern PACKED = Pattern.compile("(\\d{2,3})([0-5]\\d)([0-5]\\d(?:[.,]\\d+)?)");

    private static final Pattern DOTTED = Pattern.compile("^([+-]?\\d{1,3})\\.(\\d\\d)\\.(\\d\\d(?:[.,]\\d+)?)$");

    private CoordinateText() {}

    /** {@code letterO} is what an O means in this file: "E", "W", or "O" where nothing tells. */
    static double eastward(String cell, String letterO, boolean degrees, NumberText numbers) {
        return parse(cell, "E", "W", letterO, degrees, numbers);
    }

    static double northward(String cell, boolean degrees, NumberText numbers) {
        return parse(cell, "N", "S", "E", degrees, numbers);
    }

    private static double parse(
            String cell, String positive, String negative, String letterO, boolean degrees, NumberText numbers) {
        if (NumberText.isBare(cell)) {
            return numbers.parse(cell);
        }
        String text = NumberText.tidy(cell.replace('´', '\''))
                .toUpperCase(Locale.ROOT)
                .replaceAll("NORTH|NORTE|NORD|北纬|北緯|С\\.? ?Ш\\.?", "N")
                .replaceAll("SOUTH|S[UÜ][DRL]|南纬|南緯|Ю\\.? ?Ш\\.?", "S")
                .replaceAll("WEST|OESTE|OUEST|OVEST|西经|西經|З\\.? ?Д\\.?", "W")
                .replaceAll("EAST|L?ESTE?|OO?ST|东经|東經|В\\.? ?Д\\.?", "E")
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
        String letter = lettered.group(leads ? 1 : 4).replace("O", letterO).replace("L", "E");
        if (letter.equals("O")) {
            throw new BadInputException(
                    NumberText.quote(cell) + ": O is east in German and west in French; write E or W");
        }
        if (!letter.equals(positive) && !letter.equals(negative)) {
            throw new BadInputException(NumberText.quote(cell) + " stands where " + positive + " or " + negative
                    + " belongs; are latitude and longitude swapped?");
        }
        String digits = lettered.group(leads ? 2 : 3).strip();
        Matcher packed = PACKED.matcher(digits);
        boolean isPacked = degrees && packed.matches();
        double value = value(isPacked ? packed.replaceFirst("$1 $2 $3") : digits, cell, numbers);
        return letter.equals(negative) ? -Math.abs(value) : value;
    }

    private static double value(String text, String cell, NumberText numbers) {
        Matcher parts = SEXAGESIMAL.matcher(DOTTED.matcher(text).replaceFirst("$1 $2 $3"));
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
