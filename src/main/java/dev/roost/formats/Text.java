package dev.roost.formats;

import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** The one place where bytes become text. */
public final class Text {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Set<String> MULTI_BYTE = Set.of("GB18030", "BIG5", "SHIFT_JIS", "EUC-JP", "EUC-KR");
    private static final int SNIFFED_BYTES = 4096;

    private Text() {}

    /** Decodes UTF-8, -16 or -32, marked or not, and otherwise the likeliest legacy code page. */
    public static String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        String text = wide != null ? strictly(bytes, wide) : strictly(bytes, StandardCharsets.UTF_8);
        if (text == null && wide != null) {
            throw new BadInputException("the file is damaged " + wide.name() + " text, or not text at all");
        }
        if (text == null) {
            text = new String(bytes, legacyCharset(bytes));
        }
        // Joined files repeat the byte-order mark; DOS tools end a file with Ctrl-Z, and some pad it with NULs.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(0, end).replace("\uFEFF", "");
        if (text.indexOf(0) >= 0) {
            throw new BadInputException("this is not a text file");
        }
        return text;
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

    /**
     * The detector mistakes a few accented Latin letters for other scripts. Those scripts are told apart by whole
     * words of high bytes, so without such runs the text is Western.
     */
    private static Charset legacyCharset(byte[] bytes) {
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                high++;
                inRuns += i >= 2 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
            }
        }
        if (inRuns * 5 < high) {
            return WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name != null && MULTI_BYTE.contains(name)) {
            return Charset.forName(name);
        }
        // A header alone is too little for the detector, but common Chinese stands out by itself.
        String chinese = strictly(bytes, Charset.forName("GB2312"));
        if (chinese != null && (chinese.contains("度") || chinese.contains("坐标"))) {
            return Charset.forName("GB18030");
        }
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
