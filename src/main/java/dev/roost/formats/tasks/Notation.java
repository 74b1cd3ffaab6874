package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** What a plain number in a coordinate's column stands for, where its heading says that it is not what it seems. */
enum Notation {
    PLAIN(""),
    KILOMETRES("kilometres"),
    /** 42.3152, as on a surveyor's calculator. */
    DD_MMSS("degrees, minutes and seconds (dd.mmss)"),
    /** 423152.0 */
    DDMMSS("degrees, minutes and seconds (ddmmss)"),
    /** 4231.867, as a GPS receiver writes. */
    DDMM("degrees and minutes (ddmm.mm)");

    private static final Pattern TWO_DIGITS = Pattern.compile("[NS]?\\s*[-+]?\\d{1,2}[.,]\\d+\\s*[NS]?");
    private static final Pattern FOUR_DIGITS = Pattern.compile("[NS]?\\s*[-+]?\\d{3,4}([.,]\\d+)?\\s*[NS]?");
    private static final Pattern ONE_NUMBER = Pattern.compile("[NSEW]?\\s*[-+]?\\d+([.,]\\d+)?\\s*[NSEWO]?");
    private static final Pattern SIX_DIGITS = Pattern.compile("[-+]?\\d{5,6}([.,]\\d+)?");

    final String meaning;

    Notation(String meaning) {
        this.meaning = meaning;
    }

    /** Judged by the latitude, since a longitude near Greenwich may have few digits. */
    static Notation of(int column, Sample table) {
        Heading heading = table.heading(column);
        String letters = String.join("", heading.words());
        if (!heading.names(Heading.Axis.LATITUDE)) {
            return heading.has("km") ? KILOMETRES : PLAIN;
        }
        boolean hasSeconds = letters.matches(".*(dd|gg)mmss.*");
        if ((hasSeconds || heading.has("dms", "gms")) && table.mostly(column, SIX_DIGITS)) {
            return DDMMSS;
        }
        if (hasSeconds) {
            return table.mostly(column, TWO_DIGITS) ? DD_MMSS : PLAIN;
        }
        return (letters.matches(".*(dd|gg)mm.*") || heading.has("nmea")) && table.mostly(column, FOUR_DIGITS)
                ? DDMM
                : PLAIN;
    }

    /** Degrees that are written out with their signs are not packed, whatever the heading says. */
    boolean appliesTo(String cell) {
        return this == KILOMETRES || (this != PLAIN && ONE_NUMBER.matcher(cell).matches());
    }

    double plain(double written) {
        return switch (this) {
            case PLAIN -> written;
            case KILOMETRES -> 1000 * written;
            case DD_MMSS -> unpacked(written, 4, true);
            case DDMMSS -> unpacked(written, 0, true);
            case DDMM -> unpacked(written, 2, false);
        };
    }

    /** @param shift how far the point must move for the minutes to be the hundreds */
    private double unpacked(double written, int shift, boolean hasSeconds) {
        if (!Double.isFinite(written)) {
            return written;
        }
        double digits = BigDecimal.valueOf(Math.abs(written))
                .movePointRight(shift)
                .setScale(8, RoundingMode.HALF_UP)
                .doubleValue();
        double seconds = hasSeconds ? digits % 100 : 0;
        double minutes = (digits % 10_000 - seconds) / 100;
        if (minutes > 60 || seconds > 60) {
            throw new BadInputException(NumberText.quote(String.valueOf(written)) + " is not in " + meaning);
        }
        return Math.signum(written) * (Math.floor(digits / 10_000) + minutes / 60 + seconds / 3600);
    }
}
