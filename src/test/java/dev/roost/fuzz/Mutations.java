package dev.roost.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a file a little. Most changes keep its syntax, since one that breaks it meets only the first check. */
public final class Mutations {
    private static final List<String> NUMBERS = List.of(
            ("0 -0.0 1 -1 3 90 -90 180 -180 89.9999999 179.9999999 360 0.1 0.999999999 1e-7 1e-300 4.9e-324 100 1000 "
                            + "65535 1e6 1e9 -1e9 2147483647 -2147483648 9223372036854775807 1e308 -1e308 1e999")
                    .split(" "));
    private static final List<String> TEXTS = List.of(
            "", " ", "\\u0000", "\\ud800", "a\\udc00", "..", "%", "'", "NaN", "ZZZZZZZ1", "&#0;", "x".repeat(3000));
    private static final List<String> VALUES = List.of("null", "[]", "{}", "[[]]", "[null]", "true", "\"\"", "0");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern TEXT = Pattern.compile("(?<=[:=,\\[] ?\")[^\"]*(?=\"[^:])|(?<=>)[^<\\n]+");
    private static final Pattern VALUE = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}|<(\\w+)[^<]*</\\1>");

    private final Random random;

    public Mutations(long seed) {
        random = new Random(seed);
    }

    public byte[] of(byte[] sample) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            text = random.nextInt(4) == 0 ? broken(text) : wellFormed(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Puts an extreme value in the place of an ordinary one. */
    public String wellFormed(String text) {
        return switch (random.nextInt(6)) {
            case 0 -> replaced(text, TEXT, TEXTS);
            case 1 -> replaced(text, VALUE, VALUES);
            default -> replaced(text, NUMBER, NUMBERS);
        };
    }

    private String replaced(String text, Pattern part, List<String> choices) {
        List<MatchResult> parts = part.matcher(text).results().toList();
        if (parts.isEmpty()) {
            return broken(text);
        }
        MatchResult old = any(parts);
        return text.substring(0, old.start()) + any(choices) + text.substring(old.end());
    }

    private String broken(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(1 << random.nextInt(6)));
        String between =
                switch (random.nextInt(5)) {
                    case 0 -> "";
                    case 1 -> text.substring(from, to).repeat(2 + random.nextInt(300));
                    case 2 -> any(List.of("\0", "\177", "\377")).repeat(to - from);
                    default -> String.valueOf((char) random.nextInt(256)).repeat(to - from);
                };
        return text.substring(0, from) + between + text.substring(to);
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
