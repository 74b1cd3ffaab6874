package dev.roost.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the Latin code pages apart: under the right one, the accented letters are those of one language. */
final class LatinCodePages {
    private static final String SIGNS = "[°º˚´‘’“”„–—…«»€§±×\\u00A0]|(?<!\\p{L})[£µ©®½¼ª]|(?<=m)[²³](?!\\p{L})";
    private static final Pattern LATIN_WORD = Pattern.compile("[a-z][^\\p{ASCII}]|[^\\p{ASCII}][a-z]{2}");
    private static final double LEAST_FIT = 0.9;
    private static final int SAMPLED_BYTES = 1 << 20;

    private static final String GERMAN = "[äöüßé]";
    private static final String FRENCH = "[àâçéêëîïôùûüœ]|(?<=\\p{L})è(?![aeiou])";
    private static final String SPANISH = "[áéíóúüñ¿¡]";
    private static final String CZECH = "[áčďéěíňóřšťúůýž]";
    private static final String POLISH = "[ąćęłńóśźż]";

    private record Language(Charset charset, Pattern letters) {}

    /** Of languages that fit alike, the first wins. */
    private static final List<Language> LANGUAGES = Stream.of(
                    languages(
                            "windows-1252",
                            GERMAN,
                            FRENCH,
                            SPANISH,
                            "[áàâãçéêíóôú]|õ(?=e)",
                            "[àèéìòù](?!\\p{L})",
                            "[àçéíïòóúü·]|è(?![aeiou])",
                            "[øåéäö]|(?<!i)æ",
                            "[áðéíóúýþæö]",
                            "[äöõüšž]"),
                    languages(
                            "windows-1250", CZECH, POLISH, "[áäčďéíĺľňóôŕšťúýž]", "[áéíóöőúüű]", "[čćđšž]", "[ăâîşţ]"),
                    languages("ISO-8859-2", CZECH, POLISH, "[čćđšž]"),
                    languages("windows-1254", "[çğıİöşüâ]"),
                    languages("windows-1257", "[ąčęėįšųūž]", "[āčēģīķļņšūž]"),
                    languages("IBM850", GERMAN, FRENCH, SPANISH),
                    languages("x-MacRoman", GERMAN, FRENCH, SPANISH),
                    languages("IBM852", CZECH, POLISH))
            .flatMap(Function.identity())
            .toList();

    private LatinCodePages() {}

    private static Stream<Language> languages(String charset, String... alphabets) {
        // A quotation mark or a dash between two letters is a letter of another code page.
        String signs = "(?<!\\p{L})(?:" + SIGNS + ")|(?:" + SIGNS + ")(?!\\p{Ll})|[’´\\u00A0]";
        return Arrays.stream(alphabets)
                .map(letters -> new Language(
                        Charset.forName(charset),
                        Pattern.compile("(?=[^\\p{ASCII}])(?:(?<!\\d)(?iu:" + letters + ")|(?-i:" + signs + "))")));
    }

    /** The code page under which the text is in one language, if it is Latin text at all. */
    static Optional<Charset> fitting(byte[] bytes) {
        String raw = new String(bytes, 0, Math.min(bytes.length, SAMPLED_BYTES), StandardCharsets.ISO_8859_1);
        if (!LATIN_WORD.matcher(raw).find() && !raw.matches("(?s).*[A-Z][^\\p{ASCII}][A-Z].*")) {
            return Optional.empty();
        }
        byte[] sample = Pattern.compile("[^\\p{ASCII}]+")
                .matcher(raw)
                .results()
                .map(run -> raw.substring(Math.max(0, run.start() - 1), Math.min(raw.length(), run.end() + 1)))
                .collect(Collectors.joining(" "))
                .getBytes(StandardCharsets.ISO_8859_1);
        Charset best = null;
        double most = LEAST_FIT * raw.chars().filter(c -> c > Byte.MAX_VALUE).count();
        for (Language language : LANGUAGES) {
            long fitting = language.letters()
                    .matcher(new String(sample, language.charset()))
                    .results()
                    .count();
            if (fitting > most) {
                best = language.charset();
                most = fitting;
            }
        }
        return Optional.ofNullable(best);
    }
}
