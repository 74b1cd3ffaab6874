package dev.roost.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Decodes text that is not Unicode. Task files are nearly all digits, which leaves a statistical detector too
 * little to go on, so its answer is taken only where plainer signs agree or are lacking.
 */
final class LegacyText {
    private static final int SAMPLED_BYTES = 1 << 20;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String WESTERN_LETTERS = IntStream.range(0, 256)
            .mapToObj(code -> new String(new byte[] {(byte) code}, WESTERN))
            .collect(Collectors.joining());
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Set<String> MULTI_BYTE = Set.of("GB18030", "BIG5", "SHIFT_JIS", "EUC-JP", "EUC-KR");

    /** A code page, and a character that would be out of place in it. Korean comes first: it is the narrower test. */
    private record Script(String charset, Pattern foreign) {
        Script(String charset, String letters) {
            this(
                    charset,
                    Pattern.compile("[^\\p{ASCII}°′″\\u3000-\\u303F\\uFF01-\\uFF5E" + letters + "]|[a-z][" + letters
                            + "]+[a-z]"));
        }
    }

    private static final List<Script> EAST_ASIAN = List.of(
            new Script("EUC-KR", "\\p{IsHangul}"),
            new Script("GB2312", "\\p{IsHan}"),
            new Script("windows-31j", "\\p{IsHan}\\u3040-\\u30FF"));

    private LegacyText() {}

    static Charset charsetOf(byte[] content) {
        byte[] bytes = content.length > SAMPLED_BYTES ? wordsBeyondAscii(content) : content;
        long strays = new String(bytes, StandardCharsets.UTF_8)
                .chars()
                .filter(c -> c == '\uFFFD')
                .count();
        if (utf8WithStrayBytes(bytes).chars().filter(c -> c > Byte.MAX_VALUE).count() >= 3 * strays) {
            return StandardCharsets.UTF_8;
        }
        Optional<Charset> latin = LatinCodePages.fitting(bytes);
        if (latin.isPresent()) {
            return latin.get();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        // The two differ only in capitals, and the Mac's is long out of use.
        String detected =
                "MACCYRILLIC".equals(detector.getDetectedCharset()) ? "windows-1251" : detector.getDetectedCharset();
        if ((detected == null || !detected.matches("(?i).*(1253|8859-7)")) && isCyrillic(bytes)) {
            return CYRILLIC;
        }
        if (detected != null && MULTI_BYTE.contains(detected) && hasWordsOfHighBytes(bytes)) {
            return Charset.forName(detected);
        }
        for (Script script : EAST_ASIAN) {
            String text = new String(bytes, Charset.forName(script.charset()));
            if (Text.isValid(bytes, Charset.forName(script.charset()))
                    && !script.foreign().matcher(text).find()
                    && (hasWordsOfHighBytes(bytes) || text.contains("°"))) {
                return Charset.forName(script.charset());
            }
        }
        boolean isOtherAlphabet = detected != null && Charset.isSupported(detected) && hasWordsOfHighBytes(bytes);
        return isOtherAlphabet ? Charset.forName(detected) : WESTERN;
    }

    /** All that tells of a long file's code page. No character has a byte below '0' inside it, so words part there. */
    private static byte[] wordsBeyondAscii(byte[] bytes) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        boolean tells = false;
        for (int start = 0, end = 1; end <= bytes.length && words.size() < SAMPLED_BYTES; end++) {
            byte last = bytes[end - 1];
            tells |= last < 0;
            if (end == bytes.length || (last >= 0 && last < '0')) {
                words.write(bytes, start, tells ? Math.min(end - start, SAMPLED_BYTES) : 0);
                start = end;
                tells = false;
            }
        }
        return words.toByteArray();
    }

    /** Chinese read as Cyrillic has capitals all through its words, where real words have at most one in front. */
    private static boolean isCyrillic(byte[] bytes) {
        List<String> words = Pattern.compile("[^\\p{ASCII}°№«»]+")
                .matcher(new String(bytes, CYRILLIC))
                .results()
                .map(MatchResult::group)
                .toList();
        return words.stream().anyMatch(word -> word.matches("[А-Я][а-яё]{3,}"))
                && words.stream().allMatch(word -> word.matches("[А-Я]?[а-яё]*"));
    }

    /** Latin text has an accent here and there; other scripts have whole words outside ASCII. */
    private static boolean hasWordsOfHighBytes(byte[] bytes) {
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                high++;
                inRuns += i >= 2 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
            }
        }
        return inRuns * 5 >= high;
    }

    /** UTF-8 that an older editor has touched. */
    static String utf8WithStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(WESTERN_LETTERS.charAt(Byte.toUnsignedInt(in.get())));
        }
        return out.flip().toString();
    }
}
