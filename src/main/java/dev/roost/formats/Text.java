package dev.roost.formats;

import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
public final class Text {
    private static final int SNIFFED_BYTES = 4096;

    private Text() {}

    /** Decodes UTF-8, -16 or -32, marked or not, and otherwise the likeliest legacy code page. */
    public static String decode(byte[] bytes) {
        return decode(bytes, charsetOf(bytes, null));
    }

    /** The encoding of these bytes. Declarations are often wrong, so one counts only for bytes that are not Unicode. */
    public static Charset charsetOf(byte[] bytes, @Nullable String declared) {
        Charset wide = wideCharset(bytes);
        if (wide != null && !isValid(bytes, wide)) {
            throw new BadInputException("the file is damaged " + wide.name() + " text, or not text at all");
        }
        if (wide != null || isValid(bytes, StandardCharsets.UTF_8)) {
            return wide != null ? wide : StandardCharsets.UTF_8;
        }
        return Optional.ofNullable(declared)
                .flatMap(Text::lookUp)
                .filter(charset -> !charset.name().startsWith("UTF") && isValid(bytes, charset))
                .orElseGet(() -> LegacyText.charsetOf(bytes));
    }

    /** The encoding that a person named. */
    public static Charset charset(String name) {
        return lookUp(name)
                .orElseThrow(() -> new BadInputException(
                        "\"" + name + "\" is not an encoding; name one such as UTF-8, windows-1250 or GBK"));
    }

    private static Optional<Charset> lookUp(String name) {
        String usual = name.strip()
                .replaceFirst("(?i)^(?:ISO)?[ _-]?8859[ _-]?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("(?i)^(?:ANSI |OEM )?(\\d{3,4})$", "cp$1")
                .replaceFirst("(?i)^(ISO-8859-1|latin-?1)$", "windows-1252")
                .replaceFirst("(?i)^GB2312$", "GBK");
        try {
            return Optional.of(Charset.forName(usual));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Counts the bytes and their text against a budget. */
    public static String decode(byte[] bytes, Charset charset, ReadingBudget budget) {
        // Outside ASCII, a string may take two bytes a character, and is made by way of a copy.
        boolean isAscii = isValid(bytes, StandardCharsets.US_ASCII);
        budget.requireRoom(bytes.length * (isAscii ? 2L : 5L));
        budget.spend(bytes.length * (isAscii ? 2L : 3L));
        return decode(bytes, charset);
    }

    private static String decode(byte[] bytes, Charset charset) {
        String text = charset.equals(StandardCharsets.UTF_8) && !isValid(bytes, charset)
                ? LegacyText.utf8WithStrayBytes(bytes)
                : new String(bytes, charset);
        if (text.chars().filter(c -> c < '\t' && c > 0).count() > text.length() / 100) {
            throw new BadInputException("this is not a text file");
        }
        // Joined files repeat the byte-order mark; DOS tools end a file with Ctrl-Z, and some pad fields with NULs.
        return text.replace("\uFEFF", "").replace("\0", "").replace("\032", "");
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int mark = ByteBuffer.wrap(bytes).getInt();
        if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
            return Charset.forName(mark < 0 ? "UTF-32LE" : "UTF-32BE");
        }
        if (mark >>> 16 == 0xFFFE || mark >>> 16 == 0xFEFF) {
            return mark >>> 16 == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        // Digits and punctuation fill these files, and in UTF-16 every other byte of them is zero.
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[1] - zeros[0]) < sniffed / 4) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer dropped = CharBuffer.allocate(SNIFFED_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, dropped.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
