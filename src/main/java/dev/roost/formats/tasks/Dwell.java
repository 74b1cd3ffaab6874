package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of times to hover, in the unit that a cell names, or else its heading, or else in seconds. */
final class Dwell {
    private static final Map<String, Double> SECONDS = Map.of(
            "ms|msecs?|millis|milliseconds?", 0.001,
            "s|secs?|sek|seg|seconds?|secondes?|sekunden?|segundos?|secondi", 1.0,
            "m|mn|mins?|minutes?|minuten|minutos?|minuti", 60.0,
            "h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|uren", 3600.0,
            "days?|tage|jours?|dias?", 86_400.0);
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,6})?))?");
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]{1,20})\\s*(\\p{L}{1,12})\\.?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},(?!000)\\d{3}");

    private final String name;
    private final Heading heading;
    private final double unitS;

    Dwell(String name) {
        this.name = name;
        heading = Heading.of(name);
        unitS = heading.words().stream()
                .flatMap(word -> unitS(word).stream())
                // In "Min dwell (s)", the unit is the last.
                .reduce((earlier, later) -> later)
                .orElse(1.0);
    }

    private static Optional<Double> unitS(String word) {
        return SECONDS.entrySet().stream()
                .filter(unit -> word.matches("(?i)" + unit.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    double seconds(String cell) {
        try {
            Matcher clock = CLOCK.matcher(cell);
            Matcher withUnit = WITH_UNIT.matcher(cell);
            if (clock.matches()) {
                return onClock(clock);
            }
            if (withUnit.matches() && unitS(withUnit.group(2)).isPresent()) {
                return unitS(withUnit.group(2)).orElseThrow() * NumberText.UNGROUPED.parse(withUnit.group(1));
            }
            return unitS * NumberText.UNGROUPED.parse(cell);
        } catch (BadInputException e) {
            throw e.at("dwell");
        }
    }

    private double onClock(Matcher clock) {
        double sixtieths = 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
        if (clock.group(3) != null) {
            return 60 * sixtieths + Double.parseDouble(clock.group(3));
        }
        boolean startsWithHours = heading.has("h", "hh", "hours");
        if (!startsWithHours && !heading.has("mm", "min", "minutes")) {
            throw new BadInputException(
                    NumberText.quote(clock.group()) + " may be hours or minutes; write it as h:mm:ss");
        }
        return startsWithHours ? 60 * sixtieths : sixtieths;
    }

    void question(List<String> cells, List<Double> readS, Remarks remarks) {
        String column = "the column " + NumberText.quote(name);
        if (readS.stream().anyMatch(seconds -> seconds > 0) && readS.stream().allMatch(seconds -> seconds < 1)) {
            remarks.doubt(column + " gives only dwells under a second; put its unit in its heading, as in dwell (min)");
        } else if (unitS <= 1 && cells.stream().anyMatch(GROUPED.asMatchPredicate())) {
            remarks.doubt(column + " has figures such as 1,200, whose comma was read as a decimal mark");
        }
    }
}
